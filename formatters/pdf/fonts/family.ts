// The user's font: a file, or a family that is installed.

import { InputError } from "../../../core/for_formats.ts";
import { oneLine } from "../../shared/sheet/captions.ts";
import { isFile } from "../files.ts";
import type { Font } from "./font.ts";
import { INSTALLED, type InstalledFonts } from "./installed.ts";
import { nearestNames, plainName } from "./nearest.ts";
import { type Emphasis, StoredFont } from "./stored_font.ts";
import { subsetOf } from "./subset.ts";
import { NO_OUTLINES } from "./tables.ts";

const PATH = /[/\\]|\.(ttf|otf|ttc|otc|woff2?)$/i;
const PLAIN = { isBold: false, isItalic: false };
/** So many letters and signs are tried. A font of pictures may have outlines for a few of them. */
const SAMPLE_SIZE = 64;
const FEWEST_SHOWN = 0.2;

export interface Family {
  regular: Font;
  /** The nearest to an emphasis. What it lacks of that has to be made from it. */
  member(emphasis: Emphasis): Font;
}

/** Finds a family, and tries all that will be asked of it, so that it fails before any page. */
export function familyOf(name: string, installed: InstalledFonts = INSTALLED): Family {
  try {
    const members = PATH.test(name) || isFile(name) ? inFile(name) : named(name, installed);
    const regular = firstSound(members);
    const member = (emphasis: Emphasis): Font => {
      if (!emphasis.isBold && !emphasis.isItalic) return regular;
      for (const stored of nearestFirst(members, emphasis)) {
        const font = stored.tryToOpen(emphasis);
        if (font && shownBy(font, sampleOf(stored)).length > 0) return font;
      }
      return regular;
    };
    return { regular, member };
  } catch (error) {
    const isDamaged = error instanceof RangeError || error instanceof WebAssembly.RuntimeError;
    const cause = (error as Error).message.replace(/ \(os error \d+\).*/s, "");
    throw new InputError(
      `cannot use font ${oneLine(name)}: ${isDamaged ? "it is damaged" : oneLine(cause)}`,
    );
  }
}

/** The first font of a file, and any others of its family. */
function inFile(path: string): StoredFont[] {
  const fonts = StoredFont.allIn(path);
  return fonts.filter(({ family }) => family === fonts[0].family);
}

/** The fonts of an installed family, or else the one that has this name, the most regular first. */
function named(name: string, { all }: InstalledFonts): StoredFont[] {
  const wanted = plainName(name);
  const isIt = (other: string): boolean => wanted !== "" && plainName(other) === wanted;
  const family = all.filter(({ names }) => names.families.some(isIt));
  const members = family.length > 0 ? family : all.filter(({ names }) => names.own.some(isIt));
  if (members.length > 0) return nearestFirst(members, PLAIN);
  const nearest = nearestNames(name, ["serif", "mono", ...all.map(({ family }) => family)]);
  throw new Error(
    "no file, and no installed font that can be embedded, has this name" +
      (nearest.length > 0 ? `; did you mean ${nearest.map((it) => `"${it}"`).join(" or ")}?` : ""),
  );
}

function nearestFirst(members: StoredFont[], emphasis: Emphasis): StoredFont[] {
  const faultsOf = (stored: StoredFont): number => {
    const { weights, hasSlant } = stored.fit(emphasis);
    // An upright font can be slanted, but an italic cannot be set straight.
    return weights + (hasSlant ? 0 : emphasis.isItalic ? 4 : 64) + 8 * stored.oddWidth;
  };
  return members.toSorted((one, other) => faultsOf(one) - faultsOf(other));
}

/** If every one has a fault, the error is that of the first. */
function firstSound(members: StoredFont[]): Font {
  const faults: unknown[] = [];
  for (const stored of members) {
    try {
      return tried(stored);
    } catch (error) {
      faults.push(error);
    }
  }
  throw faults[0];
}

function tried(stored: StoredFont): Font {
  const font = stored.open(PLAIN);
  const sample = sampleOf(stored);
  if (sample.length === 0) throw new Error("it has no characters of Unicode");
  const glyphs = shownBy(font, sample);
  if (glyphs.length < FEWEST_SHOWN * sample.length) {
    throw new Error(stored.hasPictures ? NO_OUTLINES : "it is damaged");
  }
  if (!subsetOf(font, glyphs)) throw new Error("it is damaged");
  return font;
}

/** Characters from all over a font, each of which should leave ink. */
function sampleOf({ ranges }: StoredFont): number[] {
  const visible: number[] = [];
  for (let at = 0; at < ranges.length; at += 2) {
    const last = Math.min(ranges[at + 1], ranges[at] + SAMPLE_SIZE, 0x10ffff);
    for (let codePoint = ranges[at]; codePoint <= last; codePoint++) {
      if (/[\p{L}\p{N}\p{S}\p{Co}]/u.test(String.fromCodePoint(codePoint))) visible.push(codePoint);
    }
  }
  const step = Math.ceil(visible.length / SAMPLE_SIZE);
  return visible.filter((_, index) => index % step === 0);
}

function shownBy(font: Font, codePoints: number[]): number[] {
  return codePoints.map((codePoint) => font.glyphOf(codePoint)).filter((id) => id !== 0);
}
