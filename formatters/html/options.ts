import type { PictureOptions } from "../shared/pictures/options.ts";
import type { SheetOptions } from "../shared/sheet/options.ts";

export type HtmlOptions = SheetOptions & PictureOptions;
