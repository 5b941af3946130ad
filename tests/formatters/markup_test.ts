// What the markdown and html formats make of text that has structure and styles.

import assert from "node:assert/strict";
import { gfm, gfmHtml } from "npm:micromark-extension-gfm@3.0.0";
import { micromark } from "npm:micromark@4.0.3";
import { paperize, styledRuns } from "../../mod.ts";
import { fc, layouts, pagesOf, textOf } from "../support/layout.ts";
import { attribute, elements, HOSTILE_MARKDOWN, textIn } from "../support/markup.ts";
import { seeded } from "../support/random.ts";

const MARKDOWN = { paragraphs: "markdown", format: "markdown" };
/** The parser's own defences are off, so that they hide nothing. */
const rendered = (text) =>
  micromark(text, {
    allowDangerousHtml: true,
    allowDangerousProtocol: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });

/** The HTML in each column of the html style, without its line ends. */
async function columnsOf(text, options) {
  const output = await paperize(text, { ...MARKDOWN, style: "html", columns: 1, ...options });
  return [...output.matchAll(/^<td valign.*\n([^]*?)^<\/td>/gm)]
    .map(([, html]) => html.replace(/>\n|\n(?=<)/g, (end) => end.trim()));
}

const TEXT_TAGS = "h[1-6]|p|br|hr|ul|ol|li|dl|dd|blockquote|pre|code|strong|em|del|ins|a";
const KEPT_BY_GITHUB = {
  tags: new RegExp(`^(${TEXT_TAGS}|img|table|thead|tbody|tr|th|td)$`),
  attributes: /^(href|src|alt|align|valign|width|start)$/,
};
const OUTPUTS = {
  "the table style": { options: { style: "table" }, ...KEPT_BY_GITHUB },
  "the html style": { options: { style: "html" }, ...KEPT_BY_GITHUB },
  "the fence style": { options: { style: "fence" }, tags: /^(pre|code)$/, attributes: /^class$/ },
  "the html format": {
    options: { format: "html" },
    tags: new RegExp(`^(${TEXT_TAGS}|section|header|div|span|sup|sub|table|tbody|tr|th|td)$`),
    attributes: /^(href|start|class|style|dir|id|align|aria-hidden)$/,
  },
};

for (const [name, { options, tags, attributes }] of Object.entries(OUTPUTS)) {
  Deno.test(`hostile Markdown gets no script, handler, tag or scheme into ${name}`, () =>
    fc.assert(
      fc.asyncProperty(HOSTILE_MARKDOWN, layouts, fc.boolean(), async (text, layout, isTitled) => {
        const headline = isTitled ? text.slice(0, 40) : undefined;
        const output = await paperize(text, { ...layout, ...MARKDOWN, headline, ...options });
        const [body] = elements(options.format ? output : rendered(output), "body");
        assert.doesNotMatch(output, /[\x00-\x09\x0b-\x1f]/);
        for (const { tagName, attrs } of elements(body)) {
          assert.match(tagName, tags);
          for (const { name, value } of attrs) {
            // The renderer itself makes that of a fence's language.
            if (tagName === "code" && /^language-[\w+#.-]+$/.test(value)) continue;
            assert.match(name, attributes);
            if (name !== "href" && name !== "src") continue;
            assert.match(
              URL.parse(value, "https://a.test/")?.protocol ?? "http:",
              /^(https?|mailto):$/,
            );
          }
        }
      }),
      seeded(150),
    ));
}

const STYLE_OF = {
  strong: "bold",
  em: "italic",
  del: "strikethrough",
  ins: "underline",
  code: "code",
};

/** Each letter of some runs with its styles, but for blanks. */
const lettersOf = (runs) =>
  runs.flatMap((run) =>
    [...run.text.replace(/\s/g, "")].map((letter) =>
      [letter, run.link, run.image, ...Object.values(STYLE_OF).filter((style) => run[style])].join()
    )
  );

function runsUnder(node, style = {}) {
  if (node.value) return [{ ...style, text: node.value }];
  if (node.tagName === "img") {
    return [{ ...style, text: attribute(node, "alt"), image: attribute(node, "src") }];
  }
  const own = node.tagName === "a"
    ? { link: attribute(node, "href") }
    : { [STYLE_OF[node.tagName]]: true };
  return (node.childNodes ?? []).flatMap((child) => runsUnder(child, { ...style, ...own }));
}

const STYLED = textOf([
  ...["<b>", "</b>", "<i>", "</i>", "<s>", "</s>", "<u>", "</u>", "<code>", "</code>", "</a>"],
  ...['<a href="/a_(b)&amp;amp;">', '<a href="/c">', "word", "newspaper", "é", "山", " ", " ", " "],
  ...[...'*_`|\\~![]()."<&:@\u00a0'].map((sign) => `&#${sign.charCodeAt(0)};`),
], 40);

for (const style of ["table", "html"]) {
  Deno.test(`the ${style} style, rendered, gives each letter the styles that it had`, () =>
    fc.assert(
      fc.asyncProperty(STYLED, fc.integer({ min: 4, max: 40 }), async (text, width) => {
        const layout = { paragraphs: "markdown", color: "always", columns: 1, rows: 2, width };
        const pages = await pagesOf(`x${text}`, layout);
        const html = rendered(await paperize(`x${text}`, { ...layout, ...MARKDOWN, style }));
        assert.deepEqual(
          lettersOf(runsUnder(elements(html, "body")[0])),
          lettersOf(pages.flatMap(({ columns }) => columns[0].rows.flatMap(styledRuns))),
        );
      }),
      seeded(300),
    ));
}

Deno.test("the html style has the same text in narrow columns as in one wide one", () =>
  fc.assert(
    fc.asyncProperty(HOSTILE_MARKDOWN, layouts, async (text, layout) => {
      // Notes and a table's head go where the columns break.
      fc.pre(!text.includes("[^"));
      const textAt = async (layout) => {
        const html = rendered(await paperize(text, { ...layout, ...MARKDOWN, style: "html" }));
        const once = html.replace(/<tr><th.*/g, "");
        return runsUnder(elements(once, "body")[0]).map(({ text }) => text).join("")
          .replace(/\s/g, "");
      };
      assert.equal(await textAt(layout), await textAt({ columns: 1, rows: "all", width: 2000 }));
    }),
    seeded(200),
  ));

Deno.test("the html style has an element for each kind of block", async () => {
  const text =
    "## A *b*\n> c\\\n> d\n\n- [x] e\n  1. f\n\n```\n g <\n\nh\n```\n***\ni|j\n-|-:\n`k`|l";
  assert.deepEqual(await columnsOf(text, { rows: "all" }), [
    "<h2>A <em>b</em></h2><blockquote><p>c<br>d</p></blockquote>" +
    "<ul><li>☑ e<ol><li>f</li></ol></li></ul><pre><code> g &lt;&#10;\nh</code></pre><hr>" +
    '<table><tr><th>i</th><th align="right">j</th></tr>' +
    '<tr><td><code>k</code></td><td align="right">l</td></tr></table>',
  ]);
});

Deno.test("a list keeps its numbers in the next column, and an item gets no second marker", async () => {
  assert.deepEqual(await columnsOf("4. ant\n5. bee cat\n6. dog", { columns: 2, width: 7 }), [
    '<ol start="4"><li>ant</li><li>bee</li></ol>',
    '<dl><dd>cat</dd></dl><ol start="6"><li>dog</li></ol>',
  ]);
});

Deno.test("a line of code that wrapped is whole again, with its spaces", async () => {
  assert.deepEqual(
    (await columnsOf("    ant     = bee(cat)", { width: 8, rows: 2 })).join(""),
    "<pre><code>ant     = bee(cat)</code></pre>",
  );
});

Deno.test("a picture shows once, however its text was broken", async () => {
  for (const style of ["table", "html"]) {
    const text = "![a grey heron wading](h.png) ![s](s.png)![s](s.png)";
    const html = rendered(await paperize(text, { ...MARKDOWN, style, columns: 1, width: 6 }));
    assert.deepEqual(
      elements(html, "img").map((image) => attribute(image, "alt")),
      ["a grey heron wading", "s", "s"],
    );
  }
});

Deno.test("plain text's own structure gets elements too, and its marks stay text", async () => {
  const text = "Tides\n=====\n\n> Is *it* <late>?\n\n1. ant\n   - bee\n2. cat\n\n(iv) dog\n\n" +
    "    if (a) {\n      b();\n    }\n";
  assert.deepEqual(await columnsOf(text, { paragraphs: "auto", rows: "all" }), [
    "<h1>Tides</h1><blockquote><p>Is *it* &lt;late&gt;?</p></blockquote>" +
    "<ol><li>ant<ul><li>bee</li></ul></li><li>cat</li></ol><dl><dd>(iv) dog</dd></dl>" +
    "<pre><code>if (a) {\n  b();\n}</code></pre>",
  ]);
});

Deno.test("the table style closes each style at its cell's end", async () => {
  const output = await paperize("**ant [bee cat](/d)** *e*", { ...MARKDOWN, columns: 1, width: 7 });
  assert.deepEqual(output.split("\n").slice(2, -1).map((line) => line.slice(1, -1).trim()), [
    "**ant** [**bee**](/d)",
    "[**cat**](/d) *e*",
  ]);
});

Deno.test("a fence shows the addresses that it cannot link", async () => {
  assert.match(await paperize("[a](/b)", { ...MARKDOWN, style: "fence" }), /^a <\/b> *$/m);
});

Deno.test("each style shows a headline once, as text", async () => {
  for (const style of ["table", "html", "fence"]) {
    const options = { ...MARKDOWN, style, headline: "*A* <b>", rows: 3, width: 8, columns: 1 };
    const html = rendered(await paperize("ant\n\nbee", options));
    assert.equal(textIn(elements(html, "body")[0]).split("*A* <b>").length, 2);
    assert.equal(elements(html, "h1").length, style === "fence" ? 0 : 1);
  }
});

Deno.test("the html format has elements around the rows of lists, quotes and code", async () => {
  const html = await paperize("3. *a*\n   > [b](/c)\n\n```\nd\ne\n```", {
    ...MARKDOWN,
    format: "html",
  });
  const textsOf = (name) => elements(html, name).map((node) => textIn(node).replace(/\s/g, ""));
  assert.deepEqual(
    ["ol", "em", "blockquote", "a", "pre"].map(textsOf),
    [["3.a>b"], ["a"], [">b"], ["b"], ["de"]],
  );
});
