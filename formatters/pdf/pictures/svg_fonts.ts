// The text of an SVG is set in the built-in fonts, so that it looks the same everywhere. Its author
// has placed it for narrower ones, such as Times and Arial, and so they are made smaller to match.

import { builtInFile, builtInFont, type BuiltInName } from "../fonts/built_in.ts";
import { Fallbacks } from "../fonts/fallbacks.ts";
import type { Font } from "../fonts/font.ts";

/** Each has the names that it stands for, and a size at which it is as wide as those. */
const STAND_INS: { family: string; names: RegExp; files: BuiltInName[]; scale: number }[] = [
  {
    family: "DejaVu Sans Mono",
    names: /mono|courier|consol|menlo|monaco|code/i,
    files: ["mono", "monoBold"],
    scale: 1,
  },
  {
    family: "Literata",
    names: /times|georgia|garamond|palatino|cambria|roman|(?<!sans[- ])serif/i,
    files: ["serif", "serifBold", "serifItalic", "serifBoldItalic"],
    scale: 0.84,
  },
  {
    family: "DejaVu Sans",
    names: /sans|arial|helvet|verdana|segoe|roboto/i,
    files: ["sans"],
    scale: 0.88,
  },
];
const [MONO, SERIF, SANS] = STAND_INS;

/** A list of families, as an attribute and in a style. */
const ATTRIBUTE = /\bfont-family\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;
const PROPERTY = /\bfont-family\s*:((?:&\w{4};|"[\w -]{1,60}"|'[\w -]{1,60}'|[^;}"'<]){1,500})/g;

/** The start of `font: bold 12px Arial`, which the library does not read. */
const SHORTHAND = /\bfont: *((?:\w{1,9} ){0,4})([\d.]{1,9}(?:px|pt|em))(?:\/[\w.%]{1,9})? /g;

const MOST_LETTERS = 2000;
const MOST_OTHER_FONTS = 4;

const HEAD_TAG = 0x68656164;
const UNITS_PER_EM = 18;

/** An SVG that names only the fonts that come with it. */
export function withFonts(source: string): { svg: string; fonts: Uint8Array[] } {
  if (!/<(\w+:)?text\b/.test(source)) return { svg: source, fonts: [] };
  const svg = source
    .replace(SHORTHAND, (_, manner, size) => {
      const style = /italic|oblique/.test(manner) ? "italic" : "normal";
      const weight = /bold|[6-9]00/.test(manner) ? "bold" : "normal";
      return `font-style:${style};font-weight:${weight};font-size:${size};font-family:`;
    })
    .replace(ATTRIBUTE, (_, double, single) => `font-family="${familyFor(double ?? single)}"`)
    .replace(PROPERTY, (_, list) => `font-family:${familyFor(list)}`);
  // Text that names no font gets the first.
  const fonts = [SERIF, SANS, MONO].flatMap(({ files, scale }) =>
    files.map((name) => scaled(builtInFile(name), scale))
  );
  return { svg, fonts: [...fonts, ...otherFontsFor(svg).map(({ bytes }) => bytes)] };
}

/** Those that the text of a page would get, for the letters that the usual ones lack. */
function otherFontsFor(svg: string): Font[] {
  const letters = new Set<string>();
  for (
    const [letter, hex, decimal] of svg.matchAll(/[^\0-\u052f]|&#x([\da-f]{3,5});|&#(\d{4,6});/giu)
  ) {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    if (letters.add(code ? String.fromCodePoint(code) : letter).size > MOST_LETTERS) break;
  }
  const fallbacks = new Fallbacks({ unshaped: new Set() });
  const first = builtInFont("sans");
  const fonts = new Set(
    [...letters].map((letter) =>
      fallbacks.fontFor(letter, { first, isBold: false, isSerif: false })
    ),
  );
  return [...fonts].filter((font) => font !== first).slice(0, MOST_OTHER_FONTS);
}

function familyFor(list: string): string {
  if (list.trim() === "inherit") return "inherit";
  for (const name of list.split(",")) {
    const standIn = STAND_INS.find(({ names }) => names.test(name));
    if (standIn) return standIn.family;
  }
  return SANS.family;
}

/** With more units to the em, all of a font's glyphs are smaller. */
function scaled(font: Uint8Array, scale: number): Uint8Array {
  const view = new DataView(font.buffer, font.byteOffset, font.length);
  let record = 12;
  while (view.getUint32(record) !== HEAD_TAG) record += 16;
  const at = view.getUint32(record + 8) + UNITS_PER_EM;
  view.setUint16(at, Math.round(view.getUint16(at) / scale));
  return font;
}
