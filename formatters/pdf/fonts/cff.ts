// A PDF names a glyph by its number, except in a CID-keyed CFF font, which has numbers of its own.

/** Operators of the top dictionary. One of two bytes starts with the escape. */
const ESCAPE = 12;
const CHARSET = 15;
const ROS = ESCAPE << 8 | 30;

/** The CID of each of a CFF font's glyphs, if it has CIDs. */
export function cidsOf(cff: DataView, glyphCount: number): number[] | undefined {
  const names = firstOfIndex(cff, cff.getUint8(2));
  const top = readDictionary(cff, firstOfIndex(cff, names.after));
  let at = top.get(CHARSET) ?? 0;
  // The three lowest offsets stand for charsets that are predefined.
  if (!top.has(ROS) || at < 3) return undefined;
  const format = cff.getUint8(at++);
  const cids = [0];
  for (; cids.length < glyphCount; at += 2 + format) {
    const first = cff.getUint16(at);
    const more = format === 0 ? 0 : format === 1 ? cff.getUint8(at + 2) : cff.getUint16(at + 2);
    for (let cid = first; cid <= first + more; cid++) cids.push(cid);
  }
  return cids;
}

/** Where the first item of an INDEX is, and where the whole INDEX ends. */
function firstOfIndex(cff: DataView, at: number): { start: number; end: number; after: number } {
  const count = cff.getUint16(at);
  const size = cff.getUint8(at + 2);
  const place = (item: number): number =>
    at + 2 + (count + 1) * size + (cff.getUint32(at + 3 + item * size) >>> 8 * (4 - size));
  return { start: place(0), end: place(1), after: place(count) };
}

/** Each operator's last operand. Only those that can be offsets are true. */
function readDictionary(
  cff: DataView,
  { start, end }: { start: number; end: number },
): Map<number, number> {
  const entries = new Map<number, number>();
  let operand = 0;
  for (let at = start; at < end;) {
    const byte = cff.getUint8(at++);
    if (byte <= 21) entries.set(byte === ESCAPE ? byte << 8 | cff.getUint8(at++) : byte, operand);
    else if (byte === 28 || byte === 29) {
      operand = byte === 28 ? cff.getInt16(at) : cff.getInt32(at);
      at += byte === 28 ? 2 : 4;
    } else if (byte === 30) { // A real number, whose last digit is 15.
      while ((cff.getUint8(at++) & 15) !== 15) continue;
    } else operand = byte <= 246 ? byte - 139 : (byte - 247) * 256 + cff.getUint8(at++) + 108;
  }
  return entries;
}
