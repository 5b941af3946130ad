// Checks that a chunk is UTF-8. The decoder can tell, but takes longer than laying the text out.

import { LF, SPACE, TAB } from "./bytes.ts";
import { bytesBelow } from "./scan.ts";
import { codePointAt, utf8Length } from "./utf8.ts";

/** The dense loop is called for so many bytes at a time, so that it is compiled early in a run. */
const STRIDE = 2048;
/** Where it stops, so many are read a character at a time. */
const CLOSE_LOOK = 24;

/** What the start of a chunk is, for as far as it is valid. */
interface Verdict {
  length: number;
  isAscii: boolean;
  /** Whether it has a control character besides tabs and newlines, or a line end of Unicode's. */
  mayHoldControls: boolean;
}

export function checkUtf8(bytes: Uint8Array): Verdict {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  const verdict = { length: 0, isAscii: true, mayHoldControls: false };
  while (verdict.length < length) {
    passCommon(view, Math.min(length, verdict.length + STRIDE) - 8, verdict);
    for (const end = Math.min(length, verdict.length + CLOSE_LOOK); verdict.length < end;) {
      const code = codePointAt(bytes, verdict.length, length);
      if (code < 0) return verdict;
      verdict.length += utf8Length(code);
      verdict.isAscii &&= code < 0x80;
      verdict.mayHoldControls ||= isControl(code);
    }
  }
  return verdict;
}

function isControl(code: number): boolean {
  return code < SPACE ? code !== TAB && code !== LF : code === 0x85 || (code | 1) === 0x2029;
}

/**
 * Extends a verdict over common characters, eight bytes at a time, from places up to `last`. Every
 * byte of the input comes through here, which is why it is dense.
 */
function passCommon(view: DataView, last: number, verdict: Verdict): void {
  let at = verdict.length;
  let controls = 0;
  let beyondAscii = 0;
  let before = 0;
  for (; at <= last; at = at + 8 | 0) {
    const low = view.getInt32(at, true);
    const high = view.getInt32(at + 4 | 0, true);
    if (((before & 0x80800000 | low | high) & 0x80808080) !== 0) {
      if ((uncommon(before, low) | uncommon(low, high)) !== 0) break;
      beyondAscii |= low & 0x80808080 | high & 0x8080;
    }
    controls |= controlsIn(low) | controlsIn(high);
    before = high;
  }
  verdict.mayHoldControls ||= (controls & 0x80808080) !== 0;
  verdict.isAscii &&= beyondAscii === 0;
  // A character that starts in the last two bytes may go on past them, and is read again.
  verdict.length = at - ((before >>> 22 & 3) === 3 ? 2 : before >>> 30 === 3 ? 1 : 0);
}

/** Adding 0x80 - N sets the top bit of each byte of N or more: here, those below 9 and from 11 to 31. */
function controlsIn(four: number): number {
  const low = four & 0x7f7f7f7f;
  return ~four & (~(low + 0x77777777) | low + 0x75757575 & ~(low + 0x60606060));
}

/**
 * Marks each of four bytes that needs a close look, given the four before them. That is one that
 * is or is not a continuation against what its lead calls for; a lead that restricts the byte after
 * it (C0, C1, E0, ED, F0 and up) or E1; and one that may end NEL, U+2028 or U+2029.
 */
function uncommon(before: number, four: number): number {
  const previous = four << 8 | before >>> 24;
  const secondLast = four << 16 | before >>> 16;
  const leads = four & four << 1;
  const owed = previous & previous << 1 | secondLast & secondLast << 1 & secondLast << 2;
  const restricting = leads &
    (four << 2 & (four << 3 | bytesBelow(four ^ 0xedededed, 1)) | bytesBelow(four & 0x1e1e1e1e, 1));
  const lineEnds = bytesBelow(four ^ 0x85858585 | previous ^ 0xc2c2c2c2, 1) |
    bytesBelow(four & 0xfefefefe ^ 0xa8a8a8a8 | previous ^ 0x80808080, 1);
  return (four & ~leads ^ owed | restricting | lineEnds) & 0x80808080;
}
