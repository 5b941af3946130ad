/** A document of YAML, in which every scalar stays the text that was written. It throws at a fault. */
export async function parseYaml(text: string): Promise<unknown> {
  const { load, FAILSAFE_SCHEMA } = await import("npm:js-yaml@5.6.0");
  return load(text, { schema: FAILSAFE_SCHEMA, json: true });
}
