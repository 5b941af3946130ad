// Pictures are embedded as they are. A browser lets an SVG that is shown as a picture run no script
// and load nothing.

import type { Page, RenderContext, StyledRun } from "../../core/mod.ts";
import { escapeHtml } from "../shared/markup.ts";
import { dataAddressOf } from "../shared/pictures/addresses.ts";
import type { Prepare, Prepared } from "../shared/pictures/gallery.ts";
import { PagePictures } from "../shared/pictures/measure.ts";
import { uprightSizeOf } from "../shared/pictures/sizes.ts";
import { textOf } from "../shared/pictures/svg.ts";
import type { HtmlOptions } from "./options.ts";
import { rounded } from "./paper.ts";

/** An SVG is drawn only to learn its size, and that it is sound. */
const TRIAL = { fonts: [], zoom: 1, least: 1, most: 1e5 };

interface Image extends Prepared {
  file: { type: string; bytes: Uint8Array };
}

export const prepareImage: Prepare<Image> = async (file, rasterizer) => {
  if (file.type === "png") await (await import("../shared/pictures/png.ts")).checkRows(file);
  const { width, height } = file.type === "svg+xml"
    ? await rasterizer.draw({ ...TRIAL, svg: textOf(file) })
    : uprightSizeOf(file);
  return { width, height, bytes: file.bytes.length, file: { type: file.type, bytes: file.bytes } };
};

/** The room that a picture has: in its row's own cells, and in rows. */
export interface Room {
  width: number;
  rows: number;
}

/** Makes the elements of pictures. However often one is shown, its bytes are there twice at most. */
export class Pictures {
  readonly #found: PagePictures<Image>;
  readonly #shown = new Set<Image>();
  /** The classes of those that have been shown again, and the rules that have yet to be written. */
  readonly #classes = new Map<Image, string>();
  #rules = "";

  constructor(job: { options: HtmlOptions } & RenderContext) {
    this.#found = new PagePictures(prepareImage, job);
  }

  async turnTo(page: Page): Promise<void> {
    await this.#found.turnTo(page);
  }

  /** The element of a run that has a `picture`. It reaches up from the foot of its row. */
  elementOf({ image, picture }: StyledRun, room: Room): string {
    const { width, height, text } = picture!;
    const found = this.#found.get(image!);
    if (!found) return `<em>[${escapeHtml(text)}]</em>`;
    const scale = Math.min(1, room.width / width, room.rows / height);
    const style = `width: ${rounded(scale * width)}ch; --rows: ${rounded(scale * height)}`;
    const label = escapeHtml(text);
    if (this.#shown.has(found)) {
      const name = this.#classOf(found);
      return `<span class="picture ${name}" role="img" aria-label="${label}" style="${style}"></span>`;
    }
    this.#shown.add(found);
    return `<img class="picture" alt="${label}" style="${style}" src="${
      dataAddressOf(found.file)
    }">`;
  }

  /** The style sheet that the elements since the last one need, if they need any. */
  takeStyle(): string {
    const rules = this.#rules;
    this.#rules = "";
    return rules && `<style>\n${rules}</style>\n`;
  }

  #classOf(image: Image): string {
    if (!this.#classes.has(image)) {
      const name = `picture-${this.#classes.size + 1}`;
      this.#classes.set(image, name);
      this.#rules += `.${name} { background-image: url(${dataAddressOf(image.file)}) }\n`;
    }
    return this.#classes.get(image)!;
  }
}
