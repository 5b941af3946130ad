import type { Sheet } from "../../shared/sheet/sheet.ts";
import { decimals, reference } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** What a page's dictionary names. */
export interface PageParts {
  sheet: Sheet;
  streams: number[];
  annotations: number[];
  /** Its key among the tags. */
  key: number;
}

/** Readers know A5 by name only if its 419.5 points are 420. */
function named(side: number): number {
  return Math.abs(side - 419.53) < 0.01 ? 420 : side;
}

/** The pages of a file, in the order in which they are shown. */
export class PageTree {
  /** Those that stand first, though they are written last. */
  readonly front: number[] = [];
  readonly body: number[] = [];
  readonly #writer: PdfWriter;
  readonly #object: number;
  readonly #resources: number;

  constructor(writer: PdfWriter) {
    this.#writer = writer;
    this.#object = writer.reserve();
    this.#resources = writer.reserve();
  }

  writePage(
    object: number,
    { sheet: { width, height }, streams, annotations, key }: PageParts,
  ): void {
    const array = (objects: number[]): string => `[${objects.map(reference).join(" ")}]`;
    const box = decimals(0, 0, named(width), named(height));
    this.#writer.add(
      `/Type/Page/Parent ${reference(this.#object)}/MediaBox[${box}]` +
        `/Resources ${reference(this.#resources)}/StructParents ${key}` +
        `/Contents ${streams.length === 1 ? reference(streams[0]) : array(streams)}` +
        (annotations.length > 0 ? `/Tabs/S/Annots${array(annotations)}` : ""),
      object,
    );
  }

  /** Writes the tree, and returns its entries in the catalog. The body's numbers start at `first`. */
  write({ resources, first }: { resources: string; first: number }): string {
    const pages = [...this.front, ...this.body];
    const kids = pages.map(reference).join("\n");
    this.#writer.add(resources, this.#resources);
    this.#writer.add(`/Type/Pages/Count ${pages.length}/Kids[${kids}]`, this.#object);
    const body = this.body.length > 0 ? `${this.front.length}<</S/D/St ${first}>>` : "";
    const labels = this.front.length > 0 ? `/PageLabels<</Nums[0<</S/r>>${body}]>>` : "";
    return `/Pages ${reference(this.#object)}${labels}`;
  }
}
