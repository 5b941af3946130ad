import type { Shape, Table } from "../blocks/shape.ts";
import type { Ending } from "./fragments.ts";

/** What only some rows have. `output/meaning.ts` makes their public fields of it. */
export interface Detail {
  shape: Shape;
  /** What goes before the text, once the row is on a page. */
  prefix: string;
  /** The text, if it is not just what the block has. */
  text?: Uint8Array;
  /** Once it is on a page: what follows its prefix, with the marks that its text has lost. */
  marked?: string;
  /** Whether its block begins with it. */
  isFirst?: boolean;
  cells?: readonly StoredCell[];
  /** See `Row` for these. */
  ornament?: "rule" | "prefix";
  spaces?: number;
  height?: number;
  fit?: Fit;
  isRepeated?: boolean;
}

/** The room and the type of a block that is not set as the rest of its column is. */
export interface Fit {
  /** The width that it has, in the column's cells. It may be more than the column's. */
  readonly width: number;
  /** The size of its type, beside the usual one. Its own cells differ by as much. */
  readonly scale: number;
}

/** What one row has of a table's cell. */
export interface StoredCell {
  column: number;
  start: number;
  width: number;
  align: Table["aligns"][number];
  /** The text, with its marks. */
  marked: string;
  ending: Ending;
}
