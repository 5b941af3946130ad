import { BAR_COLOURS, SHADE } from "../shared/sheet/colours.ts";
import { MILLIMETRE } from "../shared/sheet/options.ts";
import { CAPTION_GAP, CAPTION_ROOM, CAPTION_SIZE, type Sheet } from "../shared/sheet/sheet.ts";
import { millimetres as mm } from "./paper.ts";

const { quote: QUOTE_BAR, ...ALERT_BARS } = BAR_COLOURS;
const ALERT_RULES = Object.entries(ALERT_BARS)
  .map(([alert, colour]) => `.bar.${alert} { --bar: ${colour} }`);

/** A sheet is a little shorter than the paper, or rounding could push it on to a second. */
export function stylesheet({ width, height, margin }: Sheet): string {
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
.columns > div { flex: none; width: calc(var(--cells) * var(--cell)) }
.row, hr {
  display: block; height: var(--row); line-height: var(--row); white-space: pre; text-align: start }
h1, h2, h3, h4, h5, h6 { margin: 0; font: inherit; font-weight: bold }
:is(h1, h2, h3, h4, h5, h6):has(+ .row) { position: relative; top: calc(0.35 * var(--row)) }
hr { box-sizing: border-box; position: relative; top: calc(0.35 * var(--row)); margin: 0; border: 0;
  border-top: 0.2mm solid; color: inherit }
.columns .column .justify { white-space: nowrap; text-align-last: justify }
.columns .column .right { text-align: right }
.columns .column .center { text-align: center }
p, ul, ol, dl, dd, blockquote, pre { margin: 0; padding: 0; list-style: none; font: inherit;
  white-space: normal }
pre.shaded { background: ${SHADE}; box-shadow: 0 0 0 0.3em ${SHADE}; print-color-adjust: exact }
.turns { position: relative }
.turns::after { content: ""; position: absolute; inset-inline-end: -1.1em; top: 0.35em;
  width: 0.6em; height: 0.6em; background: #808080; clip-path: polygon(85% 0, 100% 0, 100% 72%,
  40% 72%, 40% 100%, 0 65%, 40% 30%, 40% 58%, 85% 58%) }
pre > code, td code, th code { background: none }
table, tbody { display: block; font: inherit }
table { position: relative; width: fit-content; isolation: isolate }
tr { display: flex; position: relative }
table::before, tr.head::before, tr.shaded::before { content: ""; position: absolute; z-index: -1;
  inset: 0 -0.5ch; inset-inline-start: calc(var(--indent, 0ch) - 0.5ch) }
table::before { inset-block: calc(-0.25 * var(--row)); border-block: 0.25mm solid }
tr.head::before { bottom: calc(0.3 * var(--row)); border-bottom: 0.2mm solid }
tr.head th:not([aria-hidden]) { position: relative; top: calc(0.2 * var(--row)) }
tr.shaded::before { background: #f0f0f0; print-color-adjust: exact }
th, td { flex: none; padding: 0 }
[align=right] .row { text-align: end }
[align=center] .row { text-align: center }
.prefix { float: inline-start; white-space: pre }
.picture { display: inline-block; height: calc(var(--rows) * var(--row)); vertical-align: bottom;
  margin-top: calc(-1 * var(--rows) * var(--row)); object-fit: contain; object-position: bottom;
  background: no-repeat bottom / contain }
.bar { position: relative; display: inline-block; color: transparent; --bar: ${QUOTE_BAR} }
.bar::before { content: ""; position: absolute; bottom: 0; inset-inline-start: 0;
  height: calc(var(--rows, 1) * var(--row) + 0.1mm); border-inline-start: 0.25em solid var(--bar) }
${ALERT_RULES.join("\n")}
sup, sub { font-size: 0.75em; line-height: 0 }
.mark { display: inline-block; text-align: end }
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
