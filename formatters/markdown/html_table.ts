import { eachRow } from "../../core/for_formats.ts";
import { displayWidth, type Page, type Row } from "../../core/mod.ts";
import { escapeHtml, visible } from "../markup.ts";
import { withoutShortcuts } from "./shortcuts.ts";

const LONGEST_WORD = 4096;

/** The rows of one paragraph, or a run of verbatim lines, joined up again. */
interface Block {
  kind: Row["kind"];
  text: string;
}

/**
 * Writes pages as one-row tables whose cells hold paragraphs, for the browser to break. GitHub
 * strips `style` and `class`, and a blank line would end the HTML, so it writes none of them.
 */
export class HtmlTables {
  /** The start of a word that a column's foot divided, for each text that flows on its own. */
  #carried: string[] = [];
  #source: Page["source"] | undefined;

  *table({ columns, layout, source }: Page): Generator<string> {
    if (source !== this.#source) yield this.leftOver();
    this.#source = source;
    const total = columns.reduce((sum, { width }) => sum + width, 0);
    const open = layout.align === "right" || layout.align === "center"
      ? `<p align="${layout.align}">`
      : "<p>";
    yield "<table>\n<tr>\n";
    for (const [index, column] of columns.entries()) {
      const { width } = column;
      const rows = eachRow(column);
      yield `<td valign="top" width="${Math.max(1, Math.floor(100 * width / total))}%">\n`;
      // Filled across, a column's rows are not neighbours in the text, and cannot be joined.
      const blocks = layout.across ? rows : this.#join(rows, layout.merge ? index : 0);
      for (const { kind, text } of blocks) {
        if (!/[^ \n]/.test(visible(text))) continue;
        yield kind === "verbatim"
          ? `<pre>${escapeHtml(text).replace(/\n(?= *(\n|$))/g, "&#10;")}</pre>\n`
          : `${open}${prose(text).replace(/^ +/, "")}</p>\n`;
      }
      yield "</td>\n";
    }
    yield "</tr>\n</table>\n";
  }

  /** What was carried towards a page that never came, as when only some pages are asked for. */
  leftOver(): string {
    return this.#carried.splice(0).map((text) => text && `<p>${prose(text)}</p>\n`).join("");
  }

  #join(rows: Iterable<Row>, flow: number): Block[] {
    const blocks: Block[] = [];
    let previous: Pick<Row, "kind" | "ending" | "endsParagraph" | "text"> | undefined;
    for (const row of rows) {
      if (row.kind === "blank") {
        if (previous?.kind === "verbatim" && previous.endsParagraph) blocks.at(-1)!.text += "\n";
        continue;
      }
      const text = row.ending === "hyphen" ? row.text.replace(/-(?=[^-]*$)/, "") : row.text;
      const body = text.slice(row.prefix.length);
      if (previous && !previous.endsParagraph) {
        blocks.at(-1)!.text += previous.ending === "space" ? ` ${body}` : body;
      } else if (previous?.kind === "verbatim" && row.kind === "verbatim") {
        blocks.at(-1)!.text += `\n${text}`;
      } else {
        blocks.push({ kind: row.kind, text: row.prefix + (this.#carried[flow] ?? "") + body });
        this.#carried[flow] = "";
      }
      previous = { kind: row.kind, ending: row.ending, endsParagraph: row.endsParagraph, text };
    }
    if (previous && dividesWord(previous)) this.#carried[flow] = takeLastWord(blocks.at(-1)!);
    return blocks;
  }
}

function prose(text: string): string {
  return withoutShortcuts(escapeHtml(text));
}

/** Removes a block's last word and returns it, unless it is too long to be a word at all. */
function takeLastWord(block: Block): string {
  const text = visible(block.text);
  const start = Math.max(text.lastIndexOf(" "), text.lastIndexOf("\n")) + 1;
  if (text.length - start > LONGEST_WORD) return "";
  block.text = text.slice(0, start).replace(/ $/, "");
  return text.slice(start);
}

/** A break between wide characters is an ordinary one in Chinese and Japanese. */
function dividesWord({ ending, text }: Pick<Row, "ending" | "text">): boolean {
  return ending === "hyphen" ||
    ending === "cut" && displayWidth([...visible(text)].at(-1) ?? "") < 2;
}
