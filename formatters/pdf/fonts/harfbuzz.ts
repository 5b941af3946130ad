export * as hb from "npm:harfbuzzjs@1.6.4";

/** The package has no wrapper for its subsetter. */
export const SUBSETTER: URL = new URL(
  import.meta.resolve("npm:harfbuzzjs@1.6.4/dist/harfbuzz-subset.wasm"),
);
