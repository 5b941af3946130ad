import type { PictureOptions } from "../shared/pictures/options.ts";
import type { SheetOptions } from "../shared/sheet/options.ts";

export interface PdfOptions extends SheetOptions, PictureOptions {
  /** `serif`, `mono`, the name of an installed family, or a path. */
  font: string;
}
