import type { PictureSize } from "../../text/marks.ts";

/** A picture as a text asks for it. */
export interface PictureRequest {
  address: string;
  width?: string;
  height?: string;
}

/** A picture's size, and any `address` that its run is to have in place of the text's. */
type Answer = PictureSize & { address?: string };

/** The size at which a format will draw a picture, if it will. */
export type PictureSizer = (request: PictureRequest) => Promise<Answer | undefined>;

/** A picture needs some text to carry its mark. */
export const NO_ALTERNATIVE = "[image]";
const BADGE = /badge|shields\.io/i;

/** The sizes of a document's pictures. A first reading asks for them, and a second gets them. */
export class Pictures {
  /** Whether the format draws pictures, so that a reader will miss one that it does not. */
  areExpected = false;
  readonly #asked = new Map<string, { request: PictureRequest; size?: Answer }>();

  sizeOf(request: PictureRequest): Answer | undefined {
    const key = JSON.stringify(request);
    if (!this.#asked.has(key)) this.#asked.set(key, { request });
    return this.#asked.get(key)!.size;
  }

  /** Finds the sizes that have been asked for. */
  async measure(sizer: PictureSizer): Promise<void> {
    this.areExpected = true;
    for (const entry of this.#asked.values()) {
      const size = await sizer(entry.request);
      if (size && size.width > 0 && size.height > 0) entry.size = size;
    }
  }
}

/** The text of a picture, marked as that. Badges stand in rows, and so are kept short. */
export function standInFor(text: string, { address }: PictureRequest): string {
  if (text === "") return NO_ALTERNATIVE;
  return BADGE.test(address) ? `[${text}]` : `[image: ${text}]`;
}
