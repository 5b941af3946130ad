// The rows that span all the columns of a first page.

import { BlockTable } from "./blocks/block_table.ts";
import { BlockWriter } from "./blocks/block_writer.ts";
import { HEADING, type Shape } from "./blocks/shape.ts";
import { totalWidth, widthsOf } from "./options/widths.ts";
import { Finisher } from "./pages/finisher.ts";
import type { Pager } from "./pages/pager.ts";
import type { RowQueue, Step } from "./pages/row_queue.ts";
import type { StoredColumn } from "./pages/stored_page.ts";
import { AT_SPACE } from "./rows/fragments.ts";
import { rowsForHeadline } from "./rows/measure.ts";
import { RowBreaker } from "./rows/row_breaker.ts";
import { columnHeight, pageOptions, type Settings } from "./settings.ts";
import { textOf } from "./text/bytes.ts";
import { stripEscapes } from "./text/escapes.ts";

const HEADLINE: Shape = { ...HEADING, level: 0, isCentred: true };

/** Sets the first page's headline, if it has one, and takes its rows from that page's columns. */
export async function makeHeadline(
  pagers: Pager[],
  settings: Settings,
): Promise<StoredColumn | undefined> {
  const { layout, measure } = settings;
  const takesTitle = layout.headline === undefined && !layout.merge;
  const lines = takesTitle ? await takeTitle(pagers[0].queue) : linesOf(layout.headline ?? "");
  const headline = await setHeadline(lines, settings);
  if (headline.count === 0) return undefined;
  const taken = rowsForHeadline(headline.count, measure);
  for (const pager of pagers) pager.setNextHeight(columnHeight(layout, taken));
  return headline;
}

/** Starts a text with a headline, for a format that knows only of columns. */
export function addGivenHeadline(blocks: BlockTable, headline: string): void {
  addHeadline(blocks, linesOf(headline));
}

/** The lines of a headline that the user has given, as nothing but text. */
function linesOf(headline: string): string[] {
  return stripEscapes(headline).split("\n").map((line) =>
    line.replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]/g, " ")
  );
}

/** Adds a headline's lines to a table. They come from no line of the input, and say 0. */
function addHeadline(blocks: BlockTable, lines: string[]): void {
  const writer = new BlockWriter(blocks, { breaksPaths: false });
  for (const line of lines) writer.flowed(line, { shape: HEADLINE, line: 0, hasGap: false });
}

/** Takes the level-1 heading that opens a text, if one does, and its underline. Returns its lines. */
async function takeTitle(queue: RowQueue): Promise<string[]> {
  const lines: string[] = [];
  for (const step = passTitle(queue, lines); !step.next().done;) await queue.load();
  queue.commit();
  return lines;
}

function* passTitle(queue: RowQueue, lines: string[]): Step {
  const { rows } = queue;
  while (!queue.skipGaps()) yield queue;
  let text = "";
  for (let row; (row = yield* queue.peek()) !== undefined; queue.at++) {
    const detail = rows.detail(row);
    if (detail?.shape.level !== 1 || detail.shape.firstPrefix.trim().replace(/^#$/, "") !== "") {
      return;
    }
    if (rows.role(row) === "rule") return void queue.at++;
    if (rows.isEmpty(row) && !rows.endsParagraph(row)) continue; // It is a row of the prefix alone.
    text += detail.text ? new TextDecoder().decode(detail.text) : textOf(rows.span(row));
    if (rows.ending(row) === AT_SPACE) text += " ";
    if (!rows.endsParagraph(row)) continue;
    lines.push(text);
    text = "";
  }
}

/** A headline's rows, centred in the width of all the columns. */
async function setHeadline(lines: string[], settings: Settings): Promise<StoredColumn> {
  const { layout, measure } = settings;
  const width = totalWidth(widthsOf(layout), layout);
  const blocks = new BlockTable();
  addHeadline(blocks, lines);
  const breaker = await RowBreaker.create(blocks, {
    align: "center",
    break: "optimal",
    overflow: "split",
    measure,
  });
  const { rows } = breaker;
  await breaker.prepare();
  breaker.addRows(Infinity, width);
  const options = { ...pageOptions(settings), isNumbered: false, refusesOverflow: false };
  new Finisher(rows, { options, origin: { label: "" } }).finish(0, rows.count);
  return { table: rows, first: 0, count: rows.count, step: 1, width };
}
