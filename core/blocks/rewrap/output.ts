import { ByteWriter, LF, VT } from "../../text/bytes.ts";
import { displayWidth, widthWithTabs } from "../../text/ruler.ts";
import { spacesFor } from "../../text/tabs.ts";
import type { BlockWriter } from "../block_writer.ts";
import { jointBetween } from "../plain/joining.ts";
import { PROSE, type Shape, TIE, VERBATIM } from "../shape.ts";
import { cluesOf } from "./clues.ts";
import { type Line, textEnd, textStart, widthOf } from "./line.ts";
import { markerOf } from "./signs.ts";
import { mayHaveTies, withTies } from "./ties.ts";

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
  readonly #joined = new ByteWriter();
  /** The last shapes, without ties and with. The later stages know one again by its identity. */
  readonly #shapes: Shape[] = [PROSE, PROSE];
  #isOpen = false;

  constructor(writer: BlockWriter, options: RewrapOptions) {
    this.#writer = writer;
    this.options = options;
  }

  copy({ raw, number: line, bytes }: Pick<Line, "raw" | "number" | "bytes">): void {
    const { keepsTabs, isExact } = this.options;
    this.#isOpen = false;
    const place = { shape: VERBATIM, line, hasGap: false, keepsTabs };
    if (isExact || !/[\v\f]/.test(raw)) return this.#writer.line(raw, place, bytes);
    for (const part of raw.match(/\f|[^\v\f]+|(?<=\v|^)\v/g)!) {
      if (part === "\f") this.#writer.pageBreak(line);
      else this.#writer.line(part.replace("\v", ""), place);
    }
  }

  /** Whether a paragraph's prefixes leave its text enough of a row. If not, it can only be copied. */
  hasRoomFor({ lines: { 0: first }, marker, restPrefix }: Paragraph): boolean {
    if (first.prefix === "" && marker === "" && restPrefix === "") return true;
    const taken = Math.max(widthWithTabs(first.prefix + marker), widthWithTabs(restPrefix));
    return taken <= 0.75 * this.options.width;
  }

  /** Whether a line has no room for what could be moved up from the next. */
  isFull(line: Line, next: Line): boolean {
    return widthOf(line) + 1 + displayWidth(firstWordOf(next)) > this.options.width;
  }

  /** Whether a line has nowhere to be broken. */
  isOneWord(line: Line): boolean {
    return !breakable(line).includes(" ");
  }

  /**
   * Sets a paragraph. With `goesOn` its last line is held back, and must start the next call.
   * An `ending` is put after its last word as it is.
   */
  wrap(paragraph: Paragraph, { goesOn = false, ending = "" } = {}): void {
    const { lines, marker } = paragraph;
    const clues = cluesOf(lines);
    const mayTie = mayHaveTies(lines[0].text, clues);
    if (!mayTie && !goesOn && !this.#isOpen && ending === "" && this.#joinBytes(lines)) {
      this.begin(paragraph, { hasTies: false });
      this.#writer.writeBytes(this.#joined);
      return this.end();
    }
    const text = withTies(joined(lines, { skipped: marker.length, goesOn }), clues) +
      ending.replaceAll(" ", TIE);
    if (!this.#isOpen) this.begin(paragraph, { hasTies: goesOn || text.includes(TIE) });
    this.#writer.write(text);
    if (goesOn) this.#isOpen = true;
    else this.end();
  }

  /** Does what `joined` does on the lines' bytes, if they have them. Returns whether it has. */
  #joinBytes(lines: readonly Line[]): boolean {
    const out = this.#joined;
    out.recycle();
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at];
      if (!line.bytes) return false;
      if (at > 0) out.byte(jointBetween(lines[at - 1].text, line.text) === "space" ? LF : VT);
      out.copy(line.bytes.slab, textStart(line), textEnd(line));
    }
    return true;
  }

  /** Begins a paragraph whose text comes through `write`. */
  begin(
    { lines: { 0: first }, marker, restPrefix: rest }: Paragraph,
    { hasTies = true } = {},
  ): void {
    const { keepsTabs } = this.options;
    const firstPrefix = keepsTabs ? first.prefix + marker : spacesFor(first.prefix + marker);
    const restPrefix = keepsTabs ? rest : spacesFor(rest);
    const suffix = first.raw[first.raw.length - 1] === "\r" ? "\r" : undefined;
    let shape = this.#shapes[Number(hasTies)];
    if (
      firstPrefix !== shape.firstPrefix || restPrefix !== shape.restPrefix ||
      hasTies !== shape.hasTies || suffix !== shape.suffix
    ) {
      const role = marker !== "" ? "item" : first.prefix.trim() !== "" ? "quote" : "body";
      const own = { firstPrefix, restPrefix, suffix, hasTies };
      shape = this.#shapes[Number(hasTies)] = { ...PROSE, ...own, role, hasFixedPrefixes: true };
    }
    this.#writer.begin(shape, { line: first.number, hasGap: false });
  }

  write(text: string): void {
    this.#writer.write(withTies(text));
  }

  end(): void {
    this.#writer.end();
    this.#isOpen = false;
  }
}

/** A line's text after any marker, in which a space is a place to break. */
function breakable({ text, clues }: Line): string {
  if (!mayHaveTies("", clues)) return text;
  return withTies(`a ${text.slice(markerOf(text).length)}`, clues).slice(2);
}

function firstWordOf(line: Line): string {
  const text = breakable(line);
  const space = text.indexOf(" ");
  return space < 0 ? text : text.slice(0, space);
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
