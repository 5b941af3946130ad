/** The sixteen basic colours, in shades that can be read on white paper. */
const BASIC = (
  "000000 c01c28 1a7f37 9a6700 0b57d0 a0259f 0e7c86 8a8a8a " +
  "5e5e5e e0312f 2a9d46 b58500 3575e0 c03cc0 1596a3 a8a8a8"
).split(" ");

/** The colour, as `#rrggbb`, that SGR parameters such as `31` or `38;5;208` choose. */
export function colourOf(parameters: string): string | undefined {
  const [code, kind, ...rest] = parameters.split(/[;:]/).map(Number);
  if (code % 10 !== 8) return indexed(code % 10 + (code >= 90 ? 8 : 0));
  if (kind === 5) return indexed(rest[0]);
  return kind === 2 && rest.length >= 3 ? hex(rest.slice(-3)) : undefined;
}

/** After the basic colours, a terminal has a cube of 6 by 6 by 6, and 24 greys. */
function indexed(index: number): string | undefined {
  if (index < 16) return `#${BASIC[index]}`;
  if (index >= 232) return hex(Array(3).fill(8 + 10 * (index - 232)));
  const steps = [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6);
  return index >= 16 ? hex(steps.map((step) => step && 55 + 40 * step)) : undefined;
}

function hex(channels: number[]): string {
  return `#${
    channels.map((value) => Math.min(value || 0, 255).toString(16).padStart(2, "0")).join("")
  }`;
}
