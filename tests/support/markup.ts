import { gfm, gfmHtml } from "npm:micromark-extension-gfm@3.0.0";
import { micromark } from "npm:micromark@4.0.3";
import { parse } from "npm:parse5@8.1.1";
import { STYLES, textOf } from "./layout.ts";

/** Markdown as a parser other than Paperize's own renders it. */
export const githubHtml = (text) =>
  micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });

/** Text in which everything has a meaning to Markdown or to HTML. */
export const HOSTILE = textOf([
  ..."|*_`<>&[]\\~#$!()\"'-=:",
  "**",
  "```",
  "~~~",
  "````",
  "<b>",
  "</td>",
  "</table>",
  "<script>",
  "<!--",
  "&amp;",
  "&#65;",
  "[a](b)",
  "[^1]",
  "http://a.test/x_y",
  "www.a.test",
  "a@b.test",
  "word",
  "newspaper",
  "é",
  "\u00a0",
  "\u2007",
  "1.",
  STYLES[0],
  STYLES[4],
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  "\n",
  "\n\n",
], 60);

/** The elements of a document or under an element, in order. */
export function elements(root, name) {
  const node = typeof root === "string" ? parse(root) : root;
  return (node.childNodes ?? []).flatMap((
    child,
  ) => [
    ...child.tagName && (!name || child.tagName === name) ? [child] : [],
    ...elements(child, name),
  ]);
}

export const textIn = (node) => node.value ?? (node.childNodes ?? []).map(textIn).join("");

export const attribute = (node, name) => node.attrs.find((attr) => attr.name === name)?.value;

/** Markdown that tries every way to get a script, a handler or a tag of its own into the output. */
export const HOSTILE_MARKDOWN = textOf([
  ..."|*_`<>&[]\\~!()\"'",
  ...["**", "~~", "![", "](", "word", "newspaper", "é", "山", "\u00a0", "@a", "www.a.test"],
  ...[" ", " ", " ", " ", " ", " ", "\n", "\n", "\n\n", "  \n", "\t", "\f", "\u2028"],
  ...["\n# ", "\n- ", "\n  - ", "\n3. ", "\n> ", "\n- [x] ", "\n```\n", "\n    ", "\n***\n"],
  "\n\na|b\n-|-:\n",
  "[a](http://a.test/x_(y)|z)",
  "[a](javascript:alert(1))",
  "[a](JaVa&#115;cript&colon;x)",
  "[a](javascript&amp;colon;x)",
  "[a](javascript&amp;#58;x)",
  "[a](<java\tscript:x>)",
  "[a](&#1;javascript:x)",
  '[a](<x" onclick="y>)',
  '![a" onerror="y](b.png)',
  "![a b c](data:text/html,x)",
  "<vbscript:x>",
  ...["$", "$$", "\n$$\n", "$a*b$", ":tada:", "http://a.test/", "a@b.test", "\n\\newpage\n"],
  ...["\n\n> [!TIP]\n", "[^1]", "\n\n[^1]: ", "[a](#x)", "[a](#)", "<a name='x\"><b'>"],
  ...["<sup>", "</sup>", "<sub>", "<ol>", "<li>", "</ol>", "<details>", "<summary>", "</div>"],
  ...["\n\n<table>", "<tr>", "<th>", "<td colspan=2 rowspan=2>", "\n\n<div align=center id=x>"],
  "\n\n<table><tr><td>a<td>",
  "\n\n<ul><li><blockquote>",
  "<p style='page-break-after: always'>",
  "[r]",
  "\n\n[r]: file:///x\n\n",
  "<script>x()</script>",
  "<script>",
  "&lt;script&gt;",
  "<img src=x onerror=y()>",
  '<a href=" javascript:x" onclick="y">',
  '<a href="/ok" style="x">',
  "</a>",
  "<iframe src=x>",
  "<input autofocus>",
  "<svg onload=y>",
  "<pre>",
  "<b>",
  "<u>",
  "<br>",
  "</td></table>",
  "<!--",
  "-->",
  "&#27;[31m",
  "&#10;",
  "\x1b]8;;javascript:x\x07",
], 50);
