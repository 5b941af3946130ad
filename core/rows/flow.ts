import { ByteWriter, type Span, textOf } from "../text/bytes.ts";
import { cellsOf } from "../text/ruler.ts";
import { ESCAPE, SOFT_HYPHEN } from "../text/traits.ts";
import { bytesOf, truncated, withoutSoftHyphens } from "./edits.ts";
import { AT_END, AT_HYPHEN, type Breaker, type Rules } from "./fragments.ts";
import type { Glue } from "./glue.ts";
import type { Hyphenator } from "./hyphenator.ts";
import { isInCells, type Measure, styledWidth } from "./measure.ts";
import type { Passage } from "./passage.ts";
import { Splitter } from "./splitter.ts";
import type { Overflow } from "./verbatim.ts";

/** The most rows in a run that end in a hyphen. */
const LONGEST_RUN = 2;
/** The last rows of a window are chosen again with the next, which sees what follows them. */
const OVERLAP = 8;

export interface FlowOptions {
  breaker: Breaker;
  measure: Measure;
  hyphenator?: Hyphenator;
  glue?: Glue;
  overflow: Overflow;
}

/** Breaks flowed text into rows: it splits it into fragments, and has a breaker choose among them. */
export class Flow {
  readonly #passage: Passage;
  readonly #options: FlowOptions;
  readonly #splitter: Splitter;
  readonly #edited = new ByteWriter();

  constructor(passage: Passage, options: FlowOptions) {
    const { measure, hyphenator, glue, overflow } = options;
    const overhangs = overflow === "overhang";
    const cutsWords = overflow !== "truncate" && !overhangs;
    this.#passage = passage;
    this.#options = options;
    this.#splitter = new Splitter(passage, { measure, hyphenator, glue, cutsWords, overhangs });
  }

  /** Makes some of the passage's rows. It makes none if it must first see more text. */
  addRows(): void {
    const { breaker } = this.#options;
    const rules = this.#rules();
    const splitter = this.#splitter;
    const { fragments } = splitter;
    splitter.split();
    const isWhole = fragments.endings[fragments.count] === AT_END;
    if (breaker.looksAhead && !isWhole && !splitter.isFull) return;

    const breaks = breaker.breaks(fragments, rules);
    const settled = isWhole ? breaks.length : this.#countSettled(breaks, rules);
    for (let index = 0; index < settled; index++) this.#cut(breaks[index - 1] ?? 0, breaks[index]);
  }

  #rules(): Rules {
    const { measure, hyphenator } = this.#options;
    const { isJustified, laterRoom, carry, shape } = this.#passage;
    return {
      width: laterRoom,
      filling: !isJustified ? "ragged" : isInCells(measure) ? "cells" : "smooth",
      stretch: measure.stretch,
      // A line of verse is better a little tight than turned over.
      shrink: isJustified || shape.role === "verse" ? measure.shrink : 0,
      longestRun: hyphenator ? LONGEST_RUN : Infinity,
      run: carry?.hyphenRun ?? 0,
      foot: carry?.foot ?? 0,
      isEven: shape.isCentred && shape.role === "heading" && !isInCells(measure),
    };
  }

  /** How many rows of an unfinished paragraph later text cannot change. */
  #countSettled(breaks: number[], rules: Rules): number {
    const { fragments } = this.#splitter;
    let settled = breaks.length - (this.#options.breaker.looksAhead ? OVERLAP : 1);
    // A row is settled only once a fragment is seen that it has no room for.
    while (
      settled > 0 && !fragments.isBeyondReach(breaks[settled - 2] ?? 0, fragments.count, rules)
    ) {
      settled--;
    }
    return settled;
  }

  /** Makes the row between two boundaries. */
  #cut(from: number, to: number): void {
    const passage = this.#passage;
    const { rows, room, carry } = passage;
    const { fragments, offsets, nexts, overflows, wordSoFar, emphases, seen } = this.#splitter;
    const ending = fragments.endings[to];
    const end = offsets[to];
    const width = fragments.rights[to] - (from > 0 ? fragments.lefts[from] : 0);
    const row = passage.cut(end, nexts[to], width, ending);
    if (seen & ESCAPE) rows.setStyled(row);
    if (width > room + 1e-3) rows.setJustified(row); // Even a last row, if it has to shrink.

    for (let at = from + 1; at <= to; at++) if (overflows[at]) rows.setOverflowed(row);
    if (rows.hasOverflowed(row) || seen & SOFT_HYPHEN) this.#edit(row, room);
    passage.carry = {
      wordSoFar: wordSoFar[to],
      hyphenRun: ending === AT_HYPHEN ? Math.min((carry?.hyphenRun ?? 0) + 1, LONGEST_RUN) : 0,
      foot: Math.max((carry?.foot ?? 0) - 1, 0),
      emphasis: emphases[to],
      prefixSoFar: 0,
    };
  }

  /** Drops a row's soft hyphens, or what is to be truncated, and finds its true width. */
  #edit(row: number, room: number): void {
    const passage = this.#passage;
    const { rows } = passage;
    const out = this.#edited;
    out.recycle();
    let text = rows.span(row);
    if (this.#splitter.seen & SOFT_HYPHEN) text = withoutSoftHyphens(text, out);
    if (rows.hasOverflowed(row) && this.#options.overflow === "truncate") {
      text = truncated(text, { cells: room, out });
      for (let cells = room - 1; cells > 0 && this.#widthOf(text, "") > room; cells--) {
        text = truncated(text, { cells, out });
      }
    }
    rows.setWidth(row, this.#widthOf(text, rows.ending(row) === AT_HYPHEN ? "-" : ""));
    if (text.slab !== passage.slab) passage.replaceText(row, bytesOf(text));
  }

  #widthOf(text: Span, hyphen: string): number {
    const { measure } = this.#options;
    if (this.#splitter.isInCells) return cellsOf(text) + hyphen.length;
    const { shape, carry } = this.#passage;
    return styledWidth(textOf(text) + hyphen, { measure, shape, emphasis: carry?.emphasis ?? 0 });
  }
}
