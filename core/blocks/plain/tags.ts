// A paragraph with a tag in its margin, as a manual sets `%d` or `-H`, and a bibliography `[RFC 20]`.

import type { Line } from "./line.ts";
import type { Memory } from "./stanza.ts";

/** What has a comment beside it is code. */
const TAG = /^\S+(?: \S+)?? {2,}(?=\S)(?!# |\/[/*] )/;
const WIDEST_TAG = 16;

/** A line's tag with the gap after it, if the text beside the tag starts at a column. */
function tagBefore({ bare, indent }: Line, column: number): string | undefined {
  if (column <= indent || column > indent + WIDEST_TAG) return undefined;
  const tag = TAG.exec(bare)?.[0];
  return tag?.length === column - indent ? tag : undefined;
}

/** A line's tag, if the next line goes on below the text beside it. */
export function tagOf(line: Line, next: Line | undefined): string | undefined {
  return next && tagBefore(line, next.indent);
}

/**
 * The same lines, with the tags that they have. Beside a justified paragraph with a tag, or after an
 * item with one, lines whose text starts at the same column are its siblings, and not a table's rows.
 */
export function withTags(lines: readonly Line[], { tagColumn }: Memory): readonly Line[] {
  const tagged = lines.findIndex((line, at) => line.isPadded && tagOf(line, lines[at + 1]));
  const column = tagged >= 0
    ? lines[tagged + 1].indent
    : lines.length === 1
    ? tagColumn
    : undefined;
  if (column === undefined) return lines;
  return lines.map((line) => {
    const tag = tagBefore(line, column);
    const hasCells = !line.isPadded && line.bare.includes("   ", tag?.length);
    return tag && !hasCells ? { ...line, tag, hasWideGap: false } : line;
  });
}
