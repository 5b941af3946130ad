// What pages publish of a document's meaning, and that the built-in formats need no more.

import assert from "node:assert/strict";
import asciidoc from "../../examples/asciidoc.ts";
import { findFormatter } from "../../formatters/registry.ts";
import { paperize, render } from "../../mod.ts";
import { documents, wideLayouts } from "../support/documents.ts";
import { fc, layouts, pagesOf, rowsOf } from "../support/layout.ts";
import { HOSTILE_MARKDOWN } from "../support/markup.ts";
import { seeded } from "../support/random.ts";

const copy = (value) => JSON.parse(JSON.stringify(value));
const OUTPUTS = [
  ["html", {}],
  ...["table", "html", "fence"].map((style) => ["markdown", { style }]),
];
const cases = fc.oneof(
  fc.tuple(documents, wideLayouts),
  fc.tuple(HOSTILE_MARKDOWN, layouts.map((layout) => ({ ...layout, paragraphs: "markdown" }))),
  fc.tuple(HOSTILE_MARKDOWN, layouts),
);

Deno.test("pages that have been through JSON render to the same bytes", () =>
  fc.assert(
    fc.asyncProperty(
      cases,
      fc.constantFrom(...OUTPUTS),
      async ([text, layout], [name, options]) => {
        const formatter = await findFormatter(name);
        async function* copies(pages) {
          for await (const page of pages) yield copy(page);
        }
        const format = {
          ...formatter,
          render: (pages, ...rest) => formatter.render(copies(pages), ...rest),
        };
        assert.equal(
          await paperize(text, { ...layout, ...options, format }),
          await paperize(text, { ...layout, ...options, format: name }),
        );

        const rendered = (pages) => new Response(render(pages, name, options)).text();
        const source = { name: "a", modified: new Date(0), text };
        assert.equal(
          await rendered(copy(await pagesOf(source, layout))),
          await rendered(await pagesOf(source, layout)),
        );
      },
    ),
    seeded(400),
  ));

const ONE_COLUMN = { columns: 1, rows: "all", width: 40 };
const TEXT = "# Tides\n\n> 3. ant\n>    - bee\n\n## Tides\n\nSo it goes.\n";

Deno.test("both readers say the same of headings, quotes and lists", async () => {
  for (const paragraphs of ["markdown", "auto"]) {
    const rows = (await rowsOf(TEXT, { ...ONE_COLUMN, paragraphs }))
      .filter(({ block, ornament }) => block && !ornament);
    assert.deepEqual(
      rows.map(({ block: { kind, level, anchor, within }, marker, opens }) =>
        [kind, level, anchor, within.map(({ kind }) => kind).join(">"), marker, opens].join()
      ),
      [
        "heading,1,tides,,,",
        "paragraph,,,quote>item,3.,2",
        "paragraph,,,quote>item>item,-,1",
        "heading,2,tides-1,,,",
        "paragraph,,,,,",
      ],
    );
    assert.deepEqual(rows[2].signs, [
      { kind: "quote", text: ">", start: 0 },
      { kind: "item", text: "-", start: 5 },
    ]);
    assert.deepEqual((await pagesOf(TEXT, { paragraphs }))[0].document, { title: "Tides" });
  }
});

Deno.test("a row has its number, its fence's language and its table's cells", async () => {
  const layout = { ...ONE_COLUMN, width: 16, paragraphs: "markdown", number: true };
  const [code, , head, rule, ...body] = await rowsOf(
    "```ts\na\n```\nA|B\n-|-:\nbig *cat*|12",
    layout,
  );
  assert.deepEqual([code.number, code.block.language], ["    2 ", "ts"]);
  assert.deepEqual([head.block.table.isHead, rule.ornament], [true, "rule"]);
  assert.deepEqual(
    body.map(({ cells }) => cells.map(({ text, start, ending }) => `${start} ${text} ${ending}`)),
    [["0 big space", "8 12 end"], ["0 cat end", "8  end"]],
  );
  assert.equal(body[1].cells[0].runs[0].italic, true);
});

Deno.test("the line, naur and verbatim layouts have none of those fields", async () => {
  for (const paragraphs of ["line", "naur", "verbatim"]) {
    const [page] = copy(await pagesOf(TEXT, { paragraphs, number: true, hang: true }));
    assert.deepEqual(Object.keys(page), ["number", "source", "columns", "layout"]);
    for (const row of page.columns[0].rows) assert.equal(Object.keys(row).at(-1), "role");
  }
});

Deno.test("the example plugin writes headings, lists and tables from public fields", async () => {
  const text = "## Boats\n\n1. Heron\n   - *grey*\n\nBoat|Fare\n-|-\nHeron|2*\n";
  assert.equal(
    await paperize({ name: "a.md", text }, { format: asciidoc }),
    "=== Boats\n\n. Heron\n** grey\n\n[%header]\n|===\n| Boat | Fare\n| Heron | pass:c[2*]\n|===\n",
  );
});
