import type { StyledRun } from "../../../core/mod.ts";
import type { Piece } from "../fonts/typeface.ts";
import type { Ink, Unshaped } from "./pen.ts";

/** A space, a piece of a word, or a stretch of ASCII in cells. Lengths are in points. */
export interface Box {
  text: string;
  run: StyledRun;
  /** It has one of these two. */
  piece: Piece | undefined;
  unshaped: Unshaped | undefined;
  ink: Ink;
  width: number;
  /** How far it is above the baseline. */
  rise: number;
  /** What justifying has added between its clusters, which is part of its width. */
  spread: number;
  /** Whether it is in right-to-left text, though it may itself be a number or a Latin word. */
  isReordered: boolean;
}
