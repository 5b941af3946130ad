// Jobs that together load every library, font and .wasm file that is loaded only when needed.

import { LANGUAGES } from "../../core/libraries/hyphen.ts";
import { GRAMMAR_NAMES } from "../../core/options/languages.ts";
import { paperizeStream } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { svg } from "../support/pictures.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);
const RUSSIAN =
  "Паром на дальние острова уходит в десять минут седьмого, и вся гавань просыпается.";
const STYLED = "# Tides\n\nthe *boat* **is *in*** ☂ שלום\n\nA | B\n-|-\n`x` **`y`** | &copy;\n";
/** Every grammar finds something in it. */
const CODE = '+ "a" 1\n# b\n<!-- c -->\n';
const utf8 = (text) => [...new TextEncoder().encode(text)];

/**
 * Each has what it `loads`, the bytes of its input, its options, and a sign that it has worked.
 * One whose input must be a file has a `name`.
 */
export const JOBS = [
  ...Object.keys(LANGUAGES).map((lang) => ({
    loads: ["hyphen"],
    input: utf8(PROSE + RUSSIAN),
    options: { hyphenate: true, lang },
    shows: /ferry/,
  })),
  { loads: ["franc"], input: utf8(RUSSIAN), options: { hyphenate: true, width: 9 }, shows: /-\s/ },
  { loads: ["chardet"], input: [0x63, 0x61, 0x66, 0xe9], options: {}, shows: /café/ },
  {
    loads: ["linebreak", "get-east-asian-width"],
    input: utf8("山川。"),
    options: { width: 4, columns: 1 },
    shows: /^山 +\n川。/,
  },
  ...["a.py", "a.tsx", "a.php", "a.cpp"].map((name) => ({
    loads: ["refractor"],
    name,
    input: utf8("# Aa a\n# bb\n// Aa a\n// bb\n"),
    options: { reflow: true },
    shows: /Aa a bb/,
  })),
  ...GRAMMAR_NAMES.map((highlight) => ({
    loads: ["refractor"],
    input: utf8(CODE),
    options: { listing: true, color: "always", highlight },
    shows: /\x1b\[\d\dm/,
  })),
  {
    loads: ["papaparse"],
    input: utf8('boat,fare\n"Heron, grey",4\n'),
    options: { table: true },
    shows: /^Heron, grey +4$/m,
  },
  {
    loads: ["strftime"],
    input: utf8("a"),
    options: { format: "pr", dateFormat: "%C%%" },
    shows: /^20% /m,
  },
  {
    loads: ["markdown-it"],
    input: utf8(STYLED),
    options: { paragraphs: "markdown", format: "html" },
    shows: /<em>boat<[^]*©/,
  },
  ...[
    ["js-yaml", "---\ntitle: Tides\n---\n", /^Tides *\n=/],
    ["smol-toml", "+++\ntitle = 'Tides'\n+++\n", /^Tides *\n=/],
    ["markdown-it-emoji", ":tada:", /🎉/],
  ].map(([library, text, shows]) => ({
    loads: [library],
    input: utf8(text),
    options: { paragraphs: "markdown", columns: 1 },
    shows,
  })),
  {
    loads: ["harfbuzzjs", "bidi-js", "@expo-google-fonts/literata", "dejavu-fonts-ttf"],
    input: utf8(STYLED),
    options: { paragraphs: "markdown", format: "pdf" },
    shows: /^%PDF([^]*?\/FontName\/\w+\+(Literata|DejaVu)){7}/,
  },
  {
    loads: ["@expo-google-fonts/noto-emoji"],
    input: utf8("🚀"),
    options: { format: "pdf" },
    shows: /\/FontName\/\w+\+NotoEmoji/,
  },
  {
    loads: ["@resvg/resvg-wasm"],
    input: utf8(`![a](data:image/svg+xml;base64,${btoa(svg("<text>a</text>"))})`),
    options: { paragraphs: "markdown", format: "pdf" },
    shows: /\/Subtype\/Image/,
  },
];

/** What the source makes of a job. */
export async function expectedOf({ name, input, options }) {
  const text = Uint8Array.from(input);
  return await new Response(paperizeStream(name ? { name, text } : text, options)).text();
}

export function flagsOf({ options }) {
  return Object.entries(options).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    return value === true ? [flag] : [flag, String(value)];
  });
}
