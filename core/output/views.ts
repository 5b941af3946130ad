// The public page model, as views of row tables. An object is made for a row only if one is asked for.

import type { Role } from "../blocks/shape.ts";
import { rowAt, type StoredColumn } from "../pages/stored_page.ts";
import { AT_END, type Ending } from "../rows/fragments.ts";
import { RowTable, styleOf } from "../rows/row_table.ts";
import { ByteWriter, decode, encode, textOf } from "../text/bytes.ts";
import { ESCAPES } from "../text/escapes.ts";
import { ENDINGS, type Meaning, meaningOf } from "./meaning.ts";
import type { Column, Row } from "./page.ts";

const WORDS = new RegExp(`(?:${ESCAPES.source}|[^ \\t])+`, "g");

/** A row of a table. Its strings are made when they are asked for. */
export class RowView implements Row {
  width = 0;
  line = 0;
  #table!: RowTable;
  #row = 0;
  #text: string | undefined;
  #meaning: Meaning | undefined;

  /** Turns the view to a row. A built-in format has one view, and turns it to each row in turn. */
  show(table: RowTable, row: number): this {
    this.#table = table;
    this.#row = row;
    this.#text = undefined;
    this.#meaning = undefined;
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

  get #own(): Meaning {
    return this.#meaning ??= meaningOf(this.#table, this.#row);
  }

  get runs(): Row["runs"] {
    return this.#own.runs;
  }

  get spaces(): Row["spaces"] {
    return this.#own.spaces;
  }

  get block(): Row["block"] {
    return this.#own.block;
  }

  get opens(): Row["opens"] {
    return this.#own.opens;
  }

  get number(): Row["number"] {
    return this.#own.number;
  }

  get marker(): Row["marker"] {
    return this.#own.marker;
  }

  get signs(): Row["signs"] {
    return this.#own.signs;
  }

  get cells(): Row["cells"] {
    return this.#own.cells;
  }

  get ornament(): Row["ornament"] {
    return this.#own.ornament;
  }

  get isRepeated(): Row["isRepeated"] {
    return this.#own.isRepeated;
  }

  get height(): Row["height"] {
    return this.#own.height;
  }

  get fit(): Row["fit"] {
    return this.#own.fit;
  }

  toJSON(): Row {
    const { text, words, width, line, endsParagraph, kind, ending, align, prefix, role } = this;
    const row = { text, words, width, line, endsParagraph, kind, ending, align, prefix, role };
    return Object.assign(row, this.#own);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Row {
    return this.toJSON();
  }

  /** Any row as a row of a table. One that a program has built is added to `spare`. */
  static locate(row: Row, spare: RowTable): { table: RowTable; row: number } {
    if (#table in row) return { table: row.#table, row: row.#row };
    return { table: spare, row: addBuiltRow(spare, row) };
  }
}

/** A column of a table. It serves as it is for a format that keeps no page. */
export class ColumnView implements Column {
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

/** Any column as rows of a table. A formatter may be given rows that a program has built or changed. */
export function storedColumn(column: Column): StoredColumn {
  const stored = ColumnView.stored(column);
  if (stored) return stored;
  const table = new RowTable(new ByteWriter());
  for (const row of column.rows) {
    const place = RowView.locate(row, table);
    if (place.table !== table) table.addWithText(place.table, place.row);
  }
  return { table, first: 0, count: table.count, step: 1, width: column.width };
}

/** The rows of a column. Those of the engine's own come as one view, which nobody may keep. */
export function* eachRow(column: Column): Generator<Row> {
  const stored = ColumnView.stored(column);
  if (!stored) return yield* column.rows;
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
