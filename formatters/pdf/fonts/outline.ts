/** One step along a glyph's outline, as a PDF has it: a move, a line, a cubic curve or a close. */
export interface Segment {
  operator: "m" | "l" | "c" | "h";
  /** In em, as x, y, x, y… */
  coordinates: number[];
}

const OPERATORS: Record<string, Segment["operator"]> = { M: "m", L: "l", Q: "c", C: "c", Z: "h" };

/** The segments of an outline that is given as the commands of an SVG path. */
export function segmentsOf(
  commands: { type: string; values: number[] }[],
  unitsPerEm: number,
): Segment[] {
  let last = [0, 0];
  return commands.map(({ type, values }) => {
    const points = type === "Q" ? asCubic(last, values) : values;
    last = values.slice(-2);
    return { operator: OPERATORS[type], coordinates: points.map((value) => value / unitsPerEm) };
  });
}

/** The controls of the same curve lie two thirds of the way from each end to a quadratic's one. */
function asCubic([x0, y0]: number[], [x1, y1, x2, y2]: number[]): number[] {
  return [(x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2];
}
