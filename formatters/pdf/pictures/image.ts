// Pictures as a PDF holds them.

import { dataAddressOf } from "../../shared/pictures/addresses.ts";
import type { Prepared } from "../../shared/pictures/gallery.ts";
import type { Gif } from "../../shared/pictures/gif.ts";
import type { Jpeg } from "../../shared/pictures/jpeg.ts";
import type { PictureFile } from "../../shared/pictures/picture_file.ts";
import { checkRows, type Png, readPng } from "../../shared/pictures/png.ts";
import type { Rasterizer } from "../../shared/pictures/rasterizer.ts";
import { uprightSizeOf } from "../../shared/pictures/sizes.ts";
import { textOf } from "../../shared/pictures/svg.ts";
import { hexOf } from "./hex.ts";
import { coloursOf, type Samples, samplesOf } from "./png_samples.ts";
import { withFonts } from "./svg_fonts.ts";
import { withPlainLabels } from "./svg_labels.ts";

/** An SVG gets up to 384 pixels to the inch. A small one gets more, as it may be enlarged. */
const SVG_PIXELS = { zoom: 4, least: 800, most: 2e6 };
const BITMAP_PIXELS = { zoom: 1, least: 1, most: 12e6 };
const JPEG_SPACES: Record<number, string> = { 1: "Gray", 3: "RGB", 4: "CMYK" };

export interface Image extends Prepared {
  /** That of its file, by which it is known again in another document. */
  digest: string;
  colours: Samples;
  opacity?: Samples;
  /** As that of a `Jpeg`. */
  orientation?: number;
}

type Content = Omit<Image, "digest">;

export async function imageOf(file: PictureFile, rasterizer: Rasterizer): Promise<Image> {
  const digest = hexOf(new Uint8Array(await crypto.subtle.digest("SHA-256", file.bytes)));
  return { ...await contentOf(file, rasterizer), digest };
}

async function contentOf(file: PictureFile, rasterizer: Rasterizer): Promise<Content> {
  if (file.type === "jpeg") return jpegImage(file);
  if (file.type === "png" && !file.isInterlaced) {
    return await pngImage(file);
  }
  if (file.type === "png") await checkRows(file);
  const drawing = file.type === "svg+xml"
    ? { ...withFonts(withPlainLabels(textOf(file))), ...SVG_PIXELS }
    : { svg: svgAround(file), fonts: [], ...BITMAP_PIXELS };
  const { width, height, png } = await rasterizer.draw(drawing);
  const colours = await coloursOf(readPng(png));
  return { width, height, bytes: colours.data.length, colours };
}

async function pngImage(png: Png): Promise<Content> {
  const [colours, opacity] = await samplesOf(png);
  const bytes = colours.data.length + (opacity?.data.length ?? 0);
  return { width: png.width, height: png.height, bytes, colours, opacity };
}

function jpegImage({ bytes, width, height, channels, isInverted, orientation }: Jpeg): Content {
  const entries = `/Width ${width}/Height ${height}/BitsPerComponent 8/Filter/DCTDecode` +
    `/ColorSpace/Device${JPEG_SPACES[channels]}${isInverted ? "/Decode[1 0 1 0 1 0 1 0]" : ""}`;
  const size = uprightSizeOf({ width, height, orientation });
  return { ...size, bytes: bytes.length, colours: { entries, data: bytes }, orientation };
}

/** The bitmaps that a PDF cannot take as they are, the library for SVG can decode. */
function svgAround(file: Png | Gif): string {
  const { x, y, width, height } = file.type === "gif" ? file.frame : { ...file, x: 0, y: 0 };
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${file.width}" height="${file.height}">` +
    `<image x="${x}" y="${y}" width="${width}" height="${height}" preserveAspectRatio="none" ` +
    `href="${dataAddressOf(file)}"/></svg>`;
}
