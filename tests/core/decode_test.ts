import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { lineOf } from "../../core/errors.ts";
import { decodeSource } from "../../core/input/decode.ts";
import { concat } from "../../core/text/bytes.ts";
import { bytes, chunked, chunkSizes, fc } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const FRENCH = "Le bac part à six heures, même en été.\nL’œuf coûte 2 € à Noël.\n";
const RUSSIAN =
  "Паром на дальние острова уходит в десять минут седьмого, и гавань давно к этому привыкла.\nПекарня топит печи в четыре часа утра.\n";
const JAPANESE =
  "離島へ向かう船は六時十分に出ます。港の朝はいつもそのために動いています。\nパン屋は四時にかまどに火を入れます。\n";
const POLISH =
  "Prom na dalekie wyspy odpływa dziesięć po szóstej, a cały port żyje według tego rozkładu.\nPiekarnia rozpala piece o czwartej, zanim ktokolwiek się obudzi, i już wtedy czuć świeży chleb.\n";

async function decoded(text, options = {}) {
  const warnings = [];
  const chunks = [];
  const warn = (remark) => warnings.push(lineOf(remark));
  for await (
    const chunk of decodeSource({ name: "f", text }, { keepsControls: true, ...options, warn })
  ) {
    chunks.push(new Uint8Array(chunk));
  }
  const all = concat(chunks);
  return { all, text: new TextDecoder("utf-8", { ignoreBOM: true }).decode(all), warnings };
}

/** Encodes by looking each character up among all the sequences of one or two bytes. */
function saveAs(encoding, text) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = encoding === "shift_jis" ? 0x9fff : 0xff; code >= 0; code--) {
    const sequence = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(sequence)), sequence);
  }
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

const utf32 = (text) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const UNICODE_FORMS = {
  "UTF-8": bytes,
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
};

Deno.test("every Unicode form gives the clean text, with any BOM, line end and chunks", async () => {
  for (const [name, save] of Object.entries(UNICODE_FORMS)) {
    for (
      const clean of [
        FRENCH,
        RUSSIAN,
        JAPANESE,
        "plain words\n",
        "離島へ向かう船\n",
        "배는 여섯 시에 떠난다\n",
        "\nan empty line, then 👩‍🔬\n",
      ]
    ) {
      for (
        const [mark, end, size] of [["", "\n", 1e6], ["\ufeff", "\r\n", 1], ["", "\r\n", 3], [
          "\ufeff",
          "\r",
          2,
        ]]
      ) {
        const { text, warnings } = await decoded(
          chunked(new Uint8Array(save(mark + clean.replaceAll("\n", end))), [size]),
        );
        assert.deepEqual([name, text, warnings], [name, clean, []]);
      }
    }
  }
});

Deno.test("a legacy encoding is guessed, with one warning that names it", async () => {
  const samples = [
    ["windows-1252", FRENCH],
    ["windows-1251", RUSSIAN],
    ["koi8-r", RUSSIAN],
    ["shift_jis", JAPANESE],
    ["iso-8859-2", POLISH],
    ["windows-1250", `${POLISH}Mąka i chleb są już gotowe.\n`],
    ["windows-1253", "Το πλοίο για τα νησιά φεύγει στις έξι. Άλλο δεν υπάρχει.\n"],
    ["iso-8859-7", "Το πλοίο για τα νησιά φεύγει στις έξι. Άλλο δεν υπάρχει.\n"],
    [
      "windows-1257",
      "Prāmis uz tālajām salām atiet sešos no rīta, un visa osta jau sen pie tā ir pieradusi. Maiznieks kurina krāsni četros.\n",
    ],
    ["windows-1252", "„Schön, ich weiß“, sagte er. «\u00a0Un café\u00a0»\n"],
    ["windows-1252", "é\n"],
  ];
  for (const [encoding, clean] of samples) {
    const { text, warnings } = await decoded(saveAs(encoding, clean));
    assert.equal(text, clean);
    assert.deepEqual(warnings, [
      `f: not valid UTF-8, so read as ${encoding}; use \`encoding\` if that is wrong`,
    ]);
  }
});

Deno.test("the first byte that is not UTF-8 may come late", async () => {
  const early = "plain text\n".repeat(20_000);
  const { text, warnings } = await decoded(concat([bytes(early), saveAs("windows-1252", FRENCH)]));
  assert.deepEqual([text === early + FRENCH, warnings.length], [true, 1]);
});

Deno.test("a stray byte does not spoil the UTF-8 around it", async () => {
  assert.equal(
    (await decoded(concat([bytes(RUSSIAN), Uint8Array.of(0xe9), bytes(RUSSIAN)]))).text,
    `${RUSSIAN}é${RUSSIAN}`,
  );
});

Deno.test("a lone CR ends a line only in a file whose first 64 KB have no LF", async () => {
  assert.equal((await decoded("a\rb\n")).text, "a\rb\n");
  assert.equal((await decoded(`${"a\r".repeat(40_000)}\n`)).text, "a\n".repeat(40_000));
});

Deno.test("a named encoding is used, and a byte that it lacks is an error", async () => {
  assert.deepEqual((await decoded(saveAs("koi8-r", "да"), { encoding: "KOI8-R" })).text, "да");
  await assert.rejects(
    decoded(Uint8Array.of(0x61, 0xff), { encoding: "utf-8" }),
    /f: not valid utf-8/,
  );
});

Deno.test("raw leaves the bytes alone", async () => {
  const content = Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9, 13, 10, 0, 0xe3);
  assert.deepEqual((await decoded(chunked(content, [1]), { encoding: "raw" })).all, content);
});

Deno.test("a binary file is refused by name, or passed through if the dialect says so", async () => {
  const elf = Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 13, 10, 0xfe, 0xff);
  for (const content of [elf, bytes("words and\0 a zero\n"), new Uint8Array(100)]) {
    await assert.rejects(decoded(content), /f: a binary file/);
    assert.deepEqual((await decoded(content, { passBinary: true })).all, content);
  }
});

const NASTY = fc.array(
  fc.oneof(
    fc.constantFrom(..."ab \n\n\rя山😀\x1b$B").map((piece) => [...bytes(piece)]),
    fc.nat(255).map((byte) => [byte]),
    fc.constantFrom([0], [0xff, 0xfe], [0xef, 0xbb, 0xbf], [0x1b, 0x24, 0x42]),
  ),
  { maxLength: 40, size: "max" },
).map((pieces) => Uint8Array.from(pieces.flat()));

Deno.test("any bytes give valid UTF-8 or a clear error, the same in any chunks", () =>
  fc.assert(
    fc.asyncProperty(NASTY, chunkSizes, async (content, sizes) => {
      const outcome = (text) =>
        decoded(text).catch((
          error,
        ) => (assert.match(error.message, /^f: a binary file/), "refused"));
      const whole = await outcome(content);
      assert.deepEqual(await outcome(chunked(content, sizes)), whole);
      if (whole.all) assert.deepEqual(bytes(whole.text), whole.all);
    }),
    seeded(500),
  ));

Deno.test("valid UTF-8 stays UTF-8 after text in any legacy encoding", async () => {
  for (
    const [encoding, text] of [["windows-1252", FRENCH], ["koi8-r", RUSSIAN], [
      "shift_jis",
      JAPANESE,
    ]]
  ) {
    const content = concat([saveAs(encoding, text.repeat(9)), bytes("café\nутро 山\n")]);
    assert.equal((await decoded(chunked(content, [7]))).text, `${text.repeat(9)}café\nутро 山\n`);
  }
});

Deno.test("ISO-2022-JP is recognised after lines of ASCII, in any chunks", async () => {
  const content = bytes("Subject: tide\n\n\x1b$B;3@n\x1b(B\n");
  for (const size of [1, 2, 99]) {
    const { text, warnings } = await decoded(chunked(content, [size]));
    assert.deepEqual([text, warnings.length], ["Subject: tide\n\n山川\n", 1]);
  }
});

Deno.test("a command that would pass a binary file through warns when it takes one for UTF-16", async () => {
  const { warnings } = await decoded(Buffer.from("plain words\n", "utf16le"), {
    passBinary: true,
  });
  assert.match(warnings.join(), /no byte-order mark, but read as utf-16le/);
});
