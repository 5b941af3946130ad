// The text of an SVG is set in the built-in fonts, so that it looks the same everywhere. Its author
// has placed it for narrower ones, such as Times and Arial, and so they are made smaller to match.

import { builtInFile, type BuiltInName } from "../fonts/built_in.ts";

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
const [, SERIF, SANS] = STAND_INS;

/** A list of families, as an attribute and in a style. */
const ATTRIBUTE = /\bfont-family\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;
const PROPERTY = /\bfont-family\s*:((?:&\w{4};|"[\w -]{1,60}"|'[\w -]{1,60}'|[^;}"'<]){1,500})/g;

const HEAD_TAG = 0x68656164;
const UNITS_PER_EM = 18;

/** An SVG that names only the fonts that come with it. */
export function withFonts(source: string): { svg: string; fonts: Uint8Array[] } {
  if (!/<(\w+:)?text\b/.test(source)) return { svg: source, fonts: [] };
  const svg = source
    .replace(ATTRIBUTE, (_, double, single) => `font-family="${familyFor(double ?? single)}"`)
    .replace(PROPERTY, (_, list) => `font-family:${familyFor(list)}`);
  // Text that names no font gets the first.
  const fonts = [SERIF, ...STAND_INS.filter((one) => one !== SERIF)].flatMap(({ files, scale }) =>
    files.map((name) => scaled(builtInFile(name), scale))
  );
  return { svg, fonts };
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
