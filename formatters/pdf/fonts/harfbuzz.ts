import { readFile } from "../files.ts";

export * as hb from "npm:harfbuzzjs@1.6.4";

/** The package has no wrapper for its subsetter. */
const SUBSETTER = new URL(import.meta.resolve("npm:harfbuzzjs@1.6.4/dist/harfbuzz-subset.wasm"));

/** From WebAssembly's binary format. Memory is counted in pages. */
const FIRST_SECTION = 8;
const MEMORY_SECTION = 5;
const PAGE_SIZE = 1 << 16;
/** The largest number that takes two bytes, as the module's own limit does. It is a gigabyte. */
const MOST_PAGES = 0x3fff;

export interface Subsetter {
  /** The functions of `hb-subset.h`. */
  hb: Record<string, (...numbers: number[]) => number>;
  heap: Uint8Array;
}

let compiled: WebAssembly.Module | undefined;

/** A subsetter with so many bytes of memory more than usual. One for each job needs nothing freed. */
export function startSubsetter(room: number): Subsetter {
  compiled ??= new WebAssembly.Module(withMoreMemory(readFile(SUBSETTER)));
  const { exports } = new WebAssembly.Instance(compiled);
  const memory = exports.memory as WebAssembly.Memory;
  const pages = memory.buffer.byteLength / PAGE_SIZE;
  memory.grow(Math.min(Math.ceil(room / PAGE_SIZE), MOST_PAGES - pages));
  const hb = exports as Subsetter["hb"];
  hb._initialize();
  return { hb, heap: new Uint8Array(memory.buffer) };
}

/**
 * The module limits its memory to 65 MB, which is too little for a Chinese font. Its allocator uses
 * whatever there is, so it is enough to raise the limit, with which that section ends.
 */
function withMoreMemory(module: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  let at = FIRST_SECTION;
  for (let section = 0; section !== MEMORY_SECTION;) {
    section = module[at++];
    let size = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = module[at++];
      size |= (byte & 0x7f) << shift;
    }
    at += size;
  }
  module.set([MOST_PAGES & 0x7f | 0x80, MOST_PAGES >> 7], at - 2);
  return module;
}
