import type { Tables } from "./tables.ts";

/** The numbers of names. A `FAMILY` has at most four styles, and a `WHOLE_FAMILY` any number. */
const FAMILY = 1;
const FULL_NAME = 4;
const POSTSCRIPT_NAME = 6;
const WHOLE_FAMILY = 16;
const MACINTOSH = 1;
const ENGLISH = 0x09;

/** What a font is called. Each list starts with the English name, if there is one. */
export interface Names {
  families: string[];
  /** Those of this font alone. */
  own: string[];
}

export function namesOf(tables: Tables): Names {
  const table = tables.get("name");
  const names = new Map<number, string[]>(
    [FAMILY, FULL_NAME, POSTSCRIPT_NAME, WHOLE_FAMILY].map((number) => [number, []]),
  );
  for (let at = 6; table && at < 6 + 12 * table.getUint16(2); at += 12) {
    const list = names.get(table.getUint16(at + 6));
    if (!list) continue;
    const [platform, encoding, language, , length, offset] = [0, 2, 4, 6, 8, 10]
      .map((field) => table.getUint16(at + field));
    const start = table.getUint16(4) + offset;
    // Of the Macintosh's encodings only the first is like ASCII. The other platforms have UTF-16.
    const isInBytes = platform === MACINTOSH;
    if (isInBytes && encoding !== 0 || start + length > table.byteLength) continue;
    let name = "";
    for (let unit = start; unit < start + length - (isInBytes ? 0 : 1); unit += isInBytes ? 1 : 2) {
      name += String.fromCharCode(isInBytes ? table.getUint8(unit) : table.getUint16(unit));
    }
    if (language === 0 || (language & 0xff) === ENGLISH) list.unshift(name);
    else list.push(name);
  }
  const all = (...numbers: number[]): string[] => numbers.flatMap((number) => names.get(number)!);
  return { families: all(WHOLE_FAMILY, FAMILY), own: all(FULL_NAME, POSTSCRIPT_NAME) };
}
