import assert from "node:assert/strict";
import { looksHardWrapped } from "../../core/blocks/hard_wrapped.ts";
import { paperize } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { bytes, column, fc, grid, lines, rowsOf, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);
const wrapped = async (width) => (await column(PROSE, { width })).join("\n");
const blank = (text, width = 12) => column(text, { paragraphs: "blank", width });

Deno.test("blank lines separate hard-wrapped paragraphs, and rows know their lines", async () => {
  const rows = await rowsOf("aa\nbb cc\ndd\n \n\nee", { paragraphs: "blank", width: 5 });
  assert.deepEqual(rows.map(({ text, line }) => [text, line]), [
    ["aa bb", 1],
    ["cc dd", 2],
    ["", 6],
    ["ee", 6],
  ]);
});

Deno.test("hard-wrapped Japanese is joined with no space", async () => {
  assert.deepEqual(await blank("山の\n川\nab"), ["山の川 ab"]);
});

Deno.test("list items start a row and hang", async () => {
  assert.deepEqual(
    await blank("Take:\n* one two three\n  four\n  • five six ten\n10. red fox owl"),
    [
      "Take:",
      "* one two",
      "  three four",
      "  • five six",
      "    ten",
      "10. red fox",
      "    owl",
    ],
  );
});

Deno.test("a marker's space is not stretched", async () => {
  assert.deepEqual(await lines("- a b longer", { paragraphs: "blank", width: 9 }), [
    "- a     b",
    "  longer",
  ]);
});

Deno.test("a number that ends a wrapped sentence starts no list", async () => {
  assert.deepEqual(await blank("see page\n12. Then", 30), ["see page 12. Then"]);
});

Deno.test("indented code stays verbatim, but an indented first line is prose", async () => {
  assert.deepEqual(await blank("Run:\n\n    a  =  1\n\t- b\nso\nthere"), [
    "Run:",
    "",
    "    a  =  1",
    "        - b",
    "so there",
  ]);
  const first = "It was a long first line of prose, with an indent";
  assert.deepEqual(await blank(`end.\n    ${first}\nand more.`, 70), [
    "end.",
    "",
    `${first} and more.`,
  ]);
});

const FULL = "The ferry to the outer islands leaves at ten past six, and";

Deno.test("an indented block of sentences flows, but commands and verse do not", async () => {
  assert.deepEqual(await blank(`      ${FULL}\n      never late.`, 80), [`${FULL} never late.`]);
  assert.deepEqual(await blank(`Ferry\n    ${FULL}\n    so on.`, 80), [
    "Ferry",
    `  ${FULL} so on.`,
  ]);
  const kept = [
    "    install the ferry the bakery the lorry and the three dogs\n    wait",
    "    Ferry.leave(six, ten); and a comment that makes the line long\n    wait",
  ];
  for (const text of kept) assert.deepEqual(await blank(text, 80), text.split("\n"));
  assert.deepEqual(await blank("    Boats leave at six,\n    dogs wake at five.", 80), [
    "  Boats leave at six,",
    "  dogs wake at five.",
  ]);
});

Deno.test("a paragraph of one indented line does not hide the next one's indent", async () => {
  assert.deepEqual(await blank(`end.\n    ${FULL} so on.\n    ${FULL}\nmore.`, 80), [
    "end.",
    "",
    `${FULL} so on.`,
    "",
    `${FULL} more.`,
  ]);
});

Deno.test("lettered items hang, with their indent cut down, unless they are in a sentence", async () => {
  assert.deepEqual(
    await blank("So:\n\n        (a) red fox\n            owl\nb) bat\n\nsee\n(c) here", 15),
    [
      "So:",
      "",
      "  (a) red fox",
      "      owl",
      "b) bat",
      "",
      "see (c) here",
    ],
  );
});

Deno.test("a centred title is centred again, and an underline keeps its own row", async () => {
  const text = `${" ".repeat(31)}The Ferry\n${" ".repeat(33)}1921\n\nTide\n====\nIt\nrose.`;
  assert.deepEqual(
    (await lines(text, { paragraphs: "blank", width: 13, columns: 1 })).map((line) =>
      line.trimEnd()
    ),
    ["  The Ferry", "    1921", "", "Tide", "====", "It rose."],
  );
});

Deno.test("Naur's rules start a row at each newline, keep blank lines and add none", async () => {
  assert.deepEqual(await column("a b c\nd\n\n\ne\n", { paragraphs: "naur", width: 3 }), [
    "a b",
    "c",
    "d",
    "",
    "",
    "e",
  ]);
});

Deno.test("verbatim lines keep their spaces, expand tabs, and wrap at the last space that fits", async () => {
  assert.deepEqual(
    await column(" 山\tb\nab  cd efgh  ijklmnopqrstu\n", { paragraphs: "verbatim", width: 9 }),
    [" 山     b", "ab  cd", "efgh ", "ijklmnopq", "rstu"],
  );
});

Deno.test("verbatim text keeps empty pages, but not one after a full page", async () => {
  const layout = { paragraphs: "verbatim", columns: 1, rows: 2 };
  assert.deepEqual(await grid("a\f\n\fb\nc\n\f\nd", layout), [[["a"]], [[]], [["b", "c"]], [[
    "d",
  ]]]);
});

Deno.test("verbatim lines that fit are the input's lines", () =>
  fc.assert(
    fc.asyncProperty(
      textOf(["a", "word and word", " ", "\n", "\n", "\x7f", "\x1f", "é"]),
      async (text) => {
        assert.deepEqual(
          await column(`${text}\n`, { paragraphs: "verbatim", width: 5000 }),
          text.split("\n"),
        );
      },
    ),
    seeded(200),
  ));

Deno.test("a verbatim line over 64 MiB is refused by name", async () => {
  const endless = {
    name: "f",
    text: (function* () {
      for (const chunk = bytes("x".repeat(1 << 20));;) yield chunk;
    })(),
  };
  await assert.rejects(
    paperize(endless, { paragraphs: "verbatim" }),
    /f: line 1 is over the limit of 64 MiB/,
  );
});

Deno.test("auto rejoins hard-wrapped text, and leaves other text alone", async () => {
  for (
    const text of [
      PROSE,
      await wrapped(72),
      await wrapped(45),
      (await wrapped(66)).replace(/^(?=.)/gm, "     "),
    ]
  ) {
    assert.equal(await paperize(text, { paragraphs: "auto" }), await paperize(PROSE));
  }
});

Deno.test("lists, logs and sentences on their own lines do not look hard-wrapped", () => {
  const repeated = (line) => Array.from({ length: 20 }, (_, at) => line(at)).join("\n");
  const texts = [
    repeated((at) => `file_${at}.txt`),
    repeated((at) => `2021-07-09 14:05:${at} the ferry left the harbour on time`),
    repeated(() => "The ferry leaves the harbour at ten past six."),
  ];
  for (const text of texts) assert.equal(looksHardWrapped(bytes(text)), false, text);
});
