import { spacesFor } from "../../text/tabs.ts";
import type { BlockWriter, Place } from "../block_writer.ts";
import type { Nest } from "../nest.ts";
import { PROSE, RAGGED, type Shape } from "../shape.ts";
import { jointBetween } from "./joining.ts";
import { type Line, without } from "./line.ts";

/** Hands the lines of one depth of quoting to the writer, with their prefixes and gaps. */
export class LineSetter {
  /** The last line of the paragraph that is open. It is written once its joint is known. */
  openLine: Line | undefined;
  #openText = "";
  /** The lines before it that have not been written, as one write for many is quicker. */
  #joined = "";
  #hasGap: boolean;
  readonly #writer: BlockWriter;
  readonly #nest: Nest;
  /** How many containers are around all its lines: the quotes of the layers outside. */
  readonly #depth: number;
  /** The list items that the rules hold open, by where their text starts. */
  readonly #memory: { items: readonly { column: number }[] };
  /** The shape of the last block that has text. */
  #last = PROSE;

  constructor(
    writer: BlockWriter,
    { hasGap, nest, memory }: {
      hasGap: boolean;
      nest: Nest;
      memory: { items: readonly { column: number }[] };
    },
  ) {
    this.#nest = nest;
    this.#depth = nest.within.length;
    this.#memory = memory;
    this.#writer = writer;
    this.#hasGap = hasGap;
  }

  /** Begins a paragraph with a line, or with the `text` that is left of it after a marker. */
  begin(line: Line, { shape, text = line.text }: { shape: Shape; text?: string }): void {
    this.close();
    this.#writer.begin(this.#fit(this.#withMeaning(shape, line), line), this.placeOf(line.number));
    this.openLine = line;
    this.#openText = text;
  }

  /** Says that the next block starts the last of the items that are held open. */
  openItem(sign: string): void {
    const nest = this.#nest;
    const depth = this.#depth + this.#memory.items.length - 1;
    const number = /^\d+[.)]$/.test(sign) ? parseInt(sign) : undefined;
    const before = nest.within[depth];
    const isNext = before?.kind === "item" && typeof before.number === typeof number;
    nest.closeTo(depth);
    const list = isNext ? before.list : nest.newId();
    nest.open({ kind: "item", sign, list, number, isLoose: false });
  }

  /** Closes the quotes and items of its own. */
  leaveAll(): void {
    this.#nest.closeTo(this.#depth);
    this.#last = PROSE;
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
    // Tab stops count from the start of the line, so its indent is taken off only after them.
    const isTabbed = line.bare.includes("\t");
    const own = " ".repeat(Math.max(0, line.indent - shape.indent));
    const text = own + (isTabbed ? withoutTabs(line) : line.text);
    this.#writer.line(text, {
      shape: this.#fit(this.#withMeaning({ ...shape, hang: own.length + 2 }, line), line),
      ...this.placeOf(line.number),
    });
  }

  /** Sets a blank line: as a gap, or as a row if it has a prefix. */
  blank(line: Line): void {
    if (line.outer === "") return this.endParagraph();
    this.close();
    const shape = this.#fit(this.#nest.fit(RAGGED), { ...line, outer: line.outer.trimEnd() });
    this.#writer.line("", { shape, ...this.placeOf(line.number) });
  }

  /** Sets so many empty rows before a line, besides any gap. */
  keepRoom(count: number, { number }: Line): void {
    for (; count > 0; count--) {
      this.#writer.line("", { shape: RAGGED, ...this.placeOf(number - 1) });
    }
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

  /** Adds to a shape what it is inside, which lines it is one whole with, and a heading's anchor. */
  #withMeaning(given: Shape, { indent, bare }: Line): Shape {
    const { role, setting, isJustified, sign = "" } = given;
    const nest = this.#nest;
    const isInside = ({ column }: { column: number }): boolean =>
      role === "item" || role !== "heading" && (column <= indent || bare === "");
    nest.closeTo(this.#depth + this.#memory.items.filter(isInside).length);
    let shape = nest.fit(given);
    if (!isJustified && role !== "rule") {
      const last = this.#last;
      const goesOn = last.role === role && last.setting === setting && last.level === shape.level &&
        last.within?.at(-1) === shape.within?.at(-1) && (setting === "verbatim" || !this.#hasGap);
      shape = { ...shape, group: (goesOn ? last.group : undefined) ?? nest.newId() };
      if (role === "heading") {
        shape.anchor = goesOn ? last.anchor : this.#writer.anchors.of(bare.slice(sign.length));
      }
    }
    return this.#last = shape;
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

function withoutTabs({ lead, text, indent }: Line): string {
  return spacesFor(lead + text).slice(indent);
}
