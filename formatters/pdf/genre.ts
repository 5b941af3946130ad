// What kind of text a document is, by its start.

import { paginate } from "../../core/for_formats.ts";
import { displayWidth, type Layout, type Opening, type Row } from "../../core/mod.ts";
import { NARROW_COLUMN } from "./grids.ts";

/** With this share of code, tables and pictures among its rows, a text is technical. */
const TECHNICAL_SHARE = 0.1;
/** So is one that is mostly indented, as a manual or a standard is under its headings. */
const INDENTED_SHARE = 0.6;
/** A picture counts as so many rows. */
const PICTURE_ROWS = 8;
/** No printer's page is longer or wider. */
const LONGEST_PAGE = 90;
const WIDEST_PAGE = 136;

/** `Dear Sir,` in any language, a block on the right, or room to sign. */
const SIGNS_OF_LETTER = /^\p{Lu}[^\n.]{2,40}[,:]\n\n|^ {40,}\S|,\n{3,}\S/mu;

/** The genre of a text, and the size of its pages if it has its own. A sheet has so many `rows`. */
export async function genreOf(
  opening: Opening,
  { given, rows: sheetRows, isBook }: { given: Partial<Layout>; rows: number; isBook?: boolean },
): Promise<Partial<Layout>> {
  const { name, text, isWhole } = opening;
  if (given.genre !== undefined) return given.genre === "paged" ? sizeOfPages(opening) : {};
  const { paragraphs = "auto", autoHeadline = true, headline } = given;
  const layout = {
    paragraphs,
    columns: 1,
    rows: "all",
    width: NARROW_COLUMN,
    color: "always",
  } as const;
  const pages = await Array.fromAsync(paginate({ name, text }, layout));
  const rows = pages.flatMap(({ columns }) => columns[0].rows);
  const isMarkedUp = rows.some(({ runs }) => runs) && /\.(md|markdown)$/i.test(name);
  if (!given.paragraphs && !isMarkedUp && isInPages(opening)) {
    return { genre: "paged", ...sizeOfPages(opening) };
  }
  const hasHeadline = headline || autoHeadline && pages[0]?.document?.title;
  const isShort = !isBook && isWhole && pages.length <= 1 && rows.length <= sheetRows &&
    !hasHeadline;
  if (isShort && SIGNS_OF_LETTER.test(text) && !rows.some(({ role }) => role === "code")) {
    return { genre: "letter" };
  }
  if (isTechnical(rows)) return { genre: "technical" };
  return { genre: isShort ? "note" : "prose" };
}

function isTechnical(rows: Row[]): boolean {
  let all = 0;
  let technical = 0;
  let indented = 0;
  for (const { kind, role, prefix, runs = [] } of rows) {
    indented += Number(prefix !== "" && (role === "body" || role === "item"));
    const hasPicture = runs.some(({ image }) => image !== undefined && !/^https?:/.test(image));
    const isFigure = kind === "verbatim" && (role === "code" || role === "table");
    technical += hasPicture ? PICTURE_ROWS : Number(isFigure);
    all += hasPicture ? PICTURE_ROWS : Number(kind !== "blank");
  }
  return technical > TECHNICAL_SHARE * all || indented > INDENTED_SHARE * all;
}

/** The lines of each page whose end has been seen. */
function pagesIn({ text, isWhole }: Opening): string[][] {
  const pages = text.split(/\f\n?/).map((page) => page.replace(/\n$/, "").split("\n"));
  return (isWhole || pages.length === 1 ? pages : pages.slice(0, -1))
    .filter((lines) => lines.some((line) => line.trim() !== ""));
}

/** Whether form feeds divide a text into pages, most of which start or end with the same line. */
function isInPages(opening: Opening): boolean {
  const pages = pagesIn(opening);
  if (pages.length < 2 || pages.some(({ length }) => length > LONGEST_PAGE)) return false;
  const forms = pages.map((lines) =>
    lines.map((line) => line.replace(/\d+|\s+/g, "")).filter((_, at) => lines[at].trim() !== "")
  );
  // Left and right pages may each have their own.
  const recurs = (end: number): boolean =>
    2 *
        forms.filter((form, at) =>
          [1, 2].some((back) => forms[at - back]?.at(end) === form.at(end))
        )
          .length >= pages.length - 1;
  return forms.some(({ length }) => length > 2) && (recurs(0) || recurs(-1));
}

/** Later pages may be a little larger than those that have been seen. */
function sizeOfPages(opening: Opening): Partial<Layout> {
  const pages = pagesIn(opening);
  const widest = pages.flat().reduce((most, line) => Math.max(most, cellsOf(line)), 72);
  const longest = pages.reduce((most, { length }) => Math.max(most, length), 56);
  const spare = opening.isWhole ? 0 : 2;
  return {
    width: Math.min(widest + spare, WIDEST_PAGE),
    rows: Math.min(longest + spare, LONGEST_PAGE),
  };
}

function cellsOf(line: string): number {
  return line.trimEnd().split("\t")
    .reduce((cells, part, at) => cells + (at > 0 ? 8 - cells % 8 : 0) + displayWidth(part), 0);
}
