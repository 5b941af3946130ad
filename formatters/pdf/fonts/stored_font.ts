import { readParts } from "../files.ts";
import { Font, type Instance } from "./font.ts";
import { type Names, namesOf } from "./names.ts";
import {
  axesOf,
  type Axis,
  fontStartsIn,
  type FontStyle,
  rangesOf,
  styleOf,
  Tables,
} from "./tables.ts";

const REGULAR = 400;
const BOLD = 700;
/** The usual width: as a class, from 1 to 9, and on an axis, in per cent. */
const USUAL_WIDTH_CLASS = 5;
const USUAL_WIDTH = 100;
/** In degrees, for a font that has an axis of slant and no italic. */
const SLANT = -12;
/** Where `OS/2` lists the code pages that a font was made for. Its first version ends before. */
const CODE_PAGES = 78;

export interface Emphasis {
  isBold: boolean;
  isItalic: boolean;
}

/** A font on disk. What it takes to choose it is read at once, and the rest if it is chosen. */
export class StoredFont {
  readonly path: string;
  readonly names: Names;
  /** How many classes it is narrower or wider than usual. */
  readonly oddWidth: number;
  /** A bit for each code page. */
  readonly codePages: number;
  readonly mayBeSubset: boolean;
  readonly hasPictures: boolean;
  /** Those of its characters: a first, its last, and so on. */
  readonly ranges: number[];
  readonly #start: number;
  readonly #style: FontStyle;
  readonly #axes: Map<string, Axis>;
  #bytes: Uint8Array | undefined;
  #hasFailed = false;
  /** By the name of the instance. */
  readonly #opened = new Map<string | undefined, Font>();

  private constructor(tables: Tables, { path, start }: { path: string; start: number }) {
    const metrics = tables.get("OS/2");
    this.path = path;
    this.names = namesOf(tables);
    this.oddWidth = metrics ? Math.abs(metrics.getUint16(6) - USUAL_WIDTH_CLASS) : 0;
    this.codePages = metrics && metrics.byteLength > CODE_PAGES ? metrics.getUint32(CODE_PAGES) : 0;
    this.mayBeSubset = tables.mayBeSubset;
    this.ranges = rangesOf(tables);
    this.#start = start;
    this.#style = styleOf(tables);
    this.#axes = axesOf(tables);
    this.hasPictures = tables.hasPictures;
  }

  /** The fonts of a file that can be used. If there are none, the error says why. */
  static allIn(path: string): StoredFont[] {
    return readParts(path, (read) => {
      const faults: unknown[] = [];
      const fonts = fontStartsIn(read).flatMap((start) => {
        try {
          return [new StoredFont(new Tables(read, start), { path, start })];
        } catch (error) {
          faults.push(error);
          return [];
        }
      });
      if (fonts.length === 0) throw faults[0] ?? new Error("it is damaged");
      return fonts;
    });
  }

  get family(): string {
    return this.names.families[0] ?? "";
  }

  /** How many of the characters from one to another it has. */
  countWithin(from: number, to: number): number {
    const { ranges } = this;
    let count = 0;
    for (let at = 0; at < ranges.length && ranges[at] <= to; at += 2) {
      count += Math.max(0, Math.min(ranges[at + 1], to) - Math.max(ranges[at], from) + 1);
    }
    return count;
  }

  /** How near it can come to an emphasis: the weights that it is off by, and whether it slants so. */
  fit(emphasis: Emphasis): { weights: number; hasSlant: boolean } {
    const { weight, isItalic } = this.#instanceFor(emphasis)?.style ?? this.#style;
    const weights = Math.abs(weight - (emphasis.isBold ? BOLD : REGULAR)) / 100;
    return { weights, hasSlant: isItalic === emphasis.isItalic };
  }

  /** The font, or its instance that is nearest to an emphasis. An error says what is wrong with it. */
  open(emphasis: Emphasis): Font {
    const instance = this.#instanceFor(emphasis);
    let font = this.#opened.get(instance?.name);
    if (font) return font;
    this.#bytes ??= readParts(this.path, (read) => new Tables(read, this.#start).extract());
    font = new Font(this.#bytes, { instance, hasPictures: this.hasPictures });
    this.#opened.set(instance?.name, font);
    return font;
  }

  /** The same, where the font was not asked for, and so its faults are no reason to stop. */
  tryToOpen(emphasis: Emphasis): Font | undefined {
    try {
      return this.#hasFailed ? undefined : this.open(emphasis);
    } catch {
      this.#hasFailed = true;
    }
  }

  /** A variable font's default may be any of its instances, and is often the thinnest. */
  #instanceFor({ isBold, isItalic }: Emphasis): Instance | undefined {
    if (this.#axes.size === 0) return undefined;
    const wanted: Record<string, number | undefined> = {
      wght: isBold ? BOLD : REGULAR,
      wdth: USUAL_WIDTH,
      ital: isItalic ? 1 : 0,
      slnt: isItalic && !this.#axes.has("ital") ? SLANT : 0,
    };
    const variations: Record<string, number> = {};
    for (const [tag, { least, usual, most }] of this.#axes) {
      // Apple's first variable fonts have weights and widths around 1, on a scale of their own.
      const isOldScale = (tag === "wght" || tag === "wdth") && most < 10;
      const value = isOldScale ? usual : wanted[tag] ?? usual;
      variations[tag] = Math.max(least, Math.min(value, most));
    }
    const { wght = 0, ital, slnt } = variations;
    const style = {
      weight: wght >= 10 ? wght : this.#style.weight,
      isItalic: (ital ?? slnt) === undefined ? this.#style.isItalic : Boolean(ital || slnt),
    };
    const weight = { [REGULAR]: "", [BOLD]: "Bold" }[style.weight] ?? style.weight;
    const name = `${this.family}-${`${weight}${style.isItalic ? "Italic" : ""}` || "Regular"}`;
    return { name, style, variations };
  }
}
