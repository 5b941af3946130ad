import { deflateSync } from "node:zlib";
import { ByteWriter } from "../../../core/for_formats.ts";
import { handOver } from "../../shared/pieces.ts";
import { reference } from "./syntax.ts";

/** The usual level takes twice the time, to save an eighth of the size. */
const COMPRESSION = { level: 2 };

/** Writes the objects of a PDF as they come. Of those that have gone, it keeps only the places. */
export class PdfWriter {
  readonly #out = new ByteWriter();
  /** Where each object starts. Number 0 is never used. */
  readonly #offsets = [0];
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

  /** Writes a compressed stream, and returns its number. */
  addStream(content: Uint8Array | string, entries = ""): number {
    return this.addEncoded(deflateSync(content, COMPRESSION), `/Filter/FlateDecode${entries}`);
  }

  /** The same, for a stream that is already as its `entries` say. */
  addEncoded(packed: Uint8Array, entries: string): number {
    const object = this.reserve();
    this.#begin(object, `/Length ${packed.length}${entries}`);
    this.#out.text("\nstream\n");
    this.#out.append(packed);
    this.#out.text("\nendstream\nendobj\n");
    return object;
  }

  /** Writes the index of the objects, which ends the file. */
  end({ catalog, info }: { catalog: number; info: number }): void {
    const out = this.#out;
    const start = this.#handedOver + out.length;
    const size = this.#offsets.length;
    out.text(`xref\n0 ${size}\n0000000000 65535 f \n`);
    for (const offset of this.#offsets.slice(1)) {
      out.text(`${String(offset).padStart(10, "0")} 00000 n \n`);
    }
    out.text(`trailer\n<</Size ${size}/Root ${reference(catalog)}/Info ${reference(info)}>>\n`);
    out.text(`startxref\n${start}\n%%EOF\n`);
  }

  /** What has been written since the last time. It lasts only until the next object. */
  take(): Uint8Array {
    this.#handedOver += this.#out.length;
    return handOver(this.#out);
  }

  #begin(object: number, entries: string): void {
    this.#offsets[object] = this.#handedOver + this.#out.length;
    this.#out.text(`${object} 0 obj\n<<${entries}>>`);
  }
}
