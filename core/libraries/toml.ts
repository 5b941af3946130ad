/** A document of TOML. The `toISOString` of a date keeps its own zone. It throws at a fault. */
export async function parseToml(text: string): Promise<unknown> {
  return (await import("npm:smol-toml@1.9.1")).parse(text);
}
