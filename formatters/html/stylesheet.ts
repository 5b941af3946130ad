import type { Grid } from "../shared/sheet/grid.ts";
import { MILLIMETRE } from "../shared/sheet/options.ts";
import { CAPTION_GAP, CAPTION_ROOM, CAPTION_SIZE, type Sheet } from "../shared/sheet/sheet.ts";
import { millimetres as mm } from "./paper.ts";

/** A sheet is a little shorter than the paper, or rounding could push it on to a second. */
export function stylesheet({ width, height, margin }: Sheet, { cell, line }: Grid): string {
  return `@page { size: ${mm(width)} ${mm(height)}; margin: 0 }
body { margin: 0; color: #000; font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace }
.sheet { box-sizing: border-box; width: ${mm(width)}; height: ${mm(height - MILLIMETRE)};
  padding: ${mm(margin)}; contain: size layout; background: #fff }
.sheet + .sheet { break-before: page }
header, footer { box-sizing: border-box; display: flex; justify-content: space-between;
  align-items: end; gap: 2em; height: ${mm(CAPTION_ROOM - CAPTION_GAP)};
  font-size: ${CAPTION_SIZE}pt; line-height: 1.5 }
header { margin-bottom: ${mm(CAPTION_GAP)}; border-bottom: 0.2mm solid }
footer { position: absolute; inset: auto ${mm(margin)} ${mm(Math.max(0, margin - MILLIMETRE))} }
header span, footer span { overflow-wrap: anywhere }
header span:last-child, footer span:last-child { flex: none; max-width: 60%; text-align: right }
.sheet .thirds span:first-child, .sheet .thirds span:last-child { flex: 1 }
.columns { display: flex; justify-content: center;
  font-variant-ligatures: none; text-rendering: geometricPrecision }
.columns > div { flex: none; width: calc(var(--cells) * ${cell}em) }
.row, hr {
  display: block; height: ${line}em; line-height: ${line}; white-space: pre; text-align: start }
h1, h2, h3, h4, h5, h6 { margin: 0; font: inherit; font-weight: bold }
hr { box-sizing: border-box; margin: 0; border: 0;
  background: linear-gradient(#000, #000) 0 35% / 100% 0.06em no-repeat; print-color-adjust: exact }
.columns .column .justify { white-space: nowrap; text-align-last: justify }
.columns .column .right { text-align: right }
.columns .column .center { text-align: center }
p, ul, ol, dl, dd, blockquote, pre { margin: 0; padding: 0; list-style: none; font: inherit;
  white-space: normal }
.shaded { background: #f0f0f0; print-color-adjust: exact }
pre > code { background: none }
table, tbody { display: block; font: inherit }
tr { display: flex }
th, td { flex: none; padding: 0 }
[align=right] .row { text-align: end }
[align=center] .row { text-align: center }
.prefix { float: inline-start; white-space: pre }
.wide { letter-spacing: calc(2ch - 1em) }
code { font: inherit; background: #f0f0f0 }
a { color: #0b57d0 }
span { print-color-adjust: exact }
@media screen {
  body { background: #ddd }
  .sheet { margin: 8mm auto; box-shadow: 0 1mm 3mm #0006 }
}
`;
}
