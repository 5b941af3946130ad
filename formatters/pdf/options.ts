import type { SheetOptions } from "../sheet/options.ts";

export interface PdfOptions extends SheetOptions {
  /** `serif`, `mono` or a path. */
  font: string;
}
