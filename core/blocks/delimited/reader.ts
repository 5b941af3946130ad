import { type Remark, SourceError } from "../../errors.ts";
import { loadRecordParser, type ParseRecords } from "../../libraries/papaparse.ts";
import { ByteWriter } from "../../text/bytes.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { markOf, NO_MARK } from "../../text/marks.ts";
import type { BlockTable } from "../block_table.ts";
import { BlockWriter } from "../block_writer.ts";
import { MOST_BYTES } from "../markdown/limits.ts";
import { COLUMN_GAP, HEADING, RAGGED, type Shape } from "../shape.ts";
import { cellOf } from "./cells.ts";
import { delimiterOf } from "./delimiter.ts";
import { type Grid, gridOf, type GridRow, widthOf } from "./grid.ts";
import { BLANKS, type Delimiter, readRecords } from "./records.ts";

/** The size of a spreadsheet. A row or a column takes far more memory than its text. */
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
/** The first line with which a file may tell Excel its delimiter. */
const NAMED_DELIMITER = /^"?sep=([^\w\s"]|\t)"?(?=\n)/i;

const BOLD = markOf({ bold: true });
const TITLE: Shape = { ...HEADING, level: 1, leads: true };
const SUBTITLE: Shape = { ...RAGGED, staysWithNext: true, leads: true };
const CELLS: Shape = { ...RAGGED, role: "table", setting: "cells", group: 1 };

/** See `ReadOptions`. */
interface DelimitedOptions {
  label: string;
  takesHeadline?: boolean;
  warn(remark: Remark): void;
}

/** Reads fields as one table. It holds them to the end, as the last may widen a column. */
export class DelimitedReader {
  readonly holdsAll = true;
  widest = 0;
  readonly #writer: BlockWriter;
  readonly #options: DelimitedOptions;
  #source = new ByteWriter();

  constructor(blocks: BlockTable, options: DelimitedOptions) {
    const { takesHeadline } = options;
    this.#writer = new BlockWriter(blocks, { breaksPaths: false, takesHeadline });
    this.#options = options;
  }

  push(chunk: Uint8Array): void {
    if (this.#source.length + chunk.length > MOST_BYTES) {
      throw this.#refusal(`${MOST_BYTES >> 20} MB`);
    }
    this.#source.append(chunk);
  }

  async end(): Promise<void> {
    const parse = await loadRecordParser();
    // The semicolons in a terminal's escapes would divide fields, and the parser would drop a BOM.
    const whole = stripEscapes(decodeLosslessly(this.#source.take())).replaceAll("\ufeff", "");
    this.#source = new ByteWriter();
    const text = whole.replace(NAMED_DELIMITER, "");
    const delimiter = NAMED_DELIMITER.exec(whole)?.[1] ??
      delimiterOf(text, { parse, label: this.#options.label });
    const hasHead = delimiter !== BLANKS;
    const grid = gridOf(this.#records(text, { parse, delimiter }), { hasHead });
    this.#setTitle(grid);
    this.#setTable(grid, { hasHead });
  }

  #records(text: string, reading: { parse: ParseRecords; delimiter: Delimiter }): GridRow[] {
    const { label: source, warn } = this.#options;
    const records: GridRow[] = [];
    let hasWarned = false;
    readRecords(text, {
      ...reading,
      take: ({ fields, line, isMisquoted }) => {
        // Files with tabs are mostly written without any quoting.
        if (isMisquoted && !hasWarned && reading.delimiter !== "\t") {
          warn({
            source,
            text: `line ${line} has a stray quotation mark, and is read without quoting`,
          });
          hasWarned = true;
        }
        const cells = fields.map(cellOf);
        while (cells.at(-1) === "") cells.pop();
        if (cells.length > MOST_COLUMNS) throw this.#refusal(`${MOST_COLUMNS} columns`);
        if (cells.length > 0) records.push({ text: cells.join("\t"), line });
        if (records.length > MOST_ROWS) throw this.#refusal(`${MOST_ROWS} rows`);
      },
    });
    return records;
  }

  #setTitle({ title }: Grid): void {
    for (const [index, { text, line }] of title.entries()) {
      const words = text.replaceAll("\v", " ");
      const shape = index > 0 ? SUBTITLE : { ...TITLE, anchor: this.#writer.anchors.of(words) };
      this.#writer.flowed(index > 0 ? words : bold(words), { shape, line, hasGap: false });
      this.widest = Math.max(this.widest, widthOf(words));
    }
  }

  #setTable({ title, rows, aligns, widths }: Grid, { hasHead }: { hasHead: boolean }): void {
    const table = { aligns, length: rows.length, hasHead };
    const shape = { ...CELLS, table, tableRow: 0 };
    for (const [tableRow, { text, line }] of rows.entries()) {
      const isHead = hasHead && tableRow === 0;
      this.#writer.line(isHead ? text.replace(/[^\t\v]+/g, bold) : text, {
        shape: { ...shape, tableRow, staysWithNext: isHead && rows.length > 1 },
        line,
        hasGap: tableRow === 0 && title.length > 0,
        keepsTabs: true,
      });
    }
    const width = widths.reduce((sum, own) => sum + COLUMN_GAP + own, -COLUMN_GAP);
    this.widest = Math.max(this.widest, width);
  }

  #refusal(limit: string): SourceError {
    const text =
      `is over the limit of ${limit} for a table; \`paragraphs\` verbatim reads it as lines`;
    return new SourceError({ source: this.#options.label, text });
  }
}

function bold(text: string): string {
  return BOLD + text + NO_MARK;
}
