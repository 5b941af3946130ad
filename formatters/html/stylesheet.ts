import { CELL, HEADER, LINE, MARGIN, type PaperOptions, sheetSize } from "./paper.ts";

/** A sheet is a little shorter than the paper, or rounding could push it on to a second. */
export function stylesheet(options: PaperOptions): string {
  const [width, height] = sheetSize(options);
  const orientation = options.landscape ? "landscape" : "portrait";
  return `@page { size: ${options.paper} ${orientation}; margin: 0 }
body { margin: 0; color: #000; font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace }
.sheet { box-sizing: border-box; width: ${width}mm; height: ${(height - 1).toFixed(1)}mm;
  padding: ${MARGIN}mm; contain: size layout; background: #fff }
.sheet + .sheet { break-before: page }
header { box-sizing: border-box; display: flex; justify-content: space-between;
  align-items: end; gap: 2em; height: ${HEADER - 4}mm; margin-bottom: 4mm;
  border-bottom: 0.2mm solid; font-size: 8pt; line-height: 1.5 }
header span { overflow-wrap: anywhere }
header span + span { flex: none }
.columns { display: flex; justify-content: center;
  font-variant-ligatures: none; text-rendering: geometricPrecision }
.columns > div { flex: none; width: calc(var(--cells) * ${CELL}em) }
.columns > div > div { height: ${LINE}em; line-height: ${LINE}; white-space: pre;
  text-align: left; unicode-bidi: plaintext }
.columns > div > .justify { white-space: nowrap; text-align-last: justify }
.columns > div > .right { text-align: right }
.columns > div > .center { text-align: center }
.prefix { float: left; white-space: pre }
.wide { letter-spacing: calc(2ch - 1em) }
@media screen {
  body { background: #ddd }
  .sheet { margin: 8mm auto; box-shadow: 0 1mm 3mm #0006 }
}
`;
}
