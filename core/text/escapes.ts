import { ESC, SPACE } from "./bytes.ts";

const BEL = 0x07;

/** A longer sequence counts as text, so that one with no end cannot swallow the input. */
const LONGEST = 8192;

/** What `escapeEnd` answers when the text stops before the sequence does. */
export const UNFINISHED = -1;

/** The letters after ESC that open a string: DCS, SOS, OSC, PM and APC. */
const STRING_OPENERS = [0x50, 0x58, 0x5d, 0x5e, 0x5f];

/**
 * Where the terminal escape that starts with the ESC at `at` ends, in any of ECMA-48's forms: a
 * control sequence (CSI), a control string, or a short one such as `ESC 7` or `ESC ( B`. The answer
 * is `at` if there is none.
 */
export function escapeEnd(bytes: Uint8Array, at: number, end: number): number {
  const limit = Math.min(end, at + LONGEST);
  const cutShort = limit - at < LONGEST ? UNFINISHED : at;
  if (at + 2 > limit) return cutShort;
  const kind = bytes[at + 1];
  const isSequence = kind === 0x5b;
  if (!isSequence && STRING_OPENERS.includes(kind)) { // Text, then BEL or ESC \
    let next = at + 2;
    while (next < limit && bytes[next] >= SPACE) next++;
    if (next === limit) return cutShort;
    if (bytes[next] === BEL) return next + 1;
    if (bytes[next] !== ESC) return at;
    return next + 1 === limit ? cutShort : bytes[next + 1] === 0x5c ? next + 2 : at;
  }
  // Parameters if it is a control sequence, then intermediate bytes, then a final one.
  let next = isSequence ? at + 2 : at + 1;
  while (isSequence && next < limit && bytes[next] >= 0x30 && bytes[next] <= 0x3f) next++;
  while (next < limit && bytes[next] >= 0x20 && bytes[next] <= 0x2f) next++;
  if (next === limit) return cutShort;
  return bytes[next] >= (isSequence ? 0x40 : 0x30) && bytes[next] <= 0x7e ? next + 1 : at;
}

/** Where the escape at `at` ends, or `at + 1` if the byte there starts none. */
export function skipEscape(bytes: Uint8Array, at: number, end: number): number {
  return bytes[at] === ESC ? Math.max(at + 1, escapeEnd(bytes, at, end)) : at + 1;
}

/** The same sequences, for text that is a string already. */
export const ESCAPES =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|[PX\]^_][^\x00-\x1f]*(?:\x07|\x1b\\)|(?![PX[\]^_])[ -/]*[0-~])/g;

/**
 * Removes terminal escapes, such as colours and links, from a text.
 *
 * ```ts
 * import { stripEscapes } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * assert.equal(stripEscapes("\x1b[31mred\x1b[0m"), "red");
 * ```
 */
export function stripEscapes(text: string): string {
  return text.includes("\x1b") ? text.replace(ESCAPES, "") : text;
}

const CAPTURED = new RegExp(`(${ESCAPES.source})`);

/** A text in parts, of which its escapes have the odd places. */
export function splitAtEscapes(text: string): string[] {
  return text.split(CAPTURED);
}

/** A place in a text, or the end of the escape that it is inside. */
export function outsideEscapes(text: string, at: number): number {
  for (const { 0: escape, index } of text.matchAll(ESCAPES)) {
    if (index < at && at < index + escape.length) return index + escape.length;
  }
  return at;
}
