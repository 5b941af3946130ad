// A format meets each picture twice: as the engine measures it, and on a page. Both use one gallery.

import type { Layout, Measure, Page } from "../../../core/mod.ts";
import { columnsOn } from "../bands.ts";
import type { Grid } from "../sheet/grid.ts";
import type { SheetOptions } from "../sheet/options.ts";
import { isData } from "./addresses.ts";
import { Gallery, type Prepare, type Prepared, type Reference } from "./gallery.ts";
import type { PictureOptions } from "./options.ts";
import { roomOf, sizeIn } from "./sizes.ts";

/**
 * A row has no room for an address that holds its picture, and a page of merged files does not say
 * whose a row is. Those pictures go by short names, which the page's measure explains even in JSON.
 */
interface Aliased {
  aliases?: Record<string, Reference>;
}

const galleries = new WeakMap<
  Measure,
  { gallery: Gallery<Prepared>; prepare: Prepare<Prepared> }
>();

/** Teaches a measure the sizes of pictures. */
export function withPictures<Own extends Measure>(
  measure: Own,
  { layout, options, grid, prepare }: {
    layout: Readonly<Layout>;
    options: SheetOptions & PictureOptions;
    grid: Grid;
    prepare: Prepare<Prepared>;
  },
): Own {
  const gallery = new Gallery(options, prepare);
  const aliases: Aliased["aliases"] = {};
  let count = 0;
  const picture: Measure["picture"] = async (asked, { name }) => {
    const reference = { address: asked.address, document: name };
    const own = await gallery.load(reference);
    if (!own) return undefined;
    const size = sizeIn(roomOf(layout, { options, grid }), { own, asked });
    if (!isData(asked.address) && !layout.merge) return size;
    const address = `#picture-${++count}`;
    aliases[address] = reference;
    return { ...size, address };
  };
  galleries.set(measure, { gallery, prepare });
  return Object.assign(measure, { picture, aliases });
}

/** Finds the pictures of one page after another. */
export class PagePictures<Picture extends Prepared> {
  readonly #options: PictureOptions;
  readonly #prepare: Prepare<Picture>;
  readonly #warn: (message: string) => void;
  /** For pages that no measure of this format has loaded the pictures of. */
  #own: Gallery<Picture> | undefined;
  readonly #found = new Map<string, Picture | undefined>();

  constructor(
    prepare: Prepare<Picture>,
    { options, warn }: { options: PictureOptions; warn: (message: string) => void },
  ) {
    this.#options = options;
    this.#prepare = prepare;
    this.#warn = warn;
  }

  /** The picture that a run of the latest page has as its `image`. */
  get(image: string): Picture | undefined {
    return this.#found.get(image);
  }

  async turnTo(page: Page): Promise<void> {
    const { measure, source } = page;
    this.#found.clear();
    if (!measure) return;
    const known = galleries.get(measure);
    const isOurs = known?.prepare === this.#prepare;
    const gallery = isOurs
      ? known.gallery as Gallery<Picture>
      : this.#own ??= new Gallery(this.#options, this.#prepare);
    const { aliases = {} } = measure as Aliased;
    for (const address of isOurs && gallery.isEmpty ? [] : new Set(imagesOn(page))) {
      const reference = Object.hasOwn(aliases, address)
        ? aliases[address]
        : { address, document: source.name };
      this.#found.set(address, await gallery.load(reference));
    }
    gallery.settle(this.#warn);
  }
}

function* imagesOn(page: Page): Generator<string> {
  for (const { rows } of columnsOn(page)) {
    for (const { runs = [], cells } of rows) {
      for (const { image, picture } of cells?.flatMap((cell) => cell.runs) ?? runs) {
        if (image && picture) yield image;
      }
    }
  }
}
