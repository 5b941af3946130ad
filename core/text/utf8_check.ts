// Checks that a chunk is UTF-8. The decoder can tell, but takes longer than laying the text out, so
// quick tests come first. Each may say no to good text, and never says yes to bad.

import { bytesBelow } from "./scan.ts";
import { firstInvalid } from "./utf8.ts";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** What the start of a chunk is, for as far as it is valid. */
interface Verdict {
  length: number;
  isAscii: boolean;
  /** Whether it may have a control character besides tabs and newlines, or a line end of Unicode's. */
  mayHoldControls: boolean;
}

export function checkUtf8(bytes: Uint8Array): Verdict {
  const { isAscii, mayHoldControls } = survey(bytes);
  const length = isAscii || isCommonUtf8(bytes) || decodes(bytes)
    ? bytes.length
    : firstInvalid(bytes);
  return length === bytes.length
    ? { length, isAscii, mayHoldControls }
    : { length, ...survey(bytes.subarray(0, length)) };
}

function decodes(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function survey(bytes: Uint8Array): Omit<Verdict, "length"> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length & ~7;
  let high = 0;
  let controls = 0;
  for (const byte of bytes.subarray(end)) {
    high |= byte;
    controls |= controlsIn(byte | 0x20202000);
  }
  for (let at = 0; at < end; at = at + 8 | 0) {
    const a = view.getInt32(at, true);
    const b = view.getInt32(at + 4 | 0, true);
    high |= a | b;
    controls |= controlsIn(a) | controlsIn(b);
  }
  const isAscii = (high & 0x80808080) === 0;
  return {
    isAscii,
    mayHoldControls: (controls & 0x80808080) !== 0 || !isAscii && hasLineEnd(bytes, view),
  };
}

/** Adding 0x80 - N sets the top bit of each byte of N or more: here, those below 9 and from 11 to 31. */
function controlsIn(four: number): number {
  const low = four & 0x7f7f7f7f;
  return ~four & (~(low + 0x77777777) | low + 0x75757575 & ~(low + 0x60606060));
}

/** Looks for NEL, U+2028 and U+2029, by way of their lead bytes, C2 and E2. */
function hasLineEnd(bytes: Uint8Array, view: DataView): boolean {
  for (let at = 0; at < bytes.length; at = at + 4 | 0) {
    if (
      at + 4 <= bytes.length &&
      bytesBelow(view.getInt32(at, true) & 0xdfdfdfdf ^ 0xc2c2c2c2, 1) === 0
    ) continue;
    for (let lead = at; lead < at + 4; lead++) {
      if (bytes[lead] === 0xc2 && bytes[lead + 1] === 0x85) return true;
      if (bytes[lead] === 0xe2 && bytes[lead + 1] === 0x80 && (bytes[lead + 2] | 1) === 0xa9) {
        return true;
      }
    }
  }
  return false;
}

/**
 * Whether every lead byte has just the continuation bytes that it calls for, and some byte is one.
 * Leads that restrict the byte after them (C0, C1, E0, ED, F0 and up) and E1 are left to the
 * decoder.
 */
function isCommonUtf8(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length & ~3;
  let owed = 0;
  let hasLead = 0;
  for (let at = 0; at < end; at = at + 4 | 0) {
    const four = view.getInt32(at, true);
    const high = four & 0x80808080;
    const leads = high & four << 1;
    const longLeads = leads & four << 2;
    const unusual = longLeads & (four << 3 | bytesBelow(four ^ 0xedededed, 1)) |
      leads & bytesBelow(four & 0x1e1e1e1e, 1);
    if (unusual !== 0 || (high ^ leads) !== (leads << 8 | longLeads << 16 | owed)) return false;
    owed = leads >>> 24 | longLeads >>> 16;
    hasLead |= leads;
  }
  let last = Math.max(0, end - 1);
  while (last > 0 && (bytes[last] & 0xc0) === 0x80) last--;
  return hasLead !== 0 && firstInvalid(bytes, last) === bytes.length;
}
