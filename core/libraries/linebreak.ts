/** Loads UAX #14, as a test of whether a row may end between two characters. */
export async function loadBreakTest(): Promise<(before: string, after: string) => boolean> {
  const { LineBreaker } = await import("npm:linebreak@2.2.0");
  return (before, after) => new LineBreaker(before + after).nextBreak()?.position === before.length;
}
