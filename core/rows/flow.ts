import type { Layout } from "../layout.ts";
import { SPACE } from "../text/bytes.ts";
import { ESCAPE, SOFT_HYPHEN } from "../text/traits.ts";
import type { Breaker } from "./fragments.ts";
import { breakGreedily } from "./greedy.ts";
import type { Hyphenator } from "./hyphenator.ts";
import { breakOptimally } from "./optimal.ts";
import { FOOT, HYPHEN_RUN, ONE_HYPHEN, ONE_ROW, type Paragraph } from "./paragraph.ts";
import { addQuickRows, type Limits } from "./quick_rows.ts";
import {
  AT_END,
  AT_HYPHEN,
  AT_SPACE,
  OVERFLOWED,
  rewritten,
  type SpanRow,
  STYLED,
} from "./span_row.ts";
import { Splitter } from "./splitter.ts";
import { measureRow, truncateRow } from "./verbatim.ts";

const HYPHEN_MINUS = 0x2d;
/** The most rows in a run that end in a hyphen. */
const LONGEST_RUN = 2;
/** The last rows of a window are chosen again with the next, which sees what follows them. */
const OVERLAP = 8;
/** A list item hangs only if that leaves its text this many cells. */
const NARROWEST_ITEM = 4;

/** Breaks flowed paragraphs into rows. */
export class Flow {
  /** Tests turn this off, to hold the short path to the general one. */
  takesShortPath: boolean;
  readonly #layout: Layout;
  readonly #splitter: Splitter;
  readonly #breaker: Breaker;

  constructor(layout: Layout, hyphenator?: Hyphenator) {
    this.#layout = layout;
    this.#splitter = new Splitter(hyphenator, layout.overflow === "truncate");
    this.#breaker = layout.break === "optimal" ? breakOptimally : breakGreedily;
    this.takesShortPath = layout.break === "greedy" && !hyphenator;
  }

  /** Adds some of a paragraph's rows to a list. It adds none if it must first see more text. */
  addRows(paragraph: Paragraph, rows: SpanRow[], limits: Limits): void {
    const { hang } = paragraph, { width } = limits;
    const hangs = hang > 0 && width - indentOf(paragraph, width) - hang >= NARROWEST_ITEM;
    if (hangs) this.#breakListItem(paragraph, rows, limits);
    else this.#break(paragraph, rows, limits);
  }

  /** Breaks an item's text in what its margin leaves, then puts the marker and margin in front. */
  #breakListItem(item: Paragraph, rows: SpanRow[], { width, most }: Limits): void {
    const { slab, at, hang } = item, indent = indentOf(item, width);
    const marker = at === item.start ? item.marker : 0;
    if (marker > 0) {
      const hasText = at + marker < item.end;
      if (!hasText && item.isOpen) return;
      // A marker that nothing but escapes came after is an ordinary word.
      if (!hasText || slab.bytes[at + marker - 1] !== SPACE) {
        return this.#break(item, rows, { width, most });
      }
    }
    const first = rows.length;
    item.at += marker;
    this.#break(item, rows, { width: width - indent - hang, most });
    if (rows.length === first) item.at = at;
    for (let index = first; index < rows.length; index++) {
      const row = rows[index], isMarked = marker > 0 && index === first;
      if (isMarked) {
        rewritten.copy(slab, at, at + marker);
        rewritten.copy(row.slab, row.start, row.end);
        Object.assign(rewritten.finish(row), { from: at, fixed: marker, width: row.width + hang });
      }
      row.prepend(" ".repeat(isMarked ? indent : indent + hang));
    }
  }

  #break(paragraph: Paragraph, rows: SpanRow[], limits: Limits): void {
    if (this.takesShortPath && addQuickRows(paragraph, rows, limits)) return;
    const { width } = limits, { align, hyphenate } = this.#layout, splitter = this.#splitter;
    splitter.split(paragraph, width);
    const { fragments } = splitter, isWhole = fragments.endings[fragments.count] === AT_END;
    const isOptimal = this.#breaker === breakOptimally;
    if (isOptimal && !isWhole && !splitter.isFull) return;

    const breaks = this.#breaker(fragments, {
      width,
      isJustified: align === "justify" || align === "classic",
      longestRun: hyphenate ? LONGEST_RUN : Infinity,
      run: (paragraph.context & HYPHEN_RUN) / ONE_HYPHEN,
      foot: (paragraph.context & FOOT) / ONE_ROW,
    });
    let settled = isWhole ? breaks.length : isOptimal ? breaks.length - OVERLAP : breaks.length - 1;
    // A greedy row is settled only once a fragment is seen that it has no room for.
    while (
      !isWhole && settled > 0 &&
      fragments.width(breaks[settled - 2] ?? 0, fragments.count) <= width + 1
    ) {
      settled--;
    }
    for (let index = 0; index < settled; index++) {
      rows.push(this.#cutRow(paragraph, breaks[index - 1] ?? 0, breaks[index], width));
    }
  }

  /** Makes the row between two boundaries. */
  #cutRow(paragraph: Paragraph, from: number, to: number, width: number): SpanRow {
    const { fragments, offsets, overflows, wordSoFar, seen } = this.#splitter;
    const ending = fragments.endings[to], end = offsets[to];
    const row = paragraph.cutRow(
      end,
      ending === AT_SPACE ? end + 1 : end,
      fragments.width(from, to),
      paragraph.flags | ending | (seen & ESCAPE ? STYLED : 0),
    );
    const run = Math.min((paragraph.context & HYPHEN_RUN) + ONE_HYPHEN, HYPHEN_RUN);
    const foot = Math.max((paragraph.context & FOOT) - ONE_ROW, 0);
    paragraph.context = wordSoFar[to] | foot | (ending === AT_HYPHEN ? run : 0);

    if (seen & SOFT_HYPHEN) dropSoftHyphens(row);
    if (ending === AT_HYPHEN) {
      rewritten.copy(row.slab, row.start, row.end);
      rewritten.byte(HYPHEN_MINUS);
      rewritten.finish(row);
    }
    let isOverflowed = false;
    for (let at = from + 1; at <= to; at++) isOverflowed ||= overflows[at];
    if (isOverflowed) row.flags |= OVERFLOWED;
    if (isOverflowed && this.#layout.overflow === "truncate") truncateRow(row, width);
    else if (isOverflowed || seen & SOFT_HYPHEN) measureRow(row);
    return row;
  }
}

/** An indent that was meant for a wide page takes no more than a fifth of a column. */
function indentOf({ indent }: Paragraph, width: number): number {
  return Math.min(indent, Math.max(2, Math.floor(width / 5)));
}

/** Also drops the space of a word that was nothing but soft hyphens. */
function dropSoftHyphens(row: SpanRow): void {
  const { slab: { bytes }, start, end } = row;
  let hasDropped = false;
  const endsInSpace = (): boolean =>
    rewritten.length > 0 && rewritten.slab.bytes[rewritten.end - 1] === SPACE;
  for (let at = start; at < end; at++) {
    const isSoftHyphen = bytes[at] === 0xc2 && bytes[at + 1] === 0xad && at + 1 < end;
    if (isSoftHyphen) at++;
    else if (bytes[at] !== SPACE || !hasDropped || rewritten.length > 0 && !endsInSpace()) {
      rewritten.byte(bytes[at]);
    }
    hasDropped = isSoftHyphen;
  }
  if (endsInSpace()) rewritten.end--;
  rewritten.finish(row);
}
