import type { Svg } from "./picture_file.ts";

/** The text of an SVG, in the encoding that it declares. */
export function textOf({ bytes }: Svg): string {
  const start = new TextDecoder().decode(bytes.subarray(0, 200));
  const isLatin = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(start);
  return new TextDecoder(isLatin ? "latin1" : "utf-8").decode(bytes).trimStart();
}
