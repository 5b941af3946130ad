import { widthWithTabs } from "./ruler.ts";

/** A text that starts a line, with spaces in the place of its tabs. */
export function spacesFor(text: string): string {
  if (!text.includes("\t")) return text;
  let result = "";
  let cells = 0;
  for (const part of text.split(/(\t)/)) {
    const piece = part === "\t" ? " ".repeat(8 - cells % 8) : part;
    cells += widthWithTabs(piece);
    result += piece;
  }
  return result;
}
