// The public page model, as views of row tables. An object is made for a row only if one is asked for.

import type { Role } from "../blocks/shape.ts";
import type { Source } from "../input/source.ts";
import { rowAt, type StoredColumn, type StoredPage } from "../pages/stored_page.ts";
import { AT_END, type Ending } from "../rows/fragments.ts";
import { type Detail, RowTable, styleOf } from "../rows/row_table.ts";
import { ByteWriter, decode, encode, textOf } from "../text/bytes.ts";
import { ESCAPES } from "../text/escapes.ts";
import type { Column, Page, Row } from "./page.ts";

const ENDINGS: readonly Row["ending"][] = ["space", "hyphen", "cut", "end"];
const WORDS = new RegExp(`(?:${ESCAPES.source}|[^ \\t])+`, "g");

/** Pages that may be kept share a table until it holds this much text, or this many rows. */
const SHARED_TABLE_SIZE = 1 << 15;

/** A row of a table. Its strings are made when they are asked for. */
export class RowView implements Row {
  width = 0;
  line = 0;
  #table!: RowTable;
  #row = 0;
  #text: string | undefined;

  /** Turns the view to a row. A built-in format has one view, and turns it to each row in turn. */
  show(table: RowTable, row: number): this {
    this.#table = table;
    this.#row = row;
    this.#text = undefined;
    this.width = table.width(row);
    this.line = table.line(row);
    return this;
  }

  get text(): string {
    return this.#text ??= textOf(this.#table.span(this.#row));
  }

  get prefix(): string {
    const start = this.#table.start(this.#row);
    return decode(this.#table.slab.bytes, start, start + this.#table.prefixLength(this.#row));
  }

  get words(): string[] {
    const text = this.#table.isNumbered(this.#row) ? this.text.replace(/^ *\d+/, "") : this.text;
    return text.match(this.#table.isStyled(this.#row) ? WORDS : /[^ \t]+/g) ?? [];
  }

  get endsParagraph(): boolean {
    return this.#table.endsParagraph(this.#row);
  }

  get kind(): Row["kind"] {
    return this.#table.kind(this.#row) as Row["kind"];
  }

  get ending(): Row["ending"] {
    return ENDINGS[this.#table.ending(this.#row)];
  }

  get align(): Row["align"] {
    return this.#table.align(this.#row);
  }

  get role(): Role {
    return this.#table.role(this.#row);
  }

  toJSON(): Row {
    const { text, words, width, line, endsParagraph, kind, ending, align, prefix, role } = this;
    return { text, words, width, line, endsParagraph, kind, ending, align, prefix, role };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Row {
    return this.toJSON();
  }

  /** What the engine knows of a row beyond its public fields, if it is the engine's own. */
  static detailOf(row: Row): Detail | undefined {
    return #table in row ? row.#table.detail(row.#row) : undefined;
  }

  /** Any row as a row of a table. One that a program has built is added to `spare`. */
  static locate(row: Row, spare: RowTable): { table: RowTable; row: number } {
    if (#table in row) return { table: row.#table, row: row.#row };
    return { table: spare, row: addBuiltRow(spare, row) };
  }
}

/** A column of a table. It serves as it is for a format that keeps no page. */
class ColumnView implements Column {
  readonly width: number;
  readonly #stored: StoredColumn;
  #rows: readonly Row[] | undefined;

  constructor(stored: StoredColumn) {
    this.width = stored.width;
    this.#stored = stored;
  }

  get rows(): readonly Row[] {
    const stored = this.#stored;
    return this.#rows ??= Array.from(
      { length: stored.count },
      (_, line) => new RowView().show(stored.table, rowAt(stored, line)),
    );
  }

  set rows(rows: readonly Row[]) {
    this.#rows = rows;
  }

  /** Once its rows have been handed out, a program may have changed the list. */
  static stored(column: Column): StoredColumn | undefined {
    return #stored in column && !column.#rows ? column.#stored : undefined;
  }
}

/** A program may spread or clone a column, which takes only its own fields. */
const OWN_ROWS = {
  ...Object.getOwnPropertyDescriptor(ColumnView.prototype, "rows"),
  enumerable: true,
};

/** What a page says of the sources that it came from. */
function describe(sources: readonly Source[]): Page["source"] {
  if (sources.length > 1) return { name: "" };
  const [{ name, modified }] = sources;
  return modified ? { name, modified } : { name };
}

/** Makes the stored pages of one document public. */
export class PageViewer {
  readonly #source: Page["source"];
  readonly #measure: Page["measure"];
  #kept = new RowTable(new ByteWriter());

  constructor(sources: readonly Source[], measure: Page["measure"]) {
    this.#measure = measure;
    this.#source = describe(sources);
  }

  /** A page that is valid only as long as the stored one is. */
  passing({ number, columns, headline, layout, language }: StoredPage): Page {
    const views = columns.map((column) => new ColumnView(column));
    let page: Page = { number, source: this.#source, columns: views, layout };
    if (language) page = { ...page, language };
    if (headline) page = { ...page, headline: new ColumnView(headline).rows };
    return this.#measure ? { ...page, measure: this.#measure } : page;
  }

  /** A page that stays valid when it is kept. */
  lasting(stored: StoredPage): Page {
    const isFull = Math.max(this.#kept.text.end, this.#kept.count) > SHARED_TABLE_SIZE;
    if (isFull) this.#kept = new RowTable(new ByteWriter());
    const page = this.passing({
      ...stored,
      columns: stored.columns.map((column) => this.#keep(column)),
    });
    for (const column of page.columns) Object.defineProperty(column, "rows", OWN_ROWS);
    return page;
  }

  #keep(column: StoredColumn): StoredColumn {
    const table = this.#kept;
    const first = table.count;
    for (let line = 0; line < column.count; line++) {
      addWithText(table, column.table, rowAt(column, line));
    }
    return { table, first, count: column.count, step: 1, width: column.width };
  }
}

/** Any column as rows of a table. A formatter may be given rows that a program has built or changed. */
export function storedColumn(column: Column): StoredColumn {
  const stored = ColumnView.stored(column);
  if (stored) return stored;
  const table = new RowTable(new ByteWriter());
  for (const row of column.rows) {
    const place = RowView.locate(row, table);
    if (place.table !== table) addWithText(table, place.table, place.row);
  }
  return { table, first: 0, count: table.count, step: 1, width: column.width };
}

/** The rows of a column, as one view that turns to each of them. Nobody may keep it. */
export function* eachRow(column: Column): Generator<RowView> {
  const stored = storedColumn(column);
  const view = new RowView();
  for (let line = 0; line < stored.count; line++) {
    yield view.show(stored.table, rowAt(stored, line));
  }
}

/** How many rows a column has. */
export function countRows(column: Column): number {
  return ColumnView.stored(column)?.count ?? column.rows.length;
}

/** Whether a column is the engine's own, and nobody has had its rows. */
export function isUntouched(column: Column): boolean {
  return ColumnView.stored(column) !== undefined;
}

function addWithText(table: RowTable, from: RowTable, row: number): void {
  table.addCopy(from, row, table.text.end - from.start(row));
  table.text.copy(from.slab, from.start(row), from.end(row));
}

function addBuiltRow(table: RowTable, row: Row): number {
  const { text, prefix = "", width, line, kind, align, endsParagraph, role = "body" } = row;
  const start = table.text.end;
  const named = ENDINGS.indexOf(row.ending);
  const ending = named >= 0 ? named as Ending : endsParagraph === false ? 0 : AT_END;
  table.text.text(text);
  const added = table.add(
    start,
    table.text.end,
    width,
    styleOf({ kind, align, role }),
    ending,
  );
  table.setText(added, start, table.text.end, encode(prefix).length);
  table.setLine(added, line);
  table.setStyled(added);
  return added;
}
