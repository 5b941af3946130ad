import { displayWidth, widthWithTabs } from "../../text/ruler.ts";
import { spacesFor } from "../../text/tabs.ts";
import type { BlockWriter } from "../block_writer.ts";
import { jointBetween } from "../plain/joining.ts";
import { PROSE, TIE, VERBATIM } from "../shape.ts";
import { type Line, widthOf } from "./line.ts";
import { markerOf } from "./signs.ts";
import { withTies } from "./ties.ts";

export interface RewrapOptions {
  /** The width of a row. Lines that are wrapped to it already are left as they are. */
  width: number;
  /** Whether tabs stay, which is right only for text that starts at a line's first cell. */
  keepsTabs: boolean;
  /** Whether the rows become the lines of a file again, so that controls are copied like letters. */
  isExact: boolean;
}

/** Lines that are to be wrapped as one. */
export interface Paragraph {
  lines: readonly Line[];
  /** The start of the first line's text that its other rows hang under, such as a bullet. */
  marker: string;
  restPrefix: string;
}

/** Hands lines to the writer, either as they are or as a paragraph. */
export class Output {
  readonly options: RewrapOptions;
  readonly #writer: BlockWriter;
  /** The last shape is used again if it can be, as the later stages know one by its identity. */
  #shape = PROSE;
  #isOpen = false;

  constructor(writer: BlockWriter, options: RewrapOptions) {
    this.#writer = writer;
    this.options = options;
  }

  copy({ raw, number: line }: Pick<Line, "raw" | "number">): void {
    const { keepsTabs, isExact } = this.options;
    this.#isOpen = false;
    const place = { shape: VERBATIM, line, hasGap: false, keepsTabs };
    if (isExact || !/[\v\f]/.test(raw)) return this.#writer.line(raw, place);
    for (const part of raw.match(/\f|[^\v\f]+|(?<=\v|^)\v/g)!) {
      if (part === "\f") this.#writer.pageBreak(line);
      else this.#writer.line(part.replace("\v", ""), place);
    }
  }

  /** Whether a paragraph's prefixes leave its text enough of a row. If not, it can only be copied. */
  hasRoomFor({ lines: [first], marker, restPrefix }: Paragraph): boolean {
    const taken = Math.max(widthWithTabs(first.prefix + marker), widthWithTabs(restPrefix));
    return taken <= 0.75 * this.options.width;
  }

  /** Whether a line has no room for what could be moved up from the next. */
  isFull(line: Line, next: Line): boolean {
    const [word] = wordsOf(next);
    return widthOf(line) + 1 + displayWidth(word) > this.options.width;
  }

  /** Whether a line has nowhere to be broken. */
  isOneWord(line: Line): boolean {
    return wordsOf(line).length === 1;
  }

  /**
   * Sets a paragraph. With `goesOn` its last line is held back, and must start the next call.
   * An `ending` is put after its last word as it is.
   */
  wrap(paragraph: Paragraph, { goesOn = false, ending = "" } = {}): void {
    const { lines, marker } = paragraph;
    const text = withTies(joined(lines, { skipped: marker.length, goesOn })) +
      ending.replaceAll(" ", TIE);
    if (!this.#isOpen) this.begin(paragraph, { hasTies: goesOn || text.includes(TIE) });
    this.#writer.write(text);
    if (goesOn) this.#isOpen = true;
    else this.end();
  }

  /** Begins a paragraph whose text comes through `write`. */
  begin({ lines: [first], marker, restPrefix: rest }: Paragraph, { hasTies = true } = {}): void {
    const [firstPrefix, restPrefix] = [first.prefix + marker, rest]
      .map((prefix) => this.options.keepsTabs ? prefix : spacesFor(prefix));
    const suffix = first.raw.endsWith("\r") ? "\r" : undefined;
    const last = this.#shape;
    if (
      firstPrefix !== last.firstPrefix || restPrefix !== last.restPrefix ||
      hasTies !== last.hasTies || suffix !== last.suffix
    ) {
      const role = marker !== "" ? "item" : first.prefix.trim() !== "" ? "quote" : "body";
      const own = { firstPrefix, restPrefix, suffix, hasTies };
      this.#shape = { ...PROSE, ...own, role, hasFixedPrefixes: true };
    }
    this.#writer.begin(this.#shape, { line: first.number, hasGap: false });
  }

  write(text: string): void {
    this.#writer.write(withTies(text));
  }

  end(): void {
    this.#writer.end();
    this.#isOpen = false;
  }
}

/** The parts of a line between the spaces at which it may be broken. */
function wordsOf({ text }: Line): string[] {
  return withTies(`a ${text.slice(markerOf(text).length)}`).slice(2).split(" ");
}

/** The texts of some lines with their wraps undone, but for the first so many characters. */
function joined(
  lines: readonly Line[],
  { skipped, goesOn }: { skipped: number; goesOn: boolean },
): string {
  let text = "";
  for (let at = 0; at + 1 < lines.length; at++) {
    const line = lines[at].text;
    const joint = jointBetween(line, lines[at + 1].text);
    text += (joint === "hyphen" ? line.slice(0, -1) : line) + (joint === "space" ? "\n" : "\v");
  }
  return (goesOn ? text : text + lines.at(-1)!.text).slice(skipped);
}
