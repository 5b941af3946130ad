// The short path for a listing, nearly all of whose rows are ASCII with no style but a colour.

import { plainRun } from "../../../core/for_formats.ts";
import type { Row, StyledRun } from "../../../core/mod.ts";
import { inkInCells } from "./boxes.ts";
import type { Stamp } from "./canvas.ts";
import { colourOf } from "./colour.ts";
import type { Frame, Slot } from "./frame.ts";
import type { Ink } from "./pen.ts";

const NEEDS_MORE = /[^ -~]|:\/\//;
/** A number starts within the first five cells, which are blank on a line's later rows. */
const NUMBER = /^ {0,4}\d+ /;

/** Draws such rows of one page in cells, as `paintRow` would. */
export class PlainLines {
  readonly #frame: Frame;
  readonly #isNumbered: boolean;
  readonly #ink: Ink;
  readonly #inks = new Map<string | undefined, Ink>();

  constructor(frame: Frame, { isNumbered }: { isNumbered: boolean }) {
    this.#frame = frame;
    this.#isNumbered = isNumbered;
    this.#ink = inkInCells(plainRun(" "), frame);
  }

  /** Returns false, and draws nothing, if the row is not one of them. */
  paint(row: Row, { x, y, width, isRightToLeft }: Slot): boolean {
    const { cell } = this.#frame;
    if (isRightToLeft || row.role === "heading" || row.align !== "left") return false;
    const { runs } = row;
    if (row.marker || row.cells) return false;
    if (runs && (row.block || !runs.every(hasOnlyColour))) return false;
    const lead = runs ? row.prefix : row.text;
    const text = runs?.reduce((before, run) => before + run.text, lead) ?? lead;
    if (NEEDS_MORE.test(text) || (text.length - 0.5) * cell > width) return false;
    const start = this.#isNumbered ? NUMBER.exec(lead)?.[0].length ?? 0 : 0;
    this.#show(lead.slice(start), { x: x + start * cell, y, ink: this.#ink });
    let cells = lead.length;
    for (const run of runs ?? []) {
      this.#show(run.text, { x: x + cells * cell, y, ink: this.#inkOf(run) });
      cells += run.text.length;
    }
    this.#frame.canvas.endRow(row.ending);
    return true;
  }

  #inkOf(run: StyledRun): Ink {
    let ink = this.#inks.get(run.color);
    if (!ink) this.#inks.set(run.color, ink = { ...this.#ink, colour: colourOf(run) });
    return ink;
  }

  #show(text: string, stamp: Stamp): void {
    const width = text.length * stamp.ink.font.font.spaceWidth;
    if (text !== "") this.#frame.canvas.text(text, stamp, { width, kerning: undefined });
  }
}

function hasOnlyColour(run: StyledRun): boolean {
  return !(run.bold || run.italic || run.underline || run.strikethrough || run.background ||
    run.link);
}
