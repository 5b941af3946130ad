// UAX #9 resolves a whole paragraph, and only then orders each of its rows. This does the first part,
// for paragraphs that may go on from column to column and from page to page.

import { rowAt, RowView, storedColumn } from "../../../core/for_formats.ts";
import { type Column, type Layout, type Page, type Row, styledRuns } from "../../../core/mod.ts";
import { type Direction, directionOf, Directions, hasRightToLeft } from "../../shared/direction.ts";
import { Documents } from "../../shared/documents.ts";
import { levelsOf } from "./bidi.ts";
import { isRuleOfNotes } from "./depths.ts";

/** So much of a paragraph is remembered for the next page, in code units. */
const MOST_REMEMBERED = 10_000;

/** How a row's paragraph runs. */
export interface Bearing {
  isRightToLeft: boolean;
  /** The level of each code unit after the prefix. A paragraph that is all at level 0 has none. */
  levels?: Uint8Array;
}

/** A page with the bearings of its rows. A row that has none goes from left to right. */
export interface ResolvedPage {
  page: Page;
  /** Whether it is the first of its source. */
  opensSource: boolean;
  isRightToLeft: boolean;
  bearings: Map<Row, Bearing>;
}

/** A text that flows on its own: the direction of its latest paragraph, and that one if it goes on. */
interface Flow {
  direction: Direction;
  open?: { text: string; isSettled: boolean };
}

/** A page's rows of text, in the order in which they are read. Merged files each have a list, as do notes. */
interface Divided {
  page: Page;
  opensSource: boolean;
  flows: Row[][];
}

/** Resolves pages in their order. One whose last rows depend on what follows waits for the next. */
export async function* resolvePages(pages: AsyncIterable<Page>): AsyncGenerator<ResolvedPage> {
  const resolver = new Resolver();
  const documents = new Documents();
  let waiting: Divided | undefined;
  for await (const page of pages) {
    const opensSource = documents.startsWith(page);
    const next = { ...divided(page), opensSource };
    if (waiting) yield resolver.resolve(waiting, opensSource ? [] : next.flows);
    waiting = resolver.needsNext(next) ? { ...divided(lasting(page)), opensSource } : undefined;
    if (!waiting) yield resolver.resolve(next, []);
  }
  if (waiting) yield resolver.resolve(waiting, []);
}

class Resolver {
  readonly #directions = new Directions();
  #flows: Flow[] = [];

  /** Whether a page ends within a paragraph that is not known to be all from left to right. */
  needsNext({ opensSource, flows }: Divided): boolean {
    return flows.some((rows, index) => {
      const start = rows.findLastIndex((row) => row.endsParagraph) + 1;
      if (start === rows.length) return false;
      const isCarried = start === 0 && !opensSource;
      const flow = isCarried ? this.#flows[index] : undefined;
      const text = (flow?.open?.text ?? "") + rows.slice(start).map(passageOf).join("");
      if (flow?.open && flow.direction === "rtl") return true;
      return hasRightToLeft(text) || directionOf(text) === undefined;
    });
  }

  resolve({ page, opensSource, flows }: Divided, following: Row[][]): ResolvedPage {
    const direction = this.#directions.ofDocument(page);
    if (opensSource) this.#flows = [];
    const resolved = { page, opensSource, isRightToLeft: direction === "rtl", bearings: new Map() };
    for (const [index, rows] of flows.entries()) {
      const flow = this.#flows[index] ??= { direction };
      resolveFlow(rows, { resolved, flow, following: following[index] ?? [] });
    }
    return resolved;
  }
}

function divided(page: Page): Pick<Divided, "page" | "flows"> {
  const { merge, across } = page.layout;
  const bands = page.bands!.map(({ columns }) =>
    columns.map(({ rows }) => rows.filter((row) => row.kind !== "blank"))
  );
  const rows = bands.flatMap((lists) => {
    if (across) return interleaved(lists);
    return merge ? lists[0] : lists.flat();
  });
  // Notes break into a paragraph at the foot of its column.
  const isNote = (row: Row): boolean => row.block?.within[0]?.kind === "note" || isRuleOfNotes(row);
  const others = merge ? bands.at(-1)!.slice(1) : [rows.filter(isNote)];
  return { page, flows: [merge ? rows : rows.filter((row) => !isNote(row)), ...others] };
}

function interleaved(lists: (readonly Row[])[]): Row[] {
  const length = Math.max(...lists.map(({ length }) => length));
  return Array.from({ length }, (_, at) => lists.flatMap((rows) => rows[at] ?? [])).flat();
}

interface Context {
  resolved: ResolvedPage;
  flow: Flow;
  /** The rows of the same flow on the next page. */
  following: Row[];
}

function resolveFlow(rows: readonly Row[], context: Context): void {
  const { resolved, flow } = context;
  const isPlain = !resolved.isRightToLeft && flow.direction === "ltr" &&
    !hasRightToLeft(flow.open?.text ?? "") &&
    context.following.length === 0 && !rows.some(({ text }) => hasRightToLeft(text));
  // Of a page that is all from left to right, only what goes on to the next is of any account.
  let start = isPlain ? rows.findLastIndex((row) => row.endsParagraph) + 1 : 0;
  if (start > 0) flow.open = undefined;
  for (let end = start + 1; end <= rows.length; end++) {
    if (end < rows.length && !rows[end - 1].endsParagraph) continue;
    resolveParagraph(rows.slice(start, end), context);
    start = end;
  }
}

/** Resolves as much of a paragraph as is on one page. */
function resolveParagraph(rows: Row[], { resolved, flow, following }: Context): void {
  const { text: before = "", isSettled = false } = flow.open ?? {};
  const goesOn = !rows.at(-1)!.endsParagraph;
  const passages = rows.map(passageOf);
  const seen = before + passages.join("");
  const end = following.findIndex((row) => row.endsParagraph) + 1 || following.length;
  const text = goesOn ? seen + following.slice(0, end).map(passageOf).join("") : seen;

  // One with no letter goes the way of the one before.
  const own = isSettled ? flow.direction : directionOf(text);
  flow.direction = own ?? flow.direction;
  flow.open = goesOn ? { text: seen.slice(-MOST_REMEMBERED), isSettled: !!own } : undefined;
  const isRightToLeft = hasOwnDirection(rows[0], resolved.page.layout)
    ? flow.direction === "rtl"
    : resolved.isRightToLeft && rows[0].role === "table";
  if (!isRightToLeft && !hasRightToLeft(text)) return;

  // Each cell of a table stands alone.
  const levels = rows[0].role === "table" ? undefined : levelsOf(text, isRightToLeft);
  let offset = before.length;
  for (const [index, row] of rows.entries()) {
    const { length } = passages[index];
    resolved.bearings.set(row, { isRightToLeft, levels: levels?.slice(offset, offset + length) });
    offset += length;
  }
}

/** A row's text after its prefix, and the space at which it was broken. */
function passageOf(row: Row): string {
  const runs = styledRuns(row).slice(row.prefix ? 1 : 0);
  return runs.map(({ text }) => text).join("") + (row.ending === "space" ? " " : "");
}

/** Code, tables and numbered lines keep their cells in line with those above and below them. */
function hasOwnDirection({ kind, role }: Row, { number }: Layout): boolean {
  return kind !== "verbatim" || role !== "code" && role !== "table" && !number;
}

/** A copy of a page, since the one that a built-in format is given lasts only until the next. */
function lasting(page: Page): Page {
  const copy = ({ width, rows }: Column): Column => {
    const stored = storedColumn({ width, rows });
    return {
      width,
      rows: rows.map((_, at) => new RowView().show(stored.table, rowAt(stored, at))),
    };
  };
  const bands = page.bands!.map((band) => ({ ...band, columns: band.columns.map(copy) }));
  // A headline's rows are in a table of their own already.
  return { ...page, bands, columns: page.columns.map(copy) };
}
