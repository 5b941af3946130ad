import { eachRow } from "../../core/for_formats.ts";
import type { Column, Layout } from "../../core/mod.ts";
import { blockElements } from "./html_blocks.ts";
import { type Joined, Rejoiner } from "./rejoin.ts";

/** Writes bands as one-row tables, whose cells hold paragraphs, lists and the like. */
export class HtmlTables {
  /** One for each text that flows on its own. */
  readonly #flows: Rejoiner[] = [];

  *table(columns: readonly Column[], layout: Readonly<Layout>): Generator<string> {
    const total = columns.reduce((sum, { width }) => sum + width, 0);
    const areApart = layout.across && columns.length > 1;
    yield "<table>\n<tr>\n";
    for (const [index, column] of columns.entries()) {
      const flow = this.#flows[layout.merge ? index : 0] ??= new Rejoiner();
      const share = Math.max(1, Math.floor(100 * column.width / total));
      yield `<td valign="top" width="${share}%">\n`;
      yield* blockElements(flow.blocksOf(eachRow(column), { areApart }), layout.align);
      yield "</td>\n";
    }
    yield "</tr>\n</table>\n";
  }

  /** The blocks of a band that spans, which needs no table. */
  spanning(column: Column): Joined[] {
    const flow = this.#flows[0] ??= new Rejoiner();
    return flow.blocksOf(eachRow(column));
  }

  /** Ends a source. Returns what was carried towards a page that was not asked for. */
  leftOver(): string {
    return this.#flows.splice(0)
      .flatMap(({ leftOver }) => [...blockElements(leftOver, "left")]).join("");
  }
}
