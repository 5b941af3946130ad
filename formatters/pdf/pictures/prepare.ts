import type { Prepare } from "../../shared/pictures/gallery.ts";
import type { Image } from "./image.ts";

/** The decoders are loaded only for a document that has a picture. */
export const prepareImage: Prepare<Image> = async (file, rasterizer) =>
  await (await import("./image.ts")).imageOf(file, rasterizer);
