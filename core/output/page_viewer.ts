import type { Source } from "../input/source.ts";
import { rowAt, type StoredColumn, type StoredPage } from "../pages/stored_page.ts";
import { RowTable } from "../rows/row_table.ts";
import { ByteWriter } from "../text/bytes.ts";
import type { Column, Page } from "./page.ts";
import { ColumnView } from "./views.ts";

/** Pages that may be kept share a table until it holds this much text, or this many rows. */
const SHARED_TABLE_SIZE = 1 << 15;

/** A program may spread or clone a column, which takes only its own fields. */
const OWN_ROWS = {
  ...Object.getOwnPropertyDescriptor(ColumnView.prototype, "rows"),
  enumerable: true,
};

interface ViewOptions {
  shows?: string;
}

/** Makes the stored pages of one document public. */
export class PageViewer {
  readonly #source: Page["source"];
  readonly #options: ViewOptions;
  #kept = new RowTable(new ByteWriter());

  constructor(sources: readonly Source[], options: ViewOptions) {
    const { name, modified }: Page["source"] = sources.length > 1 ? { name: "" } : sources[0];
    this.#source = modified ? { name, modified } : { name };
    this.#options = options;
  }

  /** A page that is valid only as long as the stored one is. */
  passing(stored: StoredPage): Page {
    return this.#view(stored, (column) => new ColumnView(column));
  }

  /** A page that stays valid when it is kept. */
  lasting(stored: StoredPage): Page {
    const isFull = Math.max(this.#kept.text.end, this.#kept.count) > SHARED_TABLE_SIZE;
    if (isFull) this.#kept = new RowTable(new ByteWriter());
    return this.#view(
      stored,
      (column) => Object.defineProperty(new ColumnView(this.#keep(column)), "rows", OWN_ROWS),
    );
  }

  #view(stored: StoredPage, viewOf: (column: StoredColumn) => Column): Page {
    const { number, layout, language, measure, document, bands } = stored;
    const { shows } = this.#options;
    const columns = stored.columns.map(viewOf);
    const page: { -readonly [Field in keyof Page]: Page[Field] } = {
      number,
      source: this.#source,
      columns,
      layout,
    };
    if (language) page.language = language;
    if (document && !layout.merge) page.document = document;
    if (bands[0].isHeadline) {
      page.headline = viewOf(bands[0].columns[0]).rows.filter(({ kind }) => kind !== "blank");
    }
    if (shows === "bands") {
      page.bands = bands.map((band) => ({
        columns: band.columns === stored.columns ? columns : band.columns.map(viewOf),
        spans: band.spans,
      }));
    }
    if (measure) page.measure = measure;
    return page;
  }

  #keep(column: StoredColumn): StoredColumn {
    const table = this.#kept;
    const first = table.count;
    for (let line = 0; line < column.count; line++) {
      table.addWithText(column.table, rowAt(column, line));
    }
    return { table, first, count: column.count, step: 1, width: column.width };
  }
}
