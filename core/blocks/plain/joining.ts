// Undoing a wrap: what stood between the end of one line and the start of the next.

import { UNSPACED } from "./signs.ts";

/** The words after which a hyphen hangs, as in `pre- and post-war` or `Ein- und Ausgang`. */
const CONJUNCTION =
  /^(and|or|nor|to|und|oder|bis|bzw\.|sowie|et|ou|en|of|och|og|eller|ja|и|или)( |$)/;
/** Signs that Chinese and Japanese share with other scripts. */
const SHARED_SIGN = /[“”‘’…—·]/;

/** A `space`, `nothing`, or nothing but a `hyphen` that a typesetter added, and that goes. */
export function jointBetween(before: string, after: string): "space" | "nothing" | "hyphen" {
  const last = before.charCodeAt(before.length - 1);
  if (last !== 0x2d && last < 0x7f) return "space";
  const tail = before.slice(-4);
  if (last === 0xad) return "nothing";
  if (/[\p{L}\p{M}]\u2010$/u.test(tail) && /^\p{L}/u.test(after)) return "hyphen";
  if (/[^\s-](--|[—–]+)$/.test(tail)) return "nothing";
  if (/[\p{L}\p{M}\d][-\u2010]$/u.test(tail)) return CONJUNCTION.test(after) ? "space" : "nothing";
  const sides = [[...tail].at(-1)!, [...after.slice(0, 2)][0]];
  const isUnspaced = sides.some((side) => UNSPACED.test(side)) &&
    sides.every((side) => UNSPACED.test(side) || SHARED_SIGN.test(side));
  return isUnspaced ? "nothing" : "space";
}
