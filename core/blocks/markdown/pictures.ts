import type { PictureSize } from "../../text/marks.ts";

/** A picture as a text asks for it. */
export interface PictureRequest {
  address: string;
  width?: string;
  height?: string;
}

/** The size at which a format will draw a picture, if it will. */
export type PictureSizer = (request: PictureRequest) => Promise<PictureSize | undefined>;

/** The sizes of a document's pictures. A first reading asks for them, and a second gets them. */
export class Pictures {
  readonly #asked = new Map<string, { request: PictureRequest; size?: PictureSize }>();

  sizeOf(request: PictureRequest): PictureSize | undefined {
    const key = JSON.stringify(request);
    if (!this.#asked.has(key)) this.#asked.set(key, { request });
    return this.#asked.get(key)!.size;
  }

  /** Finds the sizes that have been asked for. */
  async measure(sizer: PictureSizer): Promise<void> {
    for (const entry of this.#asked.values()) {
      const size = await sizer(entry.request);
      if (size && size.width > 0 && size.height > 0) entry.size = size;
    }
  }
}
