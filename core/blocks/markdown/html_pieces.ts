/** A tag, some text, or with neither a comment or a declaration. */
export interface Piece {
  source: string;
  /** In lower case. */
  tag?: string;
  isClosing?: boolean;
  isText?: boolean;
}

/** The bound on attributes keeps the search linear, whatever quotation marks are left open. */
const MARKUP =
  /<!--|<[!?][^<>]*>|<(\/?)([a-z][a-z\d-]*)(?=[\s/>])(?:[^<>"']*(?:"[^"]*"|'[^']*')){0,32}[^<>]*>/gi;
const ATTRIBUTE = /([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
/** Inside these, nothing is a tag. */
const RAW_TEXT = /^(script|style|textarea)$/;

/** Cuts raw HTML into pieces. A tag or a comment that never ends is text, so that none is lost. */
export function* piecesOf(html: string): Generator<Piece> {
  const markup = new RegExp(MARKUP);
  const lastCommentEnd = html.lastIndexOf("-->");
  let from = 0;
  let rawTag: string | undefined;
  for (let match; (match = markup.exec(html));) {
    const { 0: found, 1: slash, index } = match;
    const tag = match[2]?.toLowerCase();
    if (rawTag && !(slash && tag === rawTag)) continue;
    if (found === "<!--") {
      if (lastCommentEnd < index + 2) continue;
      markup.lastIndex = html.indexOf("-->", index + 2) + 3;
    }
    if (index > from) yield { source: html.slice(from, index), isText: true };
    from = markup.lastIndex;
    yield { source: html.slice(index, from), tag, isClosing: slash === "/" };
    rawTag = tag && !slash && RAW_TEXT.test(tag) ? tag : undefined;
  }
  if (from < html.length) yield { source: html.slice(from), isText: true };
}

/** The value of a tag's attribute, with its entities still in it. */
export function attributeOf({ source }: Piece, name: string): string {
  for (const [, key, double, single, bare] of source.matchAll(ATTRIBUTE)) {
    if (key.toLowerCase() === name) return double ?? single ?? bare ?? "";
  }
  return "";
}
