import { type Remark, SourceError } from "../errors.ts";
import { canonicalName } from "../options/notations.ts";
import { concat, decode, ESC, LF, NO_BYTES } from "../text/bytes.ts";
import { firstInvalid, wholeCharacters } from "../text/utf8.ts";
import { checkUtf8 } from "../text/utf8_check.ts";
import { Chunks } from "./chunks.ts";
import { createCodec } from "./codecs.ts";
import { Controls } from "./controls.ts";
import { LineEnds } from "./line_ends.ts";
import { bytesOf, SAMPLE_SIZE, type Source } from "./source.ts";

export interface DecodeOptions {
  /** Default: found from the bytes. */
  encoding?: string;
  /** Lets a binary file through unchanged, where it would be refused. */
  passBinary?: boolean;
  /** Leaves escapes, overstrikes and Unicode's line ends alone. See `Controls` for what is usual. */
  keepsControls?: boolean;
  /** Keeps the CR of each CRLF, and the byte-order mark of UTF-8. */
  keepsForm?: boolean;
  /** Drops colours and links. */
  dropsStyles?: boolean;
  warn(remark: Remark): void;
}

const MARKS: [string, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Larger chunks are cut, so that the work on one stays in the processor's cache. */
const CHUNK_SIZE = 1 << 16;

/** A file that starts with this many ordinary bytes, or an ordinary line, is not UTF-16. */
const OPENING_SIZE = 32;

/** ISO-2022-JP is all ASCII, and shows itself by `ESC $ B` or `ESC $ @`. */
const KANJI_SHIFT_SIZE = 3;

/** How a source is named at the start of a message. */
export function labelOf({ name }: Pick<Source, "name">): string {
  return name || "input";
}

/** The text of a source as UTF-8 with LF line ends, in chunks that end between characters. */
export async function* decodeSource(
  source: Source,
  options: DecodeOptions,
): AsyncGenerator<Uint8Array> {
  const decoding = new Decoding(source, options);
  try {
    yield* decoding.run();
  } finally {
    await decoding.chunks.close();
  }
}

class Decoding {
  readonly chunks: Chunks;
  readonly #lineEnds: LineEnds;
  readonly #controls: Controls | undefined;
  readonly #label: string;
  readonly #options: DecodeOptions;
  #isString = false;
  /** Whether a BOM or a character beyond ASCII has shown that the text is meant as UTF-8. */
  #isUtf8 = false;

  constructor(source: Source, options: DecodeOptions) {
    this.chunks = new Chunks(
      bytesOf(source.text, { largest: CHUNK_SIZE, onString: () => this.#isString = true }),
    );
    this.#lineEnds = new LineEnds({ keepsCrLf: options.keepsForm });
    this.#controls = options.keepsControls
      ? undefined
      : new Controls({ dropsStyles: options.dropsStyles ?? false });
    this.#label = labelOf(source);
    this.#options = options;
  }

  async *run(): AsyncGenerator<Uint8Array> {
    const named = this.#options.encoding && canonicalName(this.#options.encoding);
    if (named === "raw") return yield* this.#convert("raw");
    const opening = await this.#readOpening();
    const [marked, mark] = MARKS.find(([, mark]) => mark.every((b, at) => opening[at] === b)) ?? [];
    if (mark) this.chunks.unread((await this.chunks.read())!.subarray(mark.length));
    this.#isUtf8 = marked === "utf-8";
    if (this.#isUtf8 && this.#options.keepsForm) yield Uint8Array.from(mark!);

    let encoding = this.#isString ? "utf-8" : this.#isUtf8 ? undefined : marked ?? named;
    if (!encoding && !marked && !isOrdinary(opening)) encoding = await this.#guessAtStart();
    encoding ??= yield* this.#passUtf8();
    if (encoding === "raw") yield this.#lineEnds.end();
    if (encoding) yield* this.#convert(encoding, encoding === named);
    yield* this.#tidy(this.#lineEnds.end(), true);
    if (this.#controls) yield this.#controls.end();
  }

  #tidy(text: Uint8Array, mayHoldControls: boolean): Uint8Array[] {
    return (this.#controls?.push(text, mayHoldControls) ?? [text]).filter(({ length }) =>
      length > 0
    );
  }

  /** Waits for no more than the first line, so that a pipe is not held back. */
  async #readOpening(): Promise<Uint8Array> {
    let length = 0;
    const opening = await this.chunks.peek(
      OPENING_SIZE,
      {
        isEnough: (chunk) =>
          (length += chunk.length) > 1 && chunk.includes(LF, length > chunk.length ? 0 : 1),
      },
    );
    const lineEnd = opening.indexOf(LF, 1);
    return lineEnd < 0 ? opening : opening.subarray(0, lineEnd + 1);
  }

  async #guessAtStart(): Promise<string | undefined> {
    const sample = await this.chunks.peek(SAMPLE_SIZE, { isImpatient: true });
    const { guessWideEncoding } = await import("./guess.ts");
    const isWhole = sample.length === SAMPLE_SIZE;
    const isValid = firstInvalid(sample) >= (isWhole ? wholeCharacters(sample) : sample.length);
    const hasZero = sample.includes(0);
    const wide = hasZero && guessWideEncoding(sample);
    if (!wide) return isValid && !hasZero ? undefined : this.#guess();
    // Such bytes may as well be a binary file, which would have been passed through.
    if (this.#options.passBinary) this.#warnOfGuess("no byte-order mark, but", wide);
    return wide;
  }

  /** Passes text on while it is UTF-8. Returns the encoding of the rest, if there is a rest. */
  async *#passUtf8(): AsyncGenerator<Uint8Array, string | undefined> {
    for (let offset = 0, rest = NO_BYTES;;) {
      const chunk = await this.chunks.read();
      const bytes = !chunk ? rest : rest.length > 0 ? concat([rest, chunk]) : chunk;
      const whole = chunk ? wholeCharacters(bytes) : bytes.length;
      const zero = offset < SAMPLE_SIZE ? bytes.subarray(0, SAMPLE_SIZE - offset).indexOf(0) : -1;
      const mayShift = !this.#isUtf8 && offset < SAMPLE_SIZE;
      const shift = mayShift
        ? findShiftToKanji(bytes, { before: SAMPLE_SIZE - offset, isLast: !chunk })
        : -1;
      const stop = Math.min(whole, zero < 0 ? whole : zero, shift < 0 ? whole : shift);
      const text = bytes.subarray(0, stop);
      const { length: good, isAscii, mayHoldControls } = checkUtf8(text);
      this.#isUtf8 ||= !isAscii;
      const valid = text.subarray(0, good);
      const ready = this.#lineEnds.push(valid, mayHoldControls);
      // The only controls of most texts that have any are the CRs that have just gone.
      const hasControls = ready === valid ? mayHoldControls : checkUtf8(ready).mayHoldControls;
      for (const part of this.#tidy(ready, hasControls)) yield part;
      offset += good;
      rest = good === bytes.length ? NO_BYTES : new Uint8Array(bytes.subarray(good));
      if (good === shift && rest.length < KANJI_SHIFT_SIZE) continue;
      if (good === shift && !this.#isUtf8) {
        this.chunks.unread(rest);
        this.#warnOfGuess("has escapes for kanji, so", "iso-2022-jp");
        return "iso-2022-jp";
      }
      if (good === shift) {
        this.chunks.unread(rest);
        rest = NO_BYTES;
      } else if (good < whole) {
        this.chunks.unread(rest);
        return await this.#guess(offset);
      }
      if (!chunk) return;
    }
  }

  /** Decides what the bytes from `offset` on are, given that they are not UTF-8 text. */
  async #guess(offset = 0): Promise<string> {
    const sample = await this.chunks.peek(SAMPLE_SIZE, { isImpatient: true });
    const { guessEncoding, looksBinary } = await import("./guess.ts");
    if (looksBinary(sample.subarray(0, Math.max(0, SAMPLE_SIZE - offset)))) {
      if (this.#options.passBinary) return "raw";
      throw this.#fault("a binary file, not text (if it is text, name its `encoding`)");
    }
    const encoding = await guessEncoding(sample, this.#isUtf8);
    this.#warnOfGuess("not valid UTF-8, so", encoding);
    return encoding;
  }

  #warnOfGuess(reason: string, encoding: string): void {
    this.#warn(`${reason} read as ${encoding}; use \`encoding\` if that is wrong`);
  }

  #warn(text: string): void {
    this.#options.warn({ source: this.#label, text });
  }

  #fault(text: string): SourceError {
    return new SourceError({ source: this.#label, text });
  }

  /** Decodes the rest. A bad byte is an error if the user named the encoding, else a warning. */
  async *#convert(encoding: string, isNamed = false): AsyncGenerator<Uint8Array> {
    const codec = isNamed || encoding === "raw" || encoding === "utf-8"
      ? createCodec(encoding, isNamed)
      : (await import("./legacy.ts")).codecForGuess(encoding);
    let mayReplace = !isNamed && !/^(raw|utf-8|windows-1252)/.test(encoding);
    for (let isLast = false; !isLast;) {
      const chunk = await this.chunks.read();
      isLast = !chunk;
      let text: Uint8Array;
      try {
        text = codec(chunk);
      } catch {
        throw this.#fault(`not valid ${encoding}, which \`encoding\` names`);
      }
      if (mayReplace && decode(text).includes("\ufffd")) {
        mayReplace = false;
        this.#warn(`bytes that are not valid ${encoding} show as U+FFFD`);
      }
      yield* encoding === "raw" ? [text] : this.#tidy(this.#lineEnds.push(text, true), true);
    }
  }
}

function isOrdinary(opening: Uint8Array): boolean {
  return firstInvalid(opening) >= wholeCharacters(opening) && opening.every((byte) => byte > 6);
}

/** Where ISO-2022-JP first shifts to kanji, or may do so with the bytes to come. Otherwise -1. */
function findShiftToKanji(
  bytes: Uint8Array,
  { before, isLast }: { before: number; isLast: boolean },
): number {
  for (let at = bytes.indexOf(ESC); at >= 0 && at < before; at = bytes.indexOf(ESC, at + 1)) {
    const rest = decode(bytes, at + 1, at + KANJI_SHIFT_SIZE);
    if (rest === "$B" || rest === "$@" || !isLast && (rest === "" || rest === "$")) return at;
  }
  return -1;
}
