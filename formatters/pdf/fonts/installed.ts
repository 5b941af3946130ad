// Finds an installed font for a character that the built-in ones lack.

import { installedFontFiles } from "../files.ts";
import type { HanLanguage } from "../language.ts";
import { covers } from "./coverage.ts";
import type { Font } from "./font.ts";
import { hanFaultsOf } from "./han.ts";
import { StoredFont } from "./stored_font.ts";

/** A font is judged by how much it has of the block of so many code points around a character. */
const BLOCK = 128;
/** What the names of fonts say about their looks. */
const BOOKISH = /serif|naskh|mincho|ming|s[ou]ng|simsun|batang|myeongjo|times/i;
const SPECIAL =
  /display|slanted|nastaliq|kufi|rashi|looped|condensed|narrow|math|unifont|last ?res/i;

export interface Wish {
  isBold: boolean;
  isSerif: boolean;
  /** For Chinese, Japanese and Korean, whose blocks all get the same fonts. */
  han?: HanLanguage;
}

export class InstalledFonts {
  readonly #findFiles: () => string[];
  #all: StoredFont[] | undefined;
  readonly #rankings = new Map<string, StoredFont[]>();

  constructor(findFiles: () => string[]) {
    this.#findFiles = findFiles;
  }

  /** They are looked for when they are first needed. */
  get all(): StoredFont[] {
    return this.#all ??= this.#findFiles().flatMap((path) => {
      try {
        return StoredFont.allIn(path);
      } catch {
        return []; // Nobody asked for this font, so its faults are no reason to stop.
      }
    });
  }

  /** The font that suits a cluster best, of those that can set it. */
  fontFor(cluster: string, wish: Wish): Font | undefined {
    const codePoint = cluster.codePointAt(0)!;
    const first = codePoint - codePoint % BLOCK;
    const key = `${wish.han ?? first} ${wish.isBold} ${wish.isSerif}`;
    if (!this.#rankings.has(key)) this.#rankings.set(key, this.#rank(first, wish));
    for (const stored of this.#rankings.get(key)!) {
      if (stored.countWithin(codePoint, codePoint) === 0) continue;
      const font = stored.tryToOpen({ isBold: wish.isBold, isItalic: false });
      if (font && covers(font, cluster)) return font;
    }
  }

  /** The fonts for a block, the best first. */
  #rank(first: number, wish: Wish): StoredFont[] {
    const { all } = this;
    const { han } = wish;
    const counts = all.map((font) => font.countWithin(first, first + BLOCK - 1));
    const most = counts.reduce((most, count) => Math.max(most, count), 0);
    // A font for one script often has a few signs of another, which then would not match the rest.
    const faultsOf = (font: StoredFont, count: number): number =>
      faultsOfLooks(font, wish) + (han ? hanFaultsOf(font, han) : count < most / 2 ? 32 : 0);
    return all.flatMap((font, index) =>
      han || counts[index] > 0 ? { font, faults: faultsOf(font, counts[index]) } : []
    )
      .sort((one, other) => one.faults - other.faults)
      .map(({ font }) => font);
  }
}

/** Those of the system and of its user. */
export const INSTALLED: InstalledFonts = new InstalledFonts(installedFontFiles);

function faultsOfLooks(font: StoredFont, { isBold, isSerif }: Wish): number {
  const { weights, hasSlant } = font.fit({ isBold, isItalic: false });
  const name = font.names.own[0] ?? font.family;
  // One that must be embedded whole may add megabytes.
  const isLastResort = !hasSlant || SPECIAL.test(name) || !font.mayBeSubset;
  return (isLastResort ? 24 : 0) + 2 * weights + (BOOKISH.test(name) === isSerif ? 0 : 2) +
    (name.includes("Noto") ? 0 : 1);
}
