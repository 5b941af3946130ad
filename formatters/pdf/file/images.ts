import type { Image } from "../pictures/image.ts";
import { decimals, reference } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** For each of Exif's orientations, the matrix that sets an image upright in the unit square. */
const TURNS: Record<number, string> = {
  2: "-1 0 0 1 1 0",
  3: "-1 0 0 -1 1 1",
  4: "1 0 0 -1 0 1",
  5: "0 -1 -1 0 1 1",
  6: "0 -1 1 0 0 1",
  7: "0 1 1 0 0 0",
  8: "0 1 -1 0 1 0",
};

/** The images of a PDF. Each is written once, however often it is drawn. */
export class Images {
  readonly #writer: PdfWriter;
  readonly #objects = new Map<string, number>();

  constructor(writer: PdfWriter) {
    this.#writer = writer;
  }

  /** Their entry among the pages' resources. */
  get resources(): string {
    const entries = [...this.#objects.values()].map((object) => `/I${object} ${reference(object)}`);
    return entries.length > 0 ? `/XObject<<${entries.join("")}>>` : "";
  }

  /** The operators that draw an image in a rectangle. */
  operatorsFor(
    image: Image,
    { x, y, width, height }: { x: number; y: number; width: number; height: number },
  ): string {
    const { digest } = image;
    if (!this.#objects.has(digest)) this.#objects.set(digest, this.#write(image));
    const turn = TURNS[image.orientation ?? 1];
    const place = `${decimals(width, 0, 0, height, x, y)} cm${turn ? ` ${turn} cm` : ""}`;
    return `q ${place} /I${this.#objects.get(digest)} Do Q\n`;
  }

  #write({ colours, opacity }: Image): number {
    const add = ({ data, entries }: Image["colours"], more = ""): number =>
      this.#writer.addEncoded(data, `/Type/XObject/Subtype/Image${entries}${more}`);
    return add(colours, opacity && `/SMask ${reference(add(opacity))}`);
  }
}
