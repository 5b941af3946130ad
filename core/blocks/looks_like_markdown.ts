/** Each of these is found in other text too: a comment looks like a heading. Two kinds seldom are. */
const SIGNS = [
  /(?:^|\n\n)#{1,6} \S.{0,200}\n\n/,
  /^```[\w+-]{0,20}$/m,
  /(?<![\w\])])\[[^[\]\n]{1,200}\]\((?:https?:|#|[\w./-]{1,200}\.\w{2,4}\))/,
  /(?<!\S)\*\*[\p{L}\p{N}][^*\n]{0,200}(?<! )\*\*(?![\w*])/u,
  /^\|? ?:?-{3,200}:? ?\| ?:?-{3}/m,
];
/** Source code may have Markdown in its comments and strings. */
const CODE_LINE = /[;{}]$/gm;

/** Whether the start of a text has the marks of Markdown. One kind will do if it `isNamed` as that. */
export function looksLikeMarkdown(sample: string, { isNamed }: { isNamed: boolean }): boolean {
  const kinds = SIGNS.filter((sign) => sign.test(sample)).length;
  if (isNamed || kinds < 2) return isNamed && kinds > 0;
  return !sample.startsWith("#!") &&
    (sample.match(CODE_LINE)?.length ?? 0) < sample.split("\n").length / 4;
}
