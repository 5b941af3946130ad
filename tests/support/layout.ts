import fc from "npm:fast-check@4.11.0";
import { paginate, paperize } from "../../mod.ts";

export { fc };

export const bytes = (text) => new TextEncoder().encode(text);

export const pagesOf = (input, layout) => Array.fromAsync(paginate(input, layout));

/** Every row in reading order, with its column's width. */
export async function rowsOf(input, layout) {
  return (await pagesOf(input, layout)).flatMap(({ columns }) =>
    columns.flatMap(({ rows, width }) => rows.map((row) => ({ ...row.toJSON(), room: width })))
  );
}

/** The text of the rows of one endless, ragged column. */
export async function column(input, layout) {
  return (await rowsOf(input, { columns: 1, rows: "all", align: "left", ...layout })).map((
    { text },
  ) => text);
}

/** The text of each row of each column of each page. */
export async function grid(input, layout) {
  return (await pagesOf(input, layout)).map(({ columns }) =>
    columns.map(({ rows }) => rows.map(({ text }) => text))
  );
}

/** The lines of the output, without the spaces at their ends. */
export async function lines(input, options) {
  return (await paperize(input, options)).split("\n").slice(0, -1).map((line) =>
    line.replace(/ +$/, "")
  );
}

/** The text of some rows, with the words that were divided made whole. */
export function rejoin(rows) {
  return rows.map(({ text, ending }) =>
    ending === "hyphen" ? text.replace(/-(?=[^-]*$)/, "") : ending === "cut" ? text : `${text} `
  ).join("");
}

export const wordsOf = (text) => text.match(/[^ \t\n\f]+/g) ?? [];

/** Cuts bytes or a string into chunks of these sizes, used in turn. */
export function chunked(whole, sizes) {
  const chunks = [];
  for (let at = 0; at < whole.length;) {
    chunks.push(whole.slice(at, at += sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

export const chunkSizes = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 90 })),
  { minLength: 1, maxLength: 6 },
);

/** A text made of these pieces. */
export const textOf = (pieces, maxLength = 150) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

export const BLANKS = [
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  "  ",
  "\t",
  "\n",
  "\n",
  "\n\n",
  " \n",
];
export const ASCII = [
  "a",
  "of",
  "the",
  "tide,",
  "harbour",
  "newspaper",
  "extraordinarily",
  "well-kept",
  "-",
  "1.",
];
export const SCRIPTS = [
  "été",
  "e\u0301",
  "утро",
  "ομίχλη",
  "\u00a0",
  "한글",
  "हिन्दी",
  "น้ำ",
  "👩‍🔬",
  "🇮🇹",
  "✔",
  "❤️",
  "\x07",
];
export const IDEOGRAPHS = ["山", "川海", "の", "。", "「", "」", "、", "ー", "ｶﾞ"];
export const STYLES = [
  "\x1b[31m",
  "\x1b[0m",
  "\x1b[1;4m",
  "\x1b(B",
  "\x1b]8;;http://a.test/x y\x1b\\",
  "\x1b]8;;\x07",
];

/** Layouts of every kind, none of which drops text. */
export const layouts = fc.record({
  columns: fc.integer({ min: 1, max: 3 }),
  rows: fc.oneof(fc.integer({ min: 1, max: 8 }), fc.constant("all")),
  widths: fc.array(fc.integer({ min: 3, max: 26 }), { minLength: 3, maxLength: 3 }),
  isUneven: fc.boolean(),
  paragraphs: fc.constantFrom("line", "blank", "naur", "verbatim", "auto"),
  align: fc.constantFrom("classic", "justify", "left", "right", "center"),
  break: fc.constantFrom("greedy", "optimal"),
  hyphenate: fc.boolean(),
  keep: fc.integer({ min: 1, max: 3 }),
  balance: fc.boolean(),
  doubleSpace: fc.constantFrom(false, false, true),
}).map(({ widths, isUneven, ...layout }) => ({
  ...layout,
  width: isUneven ? widths.slice(0, layout.columns) : widths[0],
}));
