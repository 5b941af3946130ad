// Draws SVG on a thread of its own, which can be stopped if a drawing takes too long.

import { RUNTIME } from "../runtime/mod.ts";
import { Resvg, startResvg } from "./resvg.ts";

/** See `WORKER` in core/parallel/worker.ts. */
export const WORKER = { url: import.meta.url, name: "paperize rasterizer" };

export interface Drawing {
  svg: string;
  /** The first stands in for any that the drawing names and does not get. */
  fonts: Uint8Array[];
  /** Pixels for each of its own, or more if its longer side would have under `least`. */
  zoom: number;
  least: number;
  /** The most pixels in all. */
  most: number;
}

/** A drawing's own size, and its pixels on white paper. */
export interface Raster {
  width: number;
  height: number;
  png: Uint8Array<ArrayBuffer>;
}

/** A `crash`, such as for want of memory, leaves the worker of no more use. */
export type Outcome = Raster | "refusal" | "crash";

/** CSS has so many pixels to the inch, and this size of type if none is given. */
const DPI = 96;
const USUAL_FONT_SIZE = 16;
const LONGEST_SIDE = 4096;

function draw({ svg, fonts, zoom, least, most }: Drawing): Raster {
  const font = { fontBuffers: fonts, defaultFontSize: USUAL_FONT_SIZE };
  const options = { dpi: DPI, languages: ["en"], font };
  const measured = new Resvg(svg, { ...options, font: { ...font, fontBuffers: [] } });
  const { width, height } = measured;
  measured.free();
  const longer = Math.max(width, height);
  const value = Math.round(
    longer * Math.min(
      Math.max(zoom, least / longer),
      LONGEST_SIDE / longer,
      Math.sqrt(most / (width * height)),
    ),
  );
  const fitTo = { mode: width >= height ? "width" : "height", value } as const;
  const drawing = new Resvg(svg, { ...options, fitTo, background: "white" });
  const image = drawing.render();
  const png = image.asPng() as Uint8Array<ArrayBuffer>;
  image.free();
  drawing.free();
  return { width, height, png };
}

const parent = RUNTIME.parentOf<Drawing, Outcome>(WORKER.name);
if (parent) {
  const started = startResvg();
  parent.onMessage(async (drawing) => {
    await started;
    try {
      parent.send(draw(drawing));
    } catch (error) {
      const isCrash = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      parent.send(isCrash ? "crash" : "refusal");
    }
  });
}
