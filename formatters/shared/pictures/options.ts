import type { Option } from "../../../core/for_formats.ts";

export interface PictureOptions {
  /** A folder in and below which pictures may be read. */
  root?: string;
}

export const PICTURE_OPTIONS: Record<keyof PictureOptions, Option> = {
  root: {
    type: "string",
    placeholder: "DIR",
    description: "a folder of pictures, besides the document's own and the working one",
  },
};
