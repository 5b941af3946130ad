import assert from "node:assert/strict";
import { eastAsianWidth } from "../../core/libraries/east_asian_width.ts";
import { skipEscape } from "../../core/text/escapes.ts";
import { clusterAt } from "../../core/text/ruler.ts";
import { displayWidth, stripEscapes } from "../../mod.ts";
import { bytes, fc, IDEOGRAPHS, SCRIPTS, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

Deno.test("width is terminal cells for each grapheme cluster", () => {
  const widths = {
    "e\u0301": 1,
    "утро": 4,
    "山川": 4,
    "ｶﾞ": 2,
    "한": 2,
    "\u1112\u1161\u11ab": 2,
    "कि": 2,
    "किताब हिन्दी": 11,
    "தமிழ்": 4,
    "น้ำ": 2,
    "👩‍👩‍👧": 2,
    "👍🏽": 2,
    "🇮🇹🇫🇷": 4,
    "1️⃣": 2,
    "✔": 1,
    "✔️": 2,
    "\u200b\u00ad\x07\x7f\x85": 0,
    "\x1b[38;5;1mx\x1b(B\x1b[m": 1,
    "\x1b]8;;http://a.test\x07x\x1b]8;;\x1b\\": 1,
    "\x1b7a\x1b8\x1bM\x1b#8\x1bPq#0\x1b\\\x1b_G a\x1b\\": 1,
    "\x1b]no end": 7,
  };
  for (const [text, width] of Object.entries(widths)) assert.equal(displayWidth(text), width, text);
});

Deno.test("every letter that the four-byte path passes is one cell and stands alone", () => {
  for (let code = 0xc0; code < 0x480; code++) {
    const letter = String.fromCharCode(code);
    const expected = /\p{M}/u.test(letter) ? 0 : eastAsianWidth(code);
    assert.equal(displayWidth(letter.repeat(8)), 8 * expected, code.toString(16));
  }
});

Deno.test("the ruler's clusters are those of Intl.Segmenter", () =>
  fc.assert(
    fc.property(
      textOf(
        [
          ...SCRIPTS,
          ...IDEOGRAPHS,
          "a",
          "\u200d",
          "🏽",
          "🇮",
          "\u1112",
          "\u11ab",
          "\u094d",
          "\u0600",
          "\ufe0f",
        ].filter((piece) => piece !== "\x07"),
        12,
      ),
      (text) => {
        const content = bytes(text);
        const sizes = [];
        for (let at = 0; at < content.length; at += sizes.at(-1)) {
          sizes.push(
            clusterAt(content, at, content.length).end - at,
          );
        }
        assert.deepEqual(
          sizes,
          [...new Intl.Segmenter().segment(text)].map(({ segment }) => bytes(segment).length),
        );
      },
    ),
    seeded(500),
  ));

Deno.test("the escape scanner and the pattern for strings find the same escapes", () =>
  fc.assert(
    fc.property(textOf([..."\x1b\x1b\x1b[[]](\\\x07;1 mBP_#\né"], 16), (text) => {
      const content = bytes(text);
      const kept = [];
      for (let at = 0, next; at < content.length; at = next) {
        next = skipEscape(content, at, content.length);
        if (next === at + 1) kept.push(content[at]);
      }
      assert.deepEqual(Uint8Array.from(kept), bytes(stripEscapes(text)));
    }),
    seeded(2000),
  ));
