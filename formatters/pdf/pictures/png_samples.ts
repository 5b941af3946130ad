import { ALPHA, checkRows, eachRow, INDEXED, type Png } from "../../shared/pictures/png.ts";
import { hexOf } from "./hex.ts";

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
  const { channels } = png;
  if (png.colour < ALPHA) {
    await checkRows(png);
    return [{ entries: entriesOf(png, channels) + maskOf(png), data: png.data }];
  }
  const colours = new Plane(png, { from: 0, to: channels - 1 });
  const opacity = new Plane(png, { from: channels - 1, to: channels });
  await eachRow(png, async (row) => {
    await colours.add(row);
    await opacity.add(row);
  });
  return [await colours.end(), await opacity.end()];
}

/** The same, for one whose channel of opacity is known to be full. */
export async function coloursOf(png: Png): Promise<Samples> {
  const colours = new Plane(png, { from: 0, to: png.channels - 1 });
  await eachRow(png, (row) => colours.add(row));
  return await colours.end();
}

function entriesOf(
  { width, height, depth, colour, palette, transparency }: Png,
  channels: number,
): string {
  const space = colour === INDEXED
    ? `[/Indexed/DeviceRGB ${palette!.length / 3 - 1}<${hexOf(onPaper(palette!, transparency))}>]`
    : channels === 3
    ? "/DeviceRGB"
    : "/DeviceGray";
  return `/Width ${width}/Height ${height}/ColorSpace${space}/BitsPerComponent ${depth}` +
    `/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors ${channels}` +
    `/BitsPerComponent ${depth}/Columns ${width}>>`;
}

/** A palette as it looks on white, which spares decoding the picture to make a mask. */
function onPaper(palette: Uint8Array, opacities: Uint8Array = new Uint8Array()): Uint8Array {
  return palette.map((value, at) =>
    255 - (255 - value) * (opacities[Math.floor(at / 3)] ?? 255) / 255
  );
}

/** The entry that names the one colour which is clear. It is given in two bytes for each channel. */
function maskOf({ colour, channels, depth, transparency: key }: Png): string {
  if (colour === INDEXED || key?.length !== 2 * channels) return "";
  const values = Array.from(
    { length: channels },
    (_, at) => (key[2 * at] << 8 | key[2 * at + 1]) % 2 ** depth,
  );
  return `/Mask[${values.map((value) => `${value} ${value}`).join(" ")}]`;
}

/** Compresses some of the channels of each row. */
class Plane {
  readonly #entries: string;
  /** In bytes: the length of a pixel, and the part of it that is taken. */
  readonly #share: { pixel: number; from: number; to: number };
  readonly #batch: Uint8Array;
  #length = 0;
  readonly #input: WritableStreamDefaultWriter<BufferSource>;
  readonly #output: Promise<Uint8Array>;

  constructor(png: Png, { from, to }: { from: number; to: number }) {
    const { readable, writable } = new CompressionStream("deflate");
    const size = png.depth / 8;
    this.#entries = entriesOf(png, to - from);
    this.#share = { pixel: png.channels * size, from: from * size, to: to * size };
    this.#batch = new Uint8Array(BATCH_SIZE + 1 + png.width * (to - from) * size);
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

  async end(): Promise<Samples> {
    await this.#flush();
    await this.#input.close();
    return { entries: this.#entries, data: await this.#output };
  }

  async #flush(): Promise<void> {
    await this.#input.write(this.#batch.slice(0, this.#length));
    this.#length = 0;
  }
}
