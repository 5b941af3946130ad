// Finds an installed font for a character that the built-in ones lack.

import { installedFontFiles, readFile, readParts } from "../files.ts";
import { Font } from "./font.ts";
import { type FontStyle, rangesOf, styleOf, tablesOf } from "./tables.ts";

/** A font is judged by how much it has of the block of so many code points around a character. */
const BLOCK = 128;
/** What the names of files say about their looks. */
const BOOKISH = /serif|naskh|mincho|song|simsun|batang|times/i;
const SPECIAL = /display|slanted|nastaliq|kufi|rashi|looped|condensed|narrow|math|unifont|lastres/i;

export interface Wish {
  isBold: boolean;
  isSerif: boolean;
}

interface Entry extends FontStyle {
  path: string;
  ranges: [first: number, last: number][];
  /** Once it has been needed. It is `null` if it has proved to be damaged. */
  font?: Font | null;
}

let catalogue: Entry[] | undefined;
const rankings = new Map<string, Entry[]>();

/** The installed font that suits a character best, if any has it. */
export function installedFont(codePoint: number, wish: Wish): Font | undefined {
  const first = codePoint - codePoint % BLOCK;
  const key = `${first} ${wish.isBold} ${wish.isSerif}`;
  if (!rankings.has(key)) rankings.set(key, rank(first, wish));
  for (const entry of rankings.get(key)!) {
    if (countWithin(entry, [codePoint, codePoint]) === 0) continue;
    if (entry.font === undefined) entry.font = unlessDamaged(() => new Font(readFile(entry.path)));
    if (entry.font?.glyphOf(codePoint)) return entry.font;
  }
}

/** The fonts that have some of a block, the best first. */
function rank(first: number, { isBold, isSerif }: Wish): Entry[] {
  catalogue ??= installedFontFiles().flatMap((path) => unlessDamaged(() => describe(path)) ?? []);
  const counts = catalogue.map((entry) => countWithin(entry, [first, first + BLOCK - 1]));
  const most = counts.reduce((most, count) => Math.max(most, count), 0);
  const faultsOf = ({ path, weight, isItalic }: Entry, count: number): number => {
    const name = path.slice(path.lastIndexOf("/"));
    // A font for one script often has a few signs of another, which then would not match the rest.
    return (count < most / 2 ? 32 : 0) + (isItalic || SPECIAL.test(name) ? 16 : 0) +
      Math.abs(weight - (isBold ? 700 : 400)) / 50 + (BOOKISH.test(name) === isSerif ? 0 : 2) +
      (name.includes("Noto") ? 0 : 1);
  };
  return catalogue.map((entry, index) => ({ entry, faults: faultsOf(entry, counts[index]) }))
    .filter((_, index) => counts[index] > 0)
    .sort((one, other) => one.faults - other.faults)
    .map(({ entry }) => entry);
}

function describe(path: string): Entry {
  return readParts(path, (read) => {
    const tables = tablesOf(read);
    return { path, ...styleOf(tables), ranges: rangesOf(tables) };
  });
}

function countWithin({ ranges }: Entry, [from, to]: [number, number]): number {
  let count = 0;
  for (const [first, last] of ranges) {
    if (first > to) break;
    if (last >= from) count += Math.min(last, to) - Math.max(first, from) + 1;
  }
  return count;
}

/** Nobody asked for this font, so its faults are no reason to stop. */
function unlessDamaged<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}
