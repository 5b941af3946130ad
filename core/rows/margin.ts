import type { Shape } from "../blocks/shape.ts";
import { widthWithTabs } from "../text/ruler.ts";

/** A prefix stays beside its text only if that leaves the text this many cells. */
const NARROWEST_TEXT = 4;

/** What goes before the rows of a block, in a column of some width. */
export interface Margin {
  first: string;
  rest: string;
  firstCells: number;
  restCells: number;
  /** If not, the first prefix leaves the text no room, and has rows of its own above it. */
  isBeside: boolean;
}

export const NO_MARGIN: Margin = margin("", "");

/** The fullest form of a block's prefixes that leaves room for its text. */
export function marginOf(shape: Shape, width: number): Margin {
  const { indent, firstPrefix, restPrefix, hang, hasFixedPrefixes } = shape;
  if (indent === 0 && hang === 0 && firstPrefix === "" && restPrefix === "") return NO_MARGIN;
  const roomBeside = ({ firstCells, restCells }: Margin): number =>
    width - Math.max(firstCells, restCells);
  const ample = hasFixedPrefixes ? 1 : Math.max(NARROWEST_TEXT, width / 3);

  const spaces = " ".repeat(indentOf(shape, width));
  let chosen = margin(spaces + firstPrefix, spaces + restPrefix);
  if (roomBeside(chosen) < ample) chosen = margin(firstPrefix, restPrefix);
  if (roomBeside(chosen) < ample && shape.within) {
    // A list that is nested too deeply stays as far in as it can, and does not jump to the margin.
    const blanks = firstPrefix.length - firstPrefix.trimStart().length;
    const excess = Math.min(blanks, Math.ceil(ample - roomBeside(chosen)));
    chosen = margin(firstPrefix.slice(excess), restPrefix.slice(excess));
  }
  if (roomBeside(chosen) < ample) {
    const first = squeezed(firstPrefix);
    chosen = margin(first, squeezed(restPrefix).padEnd(widthWithTabs(first)));
    if (roomBeside(chosen) < NARROWEST_TEXT) return { ...NO_MARGIN, isBeside: false };
  }
  const room = width - chosen.restCells;
  const further = Math.max(0, Math.min(hang, Math.floor(room / 2), room - NARROWEST_TEXT));
  return margin(chosen.first, chosen.rest + " ".repeat(further));
}

function indentOf({ indent, widest }: Shape, width: number): number {
  if (widest !== undefined) return indent + widest <= width ? indent : 0;
  // An indent that was meant for a wide page takes no more than a fifth of a column.
  return Math.min(indent, Math.max(2, Math.floor(width / 5)));
}

function margin(first: string, rest: string): Margin {
  return {
    first,
    rest,
    firstCells: widthWithTabs(first),
    restCells: widthWithTabs(rest),
    isBeside: true,
  };
}

/** A prefix with only the spaces that keep its marks from running into other ones. */
export function squeezed(prefix: string): string {
  return prefix.trimStart().replace(/[ \t]+/g, " ").replace(/> (?=>)/g, ">");
}
