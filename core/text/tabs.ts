import { widthWithTabs } from "./ruler.ts";

/** A text that starts a line, with spaces in the place of its tabs. */
export function spacesFor(text: string, tabStop = 8): string {
  if (!text.includes("\t")) return text;
  let result = "";
  let cells = 0;
  for (const part of text.split(/(\t)/)) {
    const piece = part === "\t" ? " ".repeat(tabStop - cells % tabStop) : part;
    cells += widthWithTabs(piece);
    result += piece;
  }
  return result;
}
