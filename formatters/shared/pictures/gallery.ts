import { visible } from "../markup.ts";
import { dataOf, fileNameOf, isData, isRemote } from "./addresses.ts";
import { checkRoot, findFile, readPictureFile } from "./files.ts";
import type { PictureOptions } from "./options.ts";
import { PictureError } from "./picture_error.ts";
import type { PictureFile } from "./picture_file.ts";
import { Rasterizer } from "./rasterizer.ts";

/** All the pictures of one output may take so much memory. */
const MOST_BYTES = 512 << 20;
const MOST_WARNINGS = 20;
const LONGEST_NAME = 100;

/** A picture in the form in which a format will write it. */
export interface Prepared {
  /** Its own size, the right way up, in the pixels of CSS. */
  width: number;
  height: number;
  /** How much memory it takes. */
  bytes: number;
}

/** Makes a picture ready for a format, or throws a `PictureError`. */
export type Prepare<Picture> = (file: PictureFile, rasterizer: Rasterizer) => Promise<Picture>;

/** An address, and the name of the document that has it. */
export interface Reference {
  address: string;
  document: string;
}

/** The pictures of one output. Each is read once, and one that cannot be has one warning. */
export class Gallery<Picture extends Prepared> {
  readonly #root: string | undefined;
  readonly #prepare: Prepare<Picture>;
  readonly #rasterizer = new Rasterizer();
  /** By their real paths, or by addresses that lead to no file. */
  readonly #pictures = new Map<string, Picture | undefined>();
  #bytes = 0;
  /** What has not been reported yet. */
  #faults: string[] = [];
  #remote: string[] = [];

  constructor({ root }: PictureOptions, prepare: Prepare<Picture>) {
    this.#root = root === undefined ? undefined : checkRoot(root);
    this.#prepare = prepare;
  }

  get isEmpty(): boolean {
    return this.#bytes === 0;
  }

  async load({ address, document }: Reference): Promise<Picture | undefined> {
    if (isRemote(address)) {
      if (!this.#pictures.has(address)) this.#remote.push(shortened(address));
      this.#pictures.set(address, undefined);
      return undefined;
    }
    const name = isData(address) ? address.replace(/,.*/s, ",…") : fileNameOf(address);
    let key = isData(address) ? address : `${document}\0${name}`;
    try {
      if (!isData(address)) key = findFile(name, { document, root: this.#root });
      if (this.#pictures.has(key)) return this.#pictures.get(key);
      const picture = await this.#read(isData(address) ? dataOf(address) : readPictureFile(key));
      this.#pictures.set(key, picture);
      return picture;
    } catch (error) {
      if (!(error instanceof PictureError)) throw error;
      const fault = `${document && `${shortened(document)}: `}the picture ${shortened(name)}`;
      if (!this.#pictures.has(key)) this.#faults.push(`${fault} ${error.message}`);
      this.#pictures.set(key, undefined);
      return undefined;
    }
  }

  /** Ends a spell of loading, and tells of those that failed in it. Remote ones share a line. */
  settle(warn: (message: string) => void): void {
    this.#rasterizer.close();
    const faults = this.#faults.splice(0);
    const remote = this.#remote.splice(0);
    for (const fault of faults.slice(0, MOST_WARNINGS)) warn(fault);
    if (faults.length > MOST_WARNINGS) {
      warn(`${faults.length - MOST_WARNINGS} more pictures are not drawn`);
    }
    if (remote.length === 0) return;
    const more = remote.length > 1 ? ` and ${remote.length - 1} more` : "";
    warn(`pictures are never fetched, so their text stands for ${remote[0]}${more}`);
  }

  async #read(bytes: Uint8Array<ArrayBuffer>): Promise<Picture> {
    const { pictureFileOf } = await import("./picture_file.ts");
    if (this.#bytes + bytes.length > MOST_BYTES) {
      throw new PictureError(`is over the limit of ${MOST_BYTES >> 20} MB for all pictures`);
    }
    const picture = await this.#prepare(pictureFileOf(bytes), this.#rasterizer);
    this.#bytes += picture.bytes;
    return picture;
  }
}

/** A name as a message may hold it, where backticks would be taken for those around an option. */
function shortened(name: string): string {
  const shown = visible(name).replace(/[`\n]/g, "'");
  return shown.length > LONGEST_NAME ? `${shown.slice(0, LONGEST_NAME).toWellFormed()}…` : shown;
}
