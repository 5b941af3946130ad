/** Ranks languages by their likeness to a text, the likest with a score of 1. Codes are ISO 639-3. */
export async function rankLanguages(text: string, only: string[]): Promise<[string, number][]> {
  const { francAll } = await import("npm:franc@6.2.0");
  return francAll(text, { only });
}
