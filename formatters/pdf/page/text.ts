import type { Row, StyledRun } from "../../../core/mod.ts";
import type { Box } from "./box.ts";
import { boxesOf, type Manner } from "./boxes.ts";
import { BASELINE, type Frame, HAIRLINE, type Slot } from "./frame.ts";
import { isUnspaced, shrink, stretch, widthOf } from "./justify.ts";

/** In em above the baseline. */
const UNDERLINE = -0.15;
const STRIKETHROUGH = 0.26;
/** In em: the most that a space may gain in a row with code, and in any other. */
const WIDEST_STRETCH = { code: 0.4, prose: 0.8 };
/** In points. Sums of widths are not exact. */
const ROUNDING = 1e-3;

/** The boxes of a row that has been drawn, and where the first of them starts. */
export interface Painted {
  boxes: Box[];
  x: number;
  y: number;
}

export interface TextOptions
  extends Partial<Pick<Manner, "role" | "level" | "needsWords" | "levels">> {
  frame: Frame;
  slot: Slot;
  align: Row["align"];
  isInCells: boolean;
  /** Default: `end`. */
  ending?: Row["ending"];
}

/** Draws a row of text, which never leaves its slot. From right to left, `left` is the right. */
export function paintText(given: readonly StyledRun[], options: TextOptions): Painted {
  const { frame, slot, align, isInCells, role = "body", level, levels, ending = "end" } = options;
  const runs = ending === "hyphen" ? withHyphenApart(given) : given;
  const { y, width: room, isRightToLeft } = slot;
  const needsWords = options.needsWords || align === "justify";
  const boxes = boxesOf(runs, { frame, role, level, isInCells, isRightToLeft, levels, needsWords });
  if (widthOf(boxes) > room + ROUNDING) shrink(boxes, Math.max(room, ROUNDING));
  else if (align === "justify" && !wouldGape(boxes, room)) stretch(boxes, room);

  const spare = room - widthOf(boxes);
  const isFlushRight = (align === "right") !== isRightToLeft;
  const start = slot.x + (align === "center" ? spare / 2 : isFlushRight ? spare : 0);
  frame.canvas.boxes(boxes, { x: start, y, hyphen: runs === given ? undefined : runs.at(-1) });
  const last = isRightToLeft ? undefined : boxes.at(-1);
  frame.canvas.endRow(ending, last && { box: last, x: start + room - spare, y });
  const painted = { boxes, x: start, y };
  if (runs.some((run) => run.background || run.underline || run.strikethrough)) {
    decorate(painted, frame);
  }
  return painted;
}

function withHyphenApart(runs: readonly StyledRun[]): readonly StyledRun[] {
  const last = runs.at(-1)!;
  if (!/.-$/.test(last.text)) return last.text === "-" ? [...runs] : runs;
  return [...runs.slice(0, -1), { ...last, text: last.text.slice(0, -1) }, { ...last, text: "-" }];
}

/** A row is better short than full of holes, above all beside what cannot be hyphenated. */
function wouldGape(boxes: Box[], room: number): boolean {
  const spaces = boxes.filter(({ text }) => text === " ");
  if (spaces.length === 0) return false;
  const stretch = (room - widthOf(boxes)) / spaces.length / spaces[0].ink.size;
  if (stretch <= WIDEST_STRETCH.code) return false;
  const hasCode = boxes.some(({ run, text }) => run.code || run.picture || text.includes("://"));
  return hasCode || stretch > WIDEST_STRETCH.prose && !boxes.some(isUnspaced);
}

/** The stretches of a row whose boxes share a run, each with its left end and its width. */
export function* stretchesOf(
  { boxes, x }: Painted,
): Generator<{ box: Box; x: number; width: number }> {
  let width = 0;
  for (const [index, box] of boxes.entries()) {
    width += box.width;
    if (boxes[index + 1]?.run === box.run) continue;
    yield { box, x, width };
    x += width;
    width = 0;
  }
}

function decorate(painted: Painted, { canvas, line }: Frame): void {
  const { y } = painted;
  for (const { box: { run, ink: { size, colour } }, x, width } of stretchesOf(painted)) {
    const rule = (rise: number): void =>
      canvas.fill({ x, y: y + rise * size, width, height: HAIRLINE * size }, colour);
    if (run.background) {
      canvas.fill({ x, y: y - (1 - BASELINE) * line, width, height: line }, run.background);
    }
    if (run.underline) rule(UNDERLINE);
    if (run.strikethrough) rule(STRIKETHROUGH);
  }
}
