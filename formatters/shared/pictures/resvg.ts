// The library that draws SVG. It is WebAssembly, and has no way to reach a file or the network.

import { initWasm } from "npm:@resvg/resvg-wasm@2.6.2";
import { readOwnFile } from "./files.ts";

export { Resvg } from "npm:@resvg/resvg-wasm@2.6.2";

const MODULE = import.meta.resolve("npm:@resvg/resvg-wasm@2.6.2/index_bg.wasm");

/** From WebAssembly's binary format. */
const FIRST_SECTION = 8;
const MEMORY_SECTION = 5;
const HAS_MAXIMUM = 1;
/** 8,192 pages, which is 512 MB. */
const MOST_PAGES = [0x80, 0x40];

export async function startResvg(): Promise<void> {
  await initWasm(withLimitedMemory(readOwnFile(MODULE)));
}

/** The module's memory may grow to 4 GB, as the section that describes it ends with no maximum. */
function withLimitedMemory(module: Uint8Array): Uint8Array<ArrayBuffer> {
  let start = FIRST_SECTION;
  let end = start;
  do {
    start = end++;
    let size = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = module[end++];
      size |= (byte & 0x7f) << shift;
    }
    end += size;
  } while (module[start] !== MEMORY_SECTION);
  const limited = new Uint8Array(module.length + MOST_PAGES.length);
  limited.set(module.subarray(0, end));
  limited.set(MOST_PAGES, end);
  limited.set(module.subarray(end), end + MOST_PAGES.length);
  // The section is its number, its size, a count of one, and that memory's flags and limits.
  limited[start + 1] += MOST_PAGES.length;
  limited[start + 3] = HAS_MAXIMUM;
  return limited;
}
