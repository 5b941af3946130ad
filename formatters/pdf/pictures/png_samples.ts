import { ALPHA, checkRows, eachRow, INDEXED, type Png } from "../../shared/pictures/png.ts";

/** Rows are compressed in batches of about this size. */
const BATCH_SIZE = 1 << 18;

/** The stream of an image, and the entries that say how to read it. */
export interface Samples {
  entries: string;
  data: Uint8Array;
}

/**
 * The colours of a PNG that is not interlaced, and any opacity, which a PDF wants apart. A filter
 * works on each channel by itself, so the rows can be divided without undoing it.
 */
export async function samplesOf(png: Png): Promise<[Samples, Samples?]> {
  const { width, channels, depth } = png;
  if (png.colour < ALPHA) {
    await checkRows(png);
    return [{ entries: entriesOf(png, channels), data: png.data }];
  }
  const pixel = channels * depth / 8;
  const alpha = pixel - depth / 8;
  const colours = new Plane({ width, pixel, from: 0, to: alpha });
  const opacity = new Plane({ width, pixel, from: alpha, to: pixel });
  await eachRow(png, async (row) => {
    await colours.add(row);
    await opacity.add(row);
  });
  return [
    { entries: entriesOf(png, channels - 1), data: await colours.end() },
    { entries: entriesOf(png, 1), data: await opacity.end() },
  ];
}

function entriesOf({ width, height, depth, colour, palette }: Png, channels: number): string {
  const space = colour === INDEXED
    ? `[/Indexed/DeviceRGB ${palette!.length / 3 - 1}<${palette!.toHex()}>]`
    : channels === 3
    ? "/DeviceRGB"
    : "/DeviceGray";
  return `/Width ${width}/Height ${height}/ColorSpace${space}/BitsPerComponent ${depth}` +
    `/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors ${channels}` +
    `/BitsPerComponent ${depth}/Columns ${width}>>`;
}

/** Some of the bytes of each `pixel`, in a row of so many. */
interface Share {
  width: number;
  pixel: number;
  from: number;
  to: number;
}

/** Compresses its share of each row. */
class Plane {
  readonly #share: Share;
  readonly #batch: Uint8Array;
  #length = 0;
  readonly #input: WritableStreamDefaultWriter<BufferSource>;
  readonly #output: Promise<Uint8Array>;

  constructor(share: Share) {
    const { readable, writable } = new CompressionStream("deflate");
    this.#share = share;
    this.#batch = new Uint8Array(BATCH_SIZE + 1 + share.width * (share.to - share.from));
    this.#input = writable.getWriter();
    this.#output = new Response(readable).bytes();
  }

  add(row: Uint8Array): Promise<void> | undefined {
    const { pixel, from, to } = this.#share;
    const batch = this.#batch;
    let length = this.#length;
    batch[length++] = row[0];
    for (let at = 1; at < row.length; at += pixel) {
      for (let byte = from; byte < to; byte++) batch[length++] = row[at + byte];
    }
    this.#length = length;
    return length < BATCH_SIZE ? undefined : this.#flush();
  }

  async end(): Promise<Uint8Array> {
    await this.#flush();
    await this.#input.close();
    return await this.#output;
  }

  async #flush(): Promise<void> {
    await this.#input.write(this.#batch.slice(0, this.#length));
    this.#length = 0;
  }
}
