import { widthWithTabs } from "../../text/ruler.ts";
import type { BlockWriter, Place, SimpleLines } from "../block_writer.ts";
import { PROSE, RAGGED, type Shape } from "../shape.ts";
import { jointBetween } from "./joining.ts";
import { type Line, without } from "./line.ts";

/** A whole paragraph of simple lines, between which the wraps are all spaces. */
export interface Prose extends SimpleLines {
  text: string;
  first: Line;
  last: Line;
}

/** Hands the lines of one depth of quoting to the writer, with their prefixes and gaps. */
export class Setter {
  /** The last line of the paragraph that is open. It is written once its joint is known. */
  openLine: Line | undefined;
  #openText = "";
  /** The lines before it that have not been written, as one write for many is quicker. */
  #joined = "";
  #hasGap: boolean;
  readonly #writer: BlockWriter;

  constructor(writer: BlockWriter, { hasGap }: { hasGap: boolean }) {
    this.#writer = writer;
    this.#hasGap = hasGap;
  }

  /** Begins a paragraph with a line, or with the `text` that is left of it after a marker. */
  begin(line: Line, { shape, text = line.text }: { shape: Shape; text?: string }): void {
    this.close();
    this.#writer.begin(this.#fit(shape, line), this.placeOf(line.number));
    this.openLine = line;
    this.#openText = text;
  }

  setProse(prose: Prose): void {
    this.close();
    this.#writer.begin(PROSE, this.placeOf(prose.first.number));
    this.#writer.write(prose.text, prose);
    this.#writer.end();
  }

  /** Undoes the wrap between the open paragraph and a line. */
  join(line: Line): void {
    const joint = jointBetween(this.openLine!.bare, line.bare);
    this.#joined += (joint === "hyphen" ? without(this.#openText, { last: 1 }) : this.#openText) +
      (joint === "space" ? "\n" : "\v");
    this.openLine = line;
    this.#openText = line.text;
  }

  /** Writes the lines of the open paragraph that are settled. */
  flush(): void {
    if (this.#joined !== "") this.#writer.write(this.#joined);
    this.#joined = "";
  }

  close(): void {
    if (!this.openLine) return;
    this.#joined += this.#openText;
    this.flush();
    this.#writer.end();
    this.openLine = undefined;
  }

  /** Sets a line with its spaces, but for the `shape.indent` cells that the shape stands for. */
  keep(line: Line, shape: Shape): void {
    this.close();
    const place = this.placeOf(line.number);
    // Tab stops count from the start of the line, so its indent is taken off only after them.
    const isTabbed = line.bare.includes("\t");
    const own = " ".repeat(Math.max(0, line.indent - shape.indent));
    const text = own + (isTabbed ? withoutTabs(line) : line.text);
    this.#writer.line(text, {
      shape: this.#fit({ ...shape, hang: own.length + 2 }, line),
      ...place,
    });
  }

  /** Sets a blank line: as a gap, or as a row if it has a prefix. */
  blank(line: Line): void {
    if (line.outer === "") return this.endParagraph();
    this.close();
    const shape = this.#fit(RAGGED, { ...line, outer: line.outer.trimEnd() });
    this.#writer.line("", { shape, ...this.placeOf(line.number) });
  }

  /** Puts a gap before what comes next. */
  endParagraph(): void {
    this.close();
    this.#hasGap = true;
  }

  /** The place of the next block, which takes any gap that is due. */
  placeOf(line: number): Place {
    const hasGap = this.#hasGap;
    this.#hasGap = false;
    return { line, hasGap };
  }

  /** Puts a line's outer prefixes in front of a shape's own. */
  #fit(shape: Shape, { outer }: Line): Shape {
    if (outer === "") return shape;
    const start = outer + " ".repeat(shape.indent);
    return {
      ...shape,
      role: shape.role === "body" && outer !== "" ? "quote" : shape.role,
      indent: 0,
      firstPrefix: spacesFor(start + shape.firstPrefix),
      restPrefix: spacesFor(start + shape.restPrefix),
    };
  }
}

function spacesFor(text: string): string {
  if (!text.includes("\t")) return text;
  let result = "";
  let cells = 0;
  for (const part of text.split(/(\t)/)) {
    const piece = part === "\t" ? " ".repeat(8 - cells % 8) : part;
    cells += widthWithTabs(piece);
    result += piece;
  }
  return result;
}

function withoutTabs({ lead, text, indent }: Line): string {
  return spacesFor(lead + text).slice(indent);
}
