// The library for SVG draws no HTML, in which programs such as Mermaid put the labels of a diagram.

const OPENING = "<foreignObject";
const CLOSING = "</foreignObject>";
const LINE_END = /<br\b[^<>]*>|<\/(?:p|div|li)>/;
/** In em. */
const LINE_HEIGHT = 1.2;
const HALF_A_CAPITAL = 0.35;

/** An SVG whose pieces of HTML have become their text, in the middle of their boxes. */
export function withPlainLabels(svg: string): string {
  const [start, ...rest] = svg.split(OPENING);
  return start + rest.map((piece) => {
    const [open, close] = [piece.indexOf(">"), piece.indexOf(CLOSING)];
    const attributes = piece.slice(0, open);
    // One that states its needs has been given something to stand in for it.
    if (close < open || attributes.includes("required")) return OPENING + piece;
    return labelOf(piece.slice(open + 1, close), attributes) + piece.slice(close + CLOSING.length);
  }).join("");
}

function labelOf(html: string, attributes: string): string {
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) =>
    Number(attributes.match(`\\s${name}=["'](-?[\\d.]+)`)?.[1] ?? 0)
  );
  const transform = /\stransform="[^"]*"/.exec(attributes)?.[0] ?? "";
  const lines = html.replace(/<style[^<]*/g, "").split(LINE_END)
    .map((line) => line.replace(/<[^<>]*>/g, "").replaceAll("&nbsp;", " ").trim()).filter(Boolean);
  return lines.map((line, index) => {
    const drop = (index - (lines.length - 1) / 2) * LINE_HEIGHT + HALF_A_CAPITAL;
    return `<text x="${x + width / 2}" y="${y + height / 2}" dy="${drop}em"${transform} ` +
      `text-anchor="middle" stroke="none">${line}</text>`;
  }).join("");
}
