// Checks that a chunk is UTF-8. The decoder can tell, but takes longer than laying the text out, so
// two quick tests come first. Each may say no to good text, and never says yes to bad.

import { CR, decode } from "./bytes.ts";
import { bytesBelow } from "./scan.ts";
import { firstInvalid } from "./utf8.ts";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** What the start of a chunk is, for as far as it is valid. */
interface Verdict {
  length: number;
  isAscii: boolean;
  mayHoldCr: boolean;
}

export function checkUtf8(bytes: Uint8Array): Verdict {
  let { length } = bytes;
  let text: string;
  if (isAsciiWithoutCr(bytes)) return { length, isAscii: true, mayHoldCr: false };
  if (isCommonUtf8(bytes)) {
    return { length, isAscii: false, mayHoldCr: bytes.includes(CR) };
  }
  try {
    text = strictUtf8.decode(bytes);
  } catch {
    length = firstInvalid(bytes);
    text = decode(bytes, 0, length);
  }
  return { length, isAscii: text.length === length, mayHoldCr: text.includes("\r") };
}

function isAsciiWithoutCr(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length & ~15;
  if (bytes.subarray(end).some((byte) => byte >= 0x80 || byte === CR)) return false;
  for (let at = 0; at < end; at = at + 16 | 0) {
    const a = view.getInt32(at, true);
    const b = view.getInt32(at + 4 | 0, true);
    const c = view.getInt32(at + 8 | 0, true);
    const d = view.getInt32(at + 12 | 0, true);
    // A CR becomes zero, and so alone among ASCII bytes gets its top bit set by the subtraction.
    const crs = (a ^ 0x0d0d0d0d) - 0x01010101 | (b ^ 0x0d0d0d0d) - 0x01010101 |
      (c ^ 0x0d0d0d0d) - 0x01010101 | (d ^ 0x0d0d0d0d) - 0x01010101;
    if ((a | b | c | d | crs) & 0x80808080) return false;
  }
  return true;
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
