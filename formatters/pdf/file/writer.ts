import { deflateSync } from "node:zlib";
import { ByteWriter } from "../../../core/for_formats.ts";
import { handOver } from "../../shared/pieces.ts";
import { reference } from "./syntax.ts";

/** The usual level takes twice the time, to save an eighth of the size. */
const COMPRESSION = { level: 2 };
/** So many small objects are compressed together. */
const PACK_SIZE = 200;
/** The bytes that the index has for each object. */
const ENTRY_SIZE = 8;

/** Writes the objects of a PDF as they come. Of those that have gone, it keeps only the places. */
export class PdfWriter {
  readonly #out = new ByteWriter();
  /** Where each object starts, or below 0 its pack and its place in that. Number 0 is never used. */
  readonly #offsets = [0];
  readonly #packed: { object: number; text: string }[] = [];
  #handedOver = 0;

  constructor() {
    // The characters beyond ASCII tell other programs that the file is binary.
    this.#out.text("%PDF-1.7\n%¶¶\n");
  }

  /** The number of an object that will be written later. */
  reserve(): number {
    return this.#offsets.push(0) - 1;
  }

  /** Writes a dictionary, and returns its number. */
  add(entries: string, object = this.reserve()): number {
    this.#begin(object, entries);
    this.#out.text("\nendobj\n");
    return object;
  }

  /** The same for a small one of which there are many. It is written later, compressed with others. */
  addPacked(entries: string, object = this.reserve()): number {
    return this.#pack(`<<${entries}>>`, object);
  }

  addPackedArray(items: string): number {
    return this.#pack(`[${items}]`, this.reserve());
  }

  /** Writes a compressed stream, and returns its number. */
  addStream(content: Uint8Array | string, entries = "", object = this.reserve()): number {
    const packed = deflateSync(content, COMPRESSION);
    return this.addEncoded(packed, `/Filter/FlateDecode${entries}`, object);
  }

  /** The same, for a stream that is already as its `entries` say. */
  addEncoded(packed: Uint8Array, entries: string, object = this.reserve()): number {
    this.#begin(object, `/Length ${packed.length}${entries}`);
    this.#out.text("\nstream\n");
    this.#out.append(packed);
    this.#out.text("\nendstream\nendobj\n");
    return object;
  }

  /** Writes the index of the objects, which ends the file. */
  end({ catalog, info }: { catalog: number; info: number }): void {
    this.#writePack();
    const object = this.reserve();
    const start = this.#offsets[object] = this.#handedOver + this.#out.length;
    const size = this.#offsets.length;
    const index = new DataView(new ArrayBuffer(ENTRY_SIZE * size));
    for (const [number, offset] of this.#offsets.entries()) {
      const isPacked = offset < 0;
      const place = isPacked ? Math.floor(-offset / PACK_SIZE) : offset;
      index.setUint8(ENTRY_SIZE * number, isPacked ? 2 : Number(offset > 0));
      index.setUint8(ENTRY_SIZE * number + 1, place / 2 ** 32);
      index.setUint32(ENTRY_SIZE * number + 2, place);
      index.setUint16(
        ENTRY_SIZE * number + 6,
        isPacked ? -offset % PACK_SIZE : offset > 0 ? 0 : 0xffff,
      );
    }
    const entries = `/Type/XRef/W[1 5 2]/Size ${size}/Root ${reference(catalog)}/Info ${
      reference(info)
    }`;
    this.addStream(new Uint8Array(index.buffer), entries, object);
    this.#out.text(`startxref\n${start}\n%%EOF\n`);
  }

  /** What has been written since the last time. It lasts only until the next object. */
  take(): Uint8Array {
    this.#handedOver += this.#out.length;
    return handOver(this.#out);
  }

  /** The text is ASCII, so its length is that of its bytes. */
  #pack(text: string, object: number): number {
    if (this.#packed.push({ object, text }) === PACK_SIZE) this.#writePack();
    return object;
  }

  #writePack(): void {
    const packed = this.#packed.splice(0);
    if (packed.length === 0) return;
    const pack = this.reserve();
    let head = "";
    let body = "";
    for (const [index, { object, text }] of packed.entries()) {
      this.#offsets[object] = -(pack * PACK_SIZE + index);
      head += `${object} ${body.length} `;
      body += `${text}\n`;
    }
    this.addStream(head + body, `/Type/ObjStm/N ${packed.length}/First ${head.length}`, pack);
  }

  #begin(object: number, entries: string): void {
    this.#offsets[object] = this.#handedOver + this.#out.length;
    this.#out.text(`${object} 0 obj\n<<${entries}>>`);
  }
}
