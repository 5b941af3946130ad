import { parse } from "npm:parse5@8.1.1";
import { STYLES, textOf } from "./layout.ts";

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
