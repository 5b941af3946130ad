// Text that is not all UTF-8 may still be partly so, as in a log that several programs write.

import { ByteWriter, CR, LF } from "../text/bytes.ts";
import { codePointAt, firstInvalid, utf8Length, wholeCharacters } from "../text/utf8.ts";
import { type Codec, createCodec, inWholeUnits } from "./codecs.ts";

/** The name for text that is mainly UTF-8, with stray bytes. */
export const MIXED = "utf-8 with some windows-1252";

/** A longer line is judged by this much of its start. */
const LONGEST_LINE = 4096;
/** In Windows-1252, what may follow a word: `… ‘ ’ “ ” – — ™ ›`, a no-break space, and `« ® »`. */
const AFTER_WORD = [0x85, 0x91, 0x92, 0x93, 0x94, 0x96, 0x97, 0x99, 0x9b, 0xa0, 0xab, 0xae, 0xbb];

/** A codec for an encoding that was guessed. What is valid UTF-8 stays as it is. */
export function codecForGuess(encoding: string): Codec {
  if (encoding === MIXED || encoding === "windows-1252") return byCharacter(encoding === MIXED);
  return /^(raw|utf-|iso-2022)/.test(encoding) ? createCodec(encoding) : byLine(encoding);
}

/** Keeps each character of UTF-8, and reads any other byte as Windows-1252. */
function byCharacter(isMainlyUtf8: boolean): Codec {
  const legacy = new TextDecoder("windows-1252");
  const characters = Array.from({ length: 256 }, (_, byte) => legacy.decode(Uint8Array.of(byte)));
  const out = new ByteWriter();
  let previous = 0;
  return inWholeUnits(wholeCharacters, (bytes) => {
    for (let at = 0; at < bytes.length; previous = bytes[at - 1]) {
      const codePoint = codePointAt(bytes, at, bytes.length);
      const end = at + utf8Length(codePoint);
      const isLegacy = codePoint < 0 ||
        codePoint > 0x17f && !isMainlyUtf8 && endsWesternWord(previous, bytes.subarray(at, end));
      if (isLegacy) out.text(characters[bytes[at++]]);
      else while (at < end) out.byte(bytes[at++]);
    }
    return out.take();
  });
}

/** The ends of `weiß“` and `café »` are valid UTF-8 by chance. E2 starts UTF-8's own punctuation. */
function endsWesternWord(previous: number, [lead, ...rest]: Uint8Array): boolean {
  const followsLetter = /[a-z]/i.test(String.fromCharCode(previous));
  return followsLetter && lead !== 0xe2 && rest.every((byte) => AFTER_WORD.includes(byte));
}

/** In other scripts a few letters are often valid UTF-8 by chance, but hardly a whole line. */
function byLine(encoding: string): Codec {
  const legacy = createCodec(encoding);
  const utf8 = createCodec("utf-8");
  const line = new ByteWriter();
  const out = new ByteWriter();
  let codec: Codec | undefined;

  function convert({ isWhole }: { isWhole: boolean }): void {
    const bytes = line.take();
    codec ??= readsAsUtf8(bytes) ? utf8 : legacy;
    out.append(codec(bytes));
    if (isWhole) codec = undefined;
  }
  return (chunk) => {
    for (const byte of chunk ?? []) {
      line.byte(byte);
      const isWhole = byte === LF || byte === CR;
      if (isWhole || line.length === LONGEST_LINE) convert({ isWhole });
    }
    if (!chunk) {
      convert({ isWhole: false });
      out.append(codec!());
    }
    return out.take();
  };
}

/** Valid, and with more of it than chance gives: an accented letter in a word, or three others. */
function readsAsUtf8(line: Uint8Array): boolean {
  const length = line.length === LONGEST_LINE ? wholeCharacters(line) : line.length;
  if (firstInvalid(line) < length) return false;
  return /[a-z][À-ÿ]|[À-ÿ][a-z]|(?:[^\0-\x7f][\0-\x7f]*){3}/.test(new TextDecoder().decode(line));
}
