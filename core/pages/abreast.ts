// Merged sources whose nth paragraphs all start on one row, as a text and its translation should.

import { fillColumn } from "./column.ts";
import type { Pager } from "./pager.ts";
import type { Step } from "./row_queue.ts";
import type { StoredBand } from "./stored_page.ts";

/** One source's part of a page. */
interface Side {
  pager: Pager;
  /** The line of each row that has been taken, by its place in the queue. A gap has none. */
  lines: number[];
  /** Whether its paragraph goes on, from the last page or to the next. */
  isInParagraph: boolean;
}

/** Fills the pages of several sources together, a paragraph of each at a time. */
export class Abreast {
  readonly #sides: Side[];

  constructor(pagers: readonly Pager[]) {
    this.#sides = pagers.map((pager) => ({ pager, lines: [], isInParagraph: false }));
  }

  /** The one band of the next page, or `undefined` when there is no next page. */
  *take(): Step<StoredBand[] | undefined> {
    const sides = this.#sides;
    const { height } = sides[0].pager.options;
    for (const side of sides) side.lines = [];
    let used = 0;
    while (used < height) {
      const goesOn = sides.some(({ isInParagraph }) => isInParagraph);
      const start = goesOn ? used : yield* this.#startParagraphs(used);
      const end = start === undefined ? undefined : yield* this.#takeParagraphs(start);
      if (end === undefined) break;
      used = end;
      if (sides.some(({ isInParagraph }) => isInParagraph)) break;
    }
    // A tall row may have found no room under a headline.
    if (used === 0 && !sides.some(({ isInParagraph }) => isInParagraph)) return undefined;
    return [{ columns: sides.map(({ pager, lines }) => pager.commitOnLines(lines)), spans: false }];
  }

  /** Passes what comes between paragraphs. Returns the line for the next ones, if they have one here. */
  *#startParagraphs(used: number): Step<number | undefined> {
    let hasGap = false;
    let endsPage = false;
    let needed = 0;
    for (const { pager: { queue, options } } of this.#sides) {
      const { rows } = queue;
      let row;
      for (; (row = yield* queue.peek()) !== undefined; queue.at++) {
        if (!rows.isGap(row) && !rows.isPageBreak(row)) break;
        hasGap ||= rows.isGap(row);
        endsPage ||= rows.isPageBreak(row);
      }
      // A heading needs room for an underline, a gap and the first rows of its text.
      if (row !== undefined) {
        needed = Math.max(needed, rows.staysWithNext(row) ? 3 + options.keep : 1);
      }
    }
    const start = used > 0 && hasGap ? used + 1 : used;
    const isFull = endsPage || start + needed > this.#sides[0].pager.options.height;
    if (needed === 0 || used > 0 && isFull) return undefined;
    for (const side of this.#sides) side.isInParagraph = true;
    return start;
  }

  /** Takes what fits of each paragraph. Returns the line after the longest, unless they must wait. */
  *#takeParagraphs(start: number): Step<number | undefined> {
    const taken: { side: Side; first: number; goesOn: boolean }[] = [];
    for (const side of this.#sides.filter(({ isInParagraph }) => isInParagraph)) {
      const { queue, options: { height, widths: [width], keep, sparesFootItsHyphen } } = side.pager;
      const first = queue.at;
      const room = height - start;
      const count = yield* countParagraph(side.pager, room + 1);
      taken.push({ side, first, goesOn: count > room });
      if (count <= room) {
        queue.at += count;
        continue;
      }
      const rest = { height: room, width, nextWidth: width, keep, isPageFoot: sparesFootItsHyphen };
      if (!(yield* fillColumn(queue, rest)).isStranding || start === 0) continue;
      for (const { side, first } of taken) side.pager.queue.at = first;
      return undefined;
    }
    let end = start;
    for (const { side, first, goesOn } of taken) {
      const { at } = side.pager.queue;
      for (let place = first; place < at; place++) side.lines[place] = start + place - first;
      side.isInParagraph = goesOn;
      end = Math.max(end, start + at - first);
    }
    return end;
  }
}

/** How many rows the next paragraph has, up to `most`. Where gaps part paragraphs, a stanza is one. */
function* countParagraph({ queue, options }: Pager, most: number): Step<number> {
  const { rows } = queue;
  for (let count = 0; count < most; count++) {
    const row = yield* queue.peek(count);
    if (row === undefined || rows.isGap(row) || rows.isPageBreak(row)) return count;
    if (!options.hasGaps && rows.endsParagraph(row)) return count + 1;
  }
  return most;
}
