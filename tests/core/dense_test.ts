// Each dense loop, held to a plain twin.

import assert from "node:assert/strict";
import { WordCache } from "../../core/rows/word_cache.ts";
import { ByteWriter, decode, textOf as stringOf } from "../../core/text/bytes.ts";
import { narrowCells, narrowCut, NarrowRun } from "../../core/text/narrow.ts";
import { advance, BEYOND_COMMON, cellsOf, clusterAt } from "../../core/text/ruler.ts";
import * as scan from "../../core/text/scan.ts";
import { stretch, stretchQuickly } from "../../core/text/stretch.ts";
import { firstInvalid } from "../../core/text/utf8.ts";
import { checkUtf8 } from "../../core/text/utf8_check.ts";
import { ASCII, bytes, fc, IDEOGRAPHS, SCRIPTS } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

function spanIn(content) {
  const writer = new ByteWriter();
  writer.append(content);
  return writer.finish();
}

const EDGES = [0, 9, 10, 0x1f, 0x20, 0x20, 0x21, 0x7e, 0x7f, 0x80, 0xa0, 0xe2, 0xe3, 0xff];
const BYTE = fc.oneof({ weight: 5, arbitrary: fc.constant(0x61) }, fc.constantFrom(...EDGES));

/** Checks something of bytes that end in a newline, from a place among them. */
const forAnyBytes = (check) =>
  fc.assert(
    fc.property(fc.array(BYTE, { maxLength: 40, size: "max" }), fc.nat(), (list, place) => {
      const content = Uint8Array.of(...list, 10);
      const at = place % content.length;
      const first = (test) =>
        content.findIndex((byte, index) => index >= at && test(byte, content[index + 1]));
      check({ content, at, first, slab: spanIn(content).slab });
    }),
    seeded(3000),
  );

Deno.test("the searches find the first byte of their kind", () =>
  forAnyBytes(({ content, at, first, slab }) => {
    assert.equal(scan.plainEnd(slab, at), first((byte) => byte < 0x20 || byte > 0x7e));
    assert.equal(
      scan.plainEndBefore(slab.view, at, content.length - 1),
      first((byte) => byte < 0x20 || byte > 0x7e),
    );
    assert.equal(scan.controlAt(slab, at), first((byte) => byte < 0x20));
    assert.equal(scan.newlineAt(new DataView(content.buffer), at), first((byte) => byte === 10));
  }));

Deno.test("single-spaced words end at a control character or a second space", () =>
  forAnyBytes(({ content, at, first, slab }) => {
    for (const isPlain of [false, true]) {
      const expected = first((byte, next) =>
        byte < 0x20 || (byte | next) === 0x20 || isPlain && byte > 0x7e
      );
      assert.equal(scan.singleSpacedEnd(slab, at, content.length, isPlain), expected);
    }
  }));

Deno.test("spaces are counted, and the lead of an ideograph is never missed", () =>
  forAnyBytes(({ content, at, first, slab }) => {
    assert.equal(
      scan.countSpaces(slab, 0, at),
      content.slice(0, at).filter((byte) => byte === 0x20).length,
    );
    assert.equal(
      scan.mayHoldIdeographs({ slab, start: at, end: content.length }),
      first((byte) => byte >= 0xe3) >= 0,
    );
  }));

Deno.test("the quick way of justifying gives what the plain one does", () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...ASCII, "été"), { minLength: 1 }),
      fc.integer({ min: 1, max: 30 }),
      (words, spare) => {
        const text = spanIn(bytes(words.join(" ")));
        const [quick, plain] = [new ByteWriter(), new ByteWriter()];
        for (const out of [quick, plain]) out.text("x y");
        assert.equal(
          stretchQuickly(quick, text.slab, text.start, text.end, spare),
          stretch(plain, text, spare),
        );
        assert.equal(stringOf(quick), stringOf(plain));
      },
    ),
    seeded(2000),
  ));

Deno.test("a writer copies, repeats and counts as strings do", () =>
  fc.assert(
    fc.property(
      fc.string({ maxLength: 300, size: "max" }),
      fc.nat(20),
      fc.maxSafeNat(),
      (text, count, number) => {
        const out = new ByteWriter();
        const small = number % 10 ** (count % 12);
        out.span(spanIn(bytes(text)));
        out.repeat(0x2e, count);
        out.digits(small, count);
        assert.equal(stringOf(out), text + ".".repeat(count) + String(small).padStart(count));
      },
    ),
    seeded(500),
  ));

Deno.test("the quick tests for UTF-8 agree with a scan of each character", () =>
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.constantFrom(..."aaaaaaaa яхé山한ह😀\x85\u2029“…"),
        maxLength: 90,
        size: "max",
      }),
      fc.nat(),
      fc.nat(255),
      fc.boolean(),
      (text, at, byte, isAscii) => {
        const content = isAscii ? bytes("a".repeat(32)) : bytes(`${text}a`);
        content[at % content.length] = byte;
        const length = firstInvalid(content);
        const valid = content.subarray(0, length);
        const verdict = checkUtf8(content);
        assert.equal(new TextDecoder().decode(content).includes("\ufffd"), length < content.length);
        assert.deepEqual(verdict, {
          length,
          isAscii: valid.every((byte) => byte < 0x80),
          mayHoldControls: /[\0-\x08\v-\x1f\x85\u2028\u2029]/.test(new TextDecoder().decode(valid)),
        });
      },
    ),
    seeded(3000),
  ));

Deno.test("narrow text is passed, counted and cut by its characters", () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(..."aaa é’—я𝒜"), { maxLength: 30, size: "max" }),
      fc.constantFrom("\n", "\t", "\x7f", "山", "\u0301", "\xad", "\x85"),
      fc.nat(),
      (characters, stop, place) => {
        const { slab } = spanIn(bytes(`${characters.join("")}${stop}a\n`));
        const end = bytes(characters.join("")).length;
        const run = new NarrowRun();
        assert.deepEqual([run.pass(slab, 0), run.cells], [end, characters.length]);
        assert.equal(narrowCells(slab, 0, end), characters.length);
        const cells = place % (characters.length || 1);
        assert.equal(narrowCut(slab, 0, cells), bytes(characters.slice(0, cells).join("")).length);
      },
    ),
    seeded(2000),
  ));

Deno.test("each character that is taken for common has one cell and joins nothing", () => {
  const segmenter = new Intl.Segmenter("en");
  for (let code = 0; code < 0x3000; code++) {
    const character = String.fromCharCode(code);
    const isListed = code >= 0x370 && code <= 0x482 || !BEYOND_COMMON.test(character);
    if (!isListed) continue;
    assert.doesNotMatch(character, /[\p{M}\p{Cf}\p{Cc}]/u);
    assert.equal([...segmenter.segment(`a${character}a`)].length, 3);
    assert.equal(cellsOf(spanIn(bytes(character))), 1);
  }
});

Deno.test("a word's answer is its own, and is worked out again only once the cache has been full", () => {
  let asked = 0;
  const cache = new WordCache((...word) => (asked++, decode(...word)));
  const lookUp = (count) => {
    for (let number = 0; number < count; number++) {
      const word = number.toString(36);
      assert.equal(cache.get(bytes(` ${word} `), 1, word.length + 1), word);
    }
  };
  lookUp(40_000);
  lookUp(40_000);
  assert.equal(asked, 40_000);
  lookUp(140_000);
});

Deno.test("advancing agrees with stepping cluster by cluster, on any bytes", () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          fc.constantFrom(...SCRIPTS, ...IDEOGRAPHS, "word ", "слово ", "\u0301", "\x1b[1m", "\x1b")
            .map((piece) => [...bytes(piece)]),
          fc.constantFrom([0x80], [0xd0], [0xe3, 0x81], [0xed, 0xa0, 0x80], [0xff], [0xc0, 0x80]),
        ),
        { maxLength: 14 },
      ),
      fc.nat(40),
      (pieces, limit) => {
        const content = Uint8Array.from(pieces.flat());
        let at = 0;
        let cells = 0;
        while (at < content.length) {
          const cluster = clusterAt(content, at, content.length);
          if (cells + cluster.cells > limit) break;
          at = cluster.end;
          cells += cluster.cells;
        }
        const reach = advance(spanIn(content), limit);
        assert.deepEqual([reach.end, reach.cells], [at, cells]);
      },
    ),
    seeded(2000),
  ));
