// Plain text with structure: each kind of block, and the undoing of wraps.

import assert from "node:assert/strict";
import { displayWidth, paperize, stripEscapes } from "../../mod.ts";
import {
  bytes,
  chunked,
  chunkSizes,
  column,
  fc,
  grid,
  layouts,
  pagesOf,
  rowsOf,
} from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const auto = (text, width = 200, layout = {}) =>
  column(text, { paragraphs: "auto", width, ...layout });
const blank = (text, width = 200) => column(text, { paragraphs: "blank", width });

async function roles(text) {
  const rows = await rowsOf(text, { paragraphs: "auto", columns: 1, rows: "all", width: 500 });
  return rows.filter(({ kind }) => kind !== "blank").map(({ role }) => role).join(" ");
}

const WRAPPED = "The bakery lights its ovens at four, and by five the smell of bread has\n" +
  "reached the quay, where the first passengers stand with their backs to\nthe wind.";
const VERSE =
  "The lamps go out along the pier,\n  The last boat rounds the light;\nAnd no one who is waiting here\n  Will sleep at all tonight.";

Deno.test("wrapped prose is joined, and verse keeps its lines, in any language", async () => {
  const prose = [
    WRAPPED,
    "Die Bäckerei heizt um vier Uhr ihre Öfen an, und um fünf hat der warme\nGeruch den Kai erreicht, wo die ersten Fahrgäste mit dem Rücken zum\nWind stehen.",
    "La boulangerie allume ses fours à quatre heures, et une heure après\nl’odeur du pain atteint le quai.",
    "Пекарня топит печи в четыре часа, и к пяти запах хлеба доходит до\nпричала, где стоят первые пассажиры.",
    "面包房四点钟就生起了炉火，到了五点，面包的香味已经飘到了码头，第一\n批乘客背对着风站在那里，等着开往外岛的渡船从港湾的另一头慢慢地驶过\n来。",
  ];
  for (const text of prose) assert.equal(await roles(text), "body", text);
  const verses = [
    VERSE,
    "Гаснут огни на причале,\nЛодка ушла за маяк,\nТе, что её провожали,\nДома не спят никак.",
    "le port s’endort\nsous la pluie fine et grise\net moi\nje compte les bateaux",
    "港口灯火熄，\n末船过灯塔。\n岸上等候人，\n今夜不成眠。",
    "ant.txt\nbee.txt\ncat.txt\ndog.txt",
    "2021-07-09 14:05:01 the ferry left the harbour on time and in good order\n".repeat(4),
  ];
  for (const text of verses) assert.equal(await roles(text), "verse verse verse verse", text);
});

Deno.test("verse keeps its own indents, and its overflow hangs", async () => {
  assert.deepEqual((await auto(VERSE.replace(/^/gm, "        "), 30)).slice(0, 4), [
    "  The lamps go out along the",
    "    pier,",
    "    The last boat rounds the",
    "      light;",
  ]);
});

Deno.test("a short line set apart is a heading if it reads as one, and text follows", async () => {
  for (
    const title of [
      "CHAPTER II",
      "IV.",
      "Глава 3",
      "第三章 码头",
      "Le départ",
      "2. Tides and Winds",
      "## Tides",
    ]
  ) {
    assert.equal(await roles(`${WRAPPED}\n\n${title}\n\n${WRAPPED}`), "body heading body", title);
  }
  for (const line of ["He nodded.", "“Not today”", "Dear Harbour Master,", "She wrote:"]) {
    assert.equal(await roles(`${WRAPPED}\n\n${line}\n\n${WRAPPED}`), "body body body", line);
  }
  assert.equal(await roles(`${WRAPPED}\n\nThe End`), "body body");
  assert.equal(await roles("1. tea\n\n2. jam\n\nThat is all."), "item item body");
});

Deno.test("an underline is no wider than its column", async () => {
  assert.deepEqual(await auto("The Outer Islands\n=================\nFar.", 10), [
    "The Outer",
    "Islands",
    "==========",
    "Far.",
  ]);
});

Deno.test("no column ends with a heading, balanced or not", async () => {
  const text = `${WRAPPED}\n\nCHAPTER II\n\nThe Quay\n--------\n\n`.repeat(5) + WRAPPED;
  for (let rows = 8; rows < 40; rows++) {
    for (
      const layout of [{ typeset: true }, { paragraphs: "auto" }, {
        paragraphs: "auto",
        width: [30, 20, 25],
      }]
    ) {
      for (const { columns } of await pagesOf(text, { rows, width: 30, ...layout })) {
        for (const column of columns) {
          assert.match(
            column.rows.findLast(({ text }) => text)?.role ?? "body",
            /body/,
            `${rows} rows`,
          );
        }
      }
    }
  }
});

Deno.test("a quote or a comment has its prefix on every row, and its inside is read as any text", async () => {
  assert.deepEqual(
    await blank("> > Is the boat\n> > running?\n>\n> - yes, at six and\n>   at noon\nGood.", 14),
    [
      "> > Is the",
      "> > boat",
      "> > running?",
      ">",
      "> - yes, at",
      ">   six and at",
      ">   noon",
      "Good.",
    ],
  );
  for (const sign of ["#", "//", ";;", "--", "%"]) {
    assert.deepEqual(await blank(`  ${sign} one two\n  ${sign} three`), [
      `  ${sign} one two three`,
    ]);
  }
  assert.deepEqual(await blank("/*\n * one\n * two\n */"), ["/*", " * one two", " */"]);
  assert.equal(await roles(" * one\n * two"), "item item");
});

Deno.test("an item's later paragraphs hang with it, and a number inside it starts none", async () => {
  assert.deepEqual(await blank("10. see part\n    7. Then go\n\n    and more of it\n\nOut.", 16), [
    "10. see part 7.",
    "    Then go",
    "",
    "    and more of",
    "    it",
    "",
    "Out.",
  ]);
});

Deno.test("tables, fences, diffs and programs keep their spaces", async () => {
  const kept = [
    "+---+---+\n| a | b |\n+---+---+",
    "Port    Tide\n------  ----\nNorth   high",
    "```\nsome  words\n\nand more\n```",
    "@@ -1,2 +1,2 @@\n context\n-old  words\n+new  words",
    "int main(void) {\n  return  0;\n}",
  ];
  for (const text of kept) assert.deepEqual(await blank(text), text.split("\n"));
  assert.deepEqual(await blank("a\tb\ncc\td"), ["a       b", "cc      d"]);
});

Deno.test("code that is too wide loses its common indent, and then hangs", async () => {
  const text = "Run:\n\n    if (late) {\n      wait(ten, minutes);\n    }";
  assert.deepEqual((await auto(text, 21)).slice(2), ["if (late) {", "  wait(ten, minutes);", "}"]);
  assert.deepEqual((await auto(text, 16)).slice(3, 5), ["  wait(ten,", "    minutes);"]);
});

Deno.test("justified prose is no table, and a manual's terms keep their explanations", async () => {
  const text = "NAME\n       tide - tell the time of high water\n\n       -a, --all\n" +
    "              Show  every  port  that the tables know of, and not only the har‐\n" +
    "              bour  which  is  nearest  to  the place that was last asked about\n              here.";
  assert.deepEqual(await auto(text, 100), [
    "NAME",
    "  tide - tell the time of high water",
    "",
    "  -a, --all",
    "    Show every port that the tables know of, and not only the harbour which is nearest to the place",
    "    that was last asked about here.",
  ]);
});

Deno.test("a leader fills its row, and keeps a word of its title", async () => {
  assert.deepEqual(
    await auto("Gulls . . . . . . . . 7\nThe long way round the point ........ 112", 18),
    [
      "Gulls .......... 7",
      "The long way round",
      "  the point .. 112",
    ],
  );
});

Deno.test("undoing a wrap adds a space only where one was", async () => {
  const joints = [
    ["north-\neast", "north-east"],
    ["Ein-\nund Ausfahrt", "Ein- und Ausfahrt"],
    ["late -\nagain", "late - again"],
    ["late--\nagain", "late--again"],
    ["har\u2010\nbour", "harbour"],
    ["เรือ\nข้าม", "เรือข้าม"],
    ["说：\n“好”", "说：“好”"],
  ];
  for (const [text, joined] of joints) assert.deepEqual(await blank(text), [joined]);
});

Deno.test("bytes that are not UTF-8 pass through with raw", async () => {
  const input = Uint8Array.of(0x61, 0xe9, 0x0a, 0x62);
  const [{ columns }] = await pagesOf(input, { paragraphs: "blank", encoding: "raw" });
  assert.equal(columns[0].rows[0].width, 4);
});

Deno.test("a line of any length is passed on before it ends", async () => {
  let given = 0;
  const endless = (function* () {
    for (;; given++) yield "word \x1b[1mand\x1b[m 山 ".repeat(1000);
  })();
  assert.equal((await grid(endless, { paragraphs: "auto", pages: "1:9" })).length, 9);
  assert.ok(given < 5);
});

const BLOCKS = [
  WRAPPED,
  VERSE,
  "CHAPTER II",
  "The Quay\n========",
  "# Notes",
  "- one thing that goes\n  on a while\n  1. inner\n\n  later words",
  "| a | b |\n|---|---|\n| 山 | d |",
  "Port   Tide\nNorth  high",
  "```\n\tx = 1\n```",
  "    call(one, two);",
  "Gulls ........ 7",
  "Tar ......... 1.20   too dear\nRope ........ 0.75",
  "The Ferry\n\nThe Pilot\n\nThe Net",
  "Mending the nets on the quay\nin the rain",
  "depth = tide(now)\nwait until noon",
  "while it rains\n  if the boat is in\n    go home\n  wait",
  "%t     The  time  at  which  the next boat is\n       due  to  leave   the  harbour,  if  it\n       is known.",
  "| The last boat of the day does not wait for the train, even\n| when that is late.",
  "* * *",
  `${" ".repeat(30)}A Title`,
  "see https://a.test/long/path?to=some&where#else now",
  "\x1b[31mred words\x1b[0m and N\bNA\bA\u2028next\rrow\f",
  "เรือข้ามฟากออกจากท่า north\u2003south\u200beast « oui » ?",
];
const nested = fc.tuple(
  fc.constantFrom(...BLOCKS),
  fc.constantFrom("", "", "", "> ", "// ", "> > ", "    ", "> ".repeat(30)),
)
  .map(([text, prefix]) => text.replace(/^/gm, prefix).replace(/\u2028(> |\/\/ )*/, "\u2028"));
const mixes = fc.array(fc.tuple(nested, fc.constantFrom("\n", "\n\n", "\n\n\n")), { maxLength: 12 })
  .map((parts) => parts.flat().join(""));
const reading = fc.tuple(layouts, fc.constantFrom("auto", "blank"), fc.constantFrom("auto", "fr"))
  .map(([layout, paragraphs, lang]) => ({ ...layout, paragraphs, lang }));

Deno.test("in any mix of blocks, no letter is lost or moved, and no row is too wide", () =>
  fc.assert(
    fc.asyncProperty(mixes, reading, async (text, layout) => {
      const letters = (text) =>
        stripEscapes(text).replace(/.\x08/g, "").replace(/[^\p{L}\p{N}]/gu, "");
      const rows = await rowsOf(text, layout);
      assert.equal(letters(rows.map(({ text }) => text).join(" ")), letters(text));
      for (const { text, width, room } of rows) {
        assert.ok(width <= room && width === displayWidth(text), text);
      }
    }),
    seeded(400),
  ));

Deno.test("a mix of blocks gives the same pages in any chunks", () =>
  fc.assert(
    fc.asyncProperty(mixes, reading, chunkSizes, async (text, layout, sizes) => {
      const options = { ...layout, format: "json", color: "always" };
      assert.equal(
        await paperize(chunked(bytes(text), sizes), options),
        await paperize(text, options),
      );
    }),
    seeded(300),
  ));

Deno.test("a large mix gives the same pages in parallel", async () => {
  const sample = fc.sample(mixes, { ...seeded(1), numRuns: 60 }).join("");
  const text = sample.repeat(Math.ceil(1_300_000 / sample.length));
  const layout = { typeset: true, width: 22, format: "json" };
  assert.ok(await paperize(text, { ...layout, parallel: true }) === await paperize(text, layout));
});
