import { eachRow } from "../../core/for_formats.ts";
import type { Page } from "../../core/mod.ts";
import { elementsOf } from "./html_blocks.ts";
import { Rejoiner } from "./rejoin.ts";

/** Writes pages as one-row tables, whose cells hold paragraphs, lists and the like. */
export class HtmlTables {
  /** One for each text that flows on its own. */
  readonly #flows: Rejoiner[] = [];

  *table({ columns, layout }: Page): Generator<string> {
    const total = columns.reduce((sum, { width }) => sum + width, 0);
    const options = {
      areApart: layout.across && columns.length > 1,
      isDoubleSpaced: layout.doubleSpace,
    };
    yield "<table>\n<tr>\n";
    for (const [index, column] of columns.entries()) {
      const flow = this.#flows[layout.merge ? index : 0] ??= new Rejoiner();
      const share = Math.max(1, Math.floor(100 * column.width / total));
      yield `<td valign="top" width="${share}%">\n`;
      yield* elementsOf(flow.blocksOf(eachRow(column), options), layout.align);
      yield "</td>\n";
    }
    yield "</tr>\n</table>\n";
  }

  /** Ends a source. Returns what was carried towards a page that was not asked for. */
  leftOver(): string {
    return this.#flows.splice(0)
      .flatMap(({ carried }) => carried ? [...elementsOf([carried], "left")] : []).join("");
  }
}
