/** The emoji by the names that GitHub has for them, such as `tada`. */
export async function loadEmoji(): Promise<Record<string, string>> {
  return (await import("npm:markdown-it-emoji@3.1.0/lib/data/full.mjs")).default;
}
