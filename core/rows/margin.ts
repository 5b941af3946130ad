import type { Shape } from "../blocks/shape.ts";
import { displayWidth } from "../text/ruler.ts";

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
export function marginOf({ indent, firstPrefix, restPrefix }: Shape, width: number): Margin {
  if (indent === 0 && firstPrefix === "" && restPrefix === "") return NO_MARGIN;
  const leavesRoom = ({ firstCells, restCells }: Margin): boolean =>
    width - Math.max(firstCells, restCells) >= NARROWEST_TEXT;
  // An indent that was meant for a wide page takes no more than a fifth of a column.
  const spaces = " ".repeat(Math.min(indent, Math.max(2, Math.floor(width / 5))));
  const whole = margin(spaces + firstPrefix, spaces + restPrefix);
  if (leavesRoom(whole)) return whole;
  const bare = margin(firstPrefix, restPrefix);
  if (leavesRoom(bare)) return bare;
  const first = squeezed(firstPrefix);
  const tight = margin(first, squeezed(restPrefix).padEnd(displayWidth(first)));
  return leavesRoom(tight) ? tight : { ...NO_MARGIN, isBeside: false };
}

function margin(first: string, rest: string): Margin {
  return {
    first,
    rest,
    firstCells: displayWidth(first),
    restCells: displayWidth(rest),
    isBeside: true,
  };
}

/** A prefix with only the spaces that keep its marks from running into other ones. */
export function squeezed(prefix: string): string {
  return prefix.trimStart().replace(/ +/g, " ").replace(/> (?=>)/g, ">");
}
