import assert from "node:assert/strict";
import { displayWidth, paperize, stripEscapes } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { fc, wordsOf } from "../support/layout.ts";
import { elements, githubHtml, HOSTILE, textIn } from "../support/markup.ts";
import { seeded } from "../support/random.ts";

const markdown = (text, options) => paperize(text, { format: "markdown", ...options });
/** What a reader sees, in reading order, and the only elements that may be there. */
const STYLES = {
  table: {
    tags: /^(table|thead|tbody|tr|th|td|a)$/,
    read: (html) =>
      elements(html, "tbody").flatMap((body) =>
        [0, 1].flatMap((column) =>
          elements(body, "tr").map((row) => textIn(elements(row, "td")[column]))
        )
      ),
  },
  html: { tags: /^(table|tbody|tr|td|p|pre|a)$/, read: (html) => elements(html, "td").map(textIn) },
  fence: { tags: /^(pre|code)$/, read: (html) => elements(html, "code").map(textIn) },
};

for (const [style, { tags, read }] of Object.entries(STYLES)) {
  Deno.test(`the ${style} style, rendered, gives back exactly the input's words`, () =>
    fc.assert(
      fc.asyncProperty(
        HOSTILE,
        fc.integer({ min: 3, max: 14 }),
        fc.constantFrom("line", "verbatim"),
        async (text, narrow, paragraphs) => {
          // Only the html style puts divided words together again, and a fence has no cells to read.
          const layout = style === "html" ? { width: narrow, hyphenate: true } : { width: 1000 };
          const output = await markdown(text, {
            style,
            columns: style === "fence" ? 1 : 2,
            rows: 3,
            paragraphs,
            ...layout,
          });
          const html = githubHtml(output);
          assert.ok(!output.includes("\x1b"));
          assert.deepEqual(wordsOf(read(html).join(" ")), wordsOf(stripEscapes(text)));
          for (const { tagName } of elements(elements(html, "body")[0])) {
            assert.match(tagName, tags);
          }
        },
      ),
      seeded(200),
    ));
}

Deno.test("a table has an empty header and cells that line up, however much is escaped", async () => {
  assert.equal(
    await markdown("a|b 山 c d", { columns: 2, rows: 2, width: 3 }),
    "|      |     |\n| ---- | --- |\n| a\\|b | c d |\n| 山   |     |\n",
  );
});

Deno.test("the default table is 100 characters wide", async () => {
  const lines = (await markdown(Deno.readTextFileSync(`${ROOT}examples/harbour.txt`))).trimEnd()
    .split("\n");
  assert.deepEqual([...new Set(lines.map(displayWidth))], [100]);
});

Deno.test("the html style holds paragraphs, without added hyphens, style or class", async () => {
  assert.equal(
    await markdown("the newspaper is in\nok", {
      style: "html",
      columns: 1,
      width: 9,
      hyphenate: true,
      paragraphs: "line",
    }),
    '<table>\n<tr>\n<td valign="top" width="100%">\n<p>the newspaper is in</p>\n<p>ok</p>\n</td>\n</tr>\n</table>\n',
  );
});

Deno.test("the html style loses no part of a word when the next page is not asked for", async () => {
  assert.match(
    await markdown("abcdef", { style: "html", columns: 1, rows: 1, width: 4, pages: "1" }),
    /<p>abcd<\/p>/,
  );
});

Deno.test("a fence holds the exact justified text", async () => {
  const layout = { columns: 2, rows: 1, width: 7, spacing: 2 };
  const text = "a ``` b ccc";
  assert.equal(
    await markdown(text, { style: "fence", ...layout }),
    `\`\`\`\`text\n${await paperize(text, layout)}\`\`\`\`\n`,
  );
});

Deno.test("no text is left in which GitHub would find an address, a mention, a number or an emoji", async () => {
  const text = "a@b.test @name #12 :smile: at 06:10:30";
  for (const style of ["table", "html"]) {
    const [cell] = elements(
      githubHtml(await markdown(text, { style, columns: 1 })),
      style === "html" ? "p" : "td",
    );
    assert.equal(textIn(cell), text);
    assert.deepEqual(cell.childNodes.map(textIn).filter(Boolean), [
      "a@",
      "b.test @",
      "name #",
      "12 :",
      "smile: at 06:10:30",
    ]);
  }
});
