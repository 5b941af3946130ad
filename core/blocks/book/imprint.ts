// Who wrote a plain text, and what it is called, as its first lines say.

import type { BlockTable } from "../block_table.ts";
import type { Document } from "../meaning.ts";
import { CREDIT } from "../plain/heading_signs.ts";
import { demote, type Piece, reshape } from "./pieces.ts";
import { headsContents, isNumbered, isUnnumberedChapter } from "./words.ts";

/** Fields are sought in so many pieces, and a title in fewer. */
const MOST_BEFORE_FIELDS = 24;
const MOST_BEFORE_TITLE = 12;
const MOST_TITLE_LINES = 12;

/** `by`, alone or before a name, in which only short words such as `van` lack a capital. */
const BY =
  /^(?:[Bb]y|BY|[Vv]on|VON|[Pp][ao]r|P[AO]R)(?: +((?:(?:\p{Ll}{1,3}|\p{Lu}[\p{L}.'’-]*) ){0,6}\p{Lu}[\p{L}.'’-]*))?$/u;
const NAME = /^(?!(?:An?|The|Or) )\p{Lu}[\p{L}.'’-]*(?: \p{Lu}[\p{L}.'’-]*){1,3}$/u;
/** What may stand above a title besides a credit: the place of a picture, or Project Gutenberg's sign. */
const PREAMBLE = /^(?:\[|\*\*\* ?START)/;

/** Reads the title and the author. The other lines of a title page stop being headings. */
export function readImprint(blocks: BlockTable, pieces: Piece[]): Document {
  const fields = fieldsIn(pieces.slice(0, MOST_BEFORE_FIELDS));
  const start = pieces.findIndex(({ level, isProse }) => level !== undefined || isProse);
  const title = pieces[start];
  if (start === 0 && title.level === 1 && !isTitle(title.text)) lower(blocks, pieces);
  // A standard has a block of fields above its title.
  const opensText = title?.level !== undefined && isTitle(title.text) &&
    (start === 0 ||
      start <= MOST_BEFORE_TITLE && (title.shape.isCentred || isPreamble(pieces[0].text)));
  return { ...opensText && readTitlePage(blocks, pieces.slice(start)), ...fields };
}

/** A heading such as `PREFACE` has been taken for the title only because it opens the text. */
function lower(blocks: BlockTable, [first, ...rest]: Piece[]): void {
  const level = first.level = Math.min(2, rest.find(({ level }) => level)?.level ?? 2);
  reshape(blocks, first, { level, isHeadline: false, isCentred: false });
  blocks.document = undefined;
}

function isPreamble(line: string): boolean {
  return CREDIT.test(line) || PREAMBLE.test(line);
}

function isTitle(heading: string): boolean {
  return !isNumbered(heading) && !headsContents(heading) && !isUnnumberedChapter(heading) &&
    !/^(\d+\.)+ /.test(heading);
}

/** A field's value may go on in lines that are further in. */
function fieldsIn(pieces: Piece[]): Document {
  const fields: { title?: string; author?: string } = {};
  for (const [at, { text, shape, isProse }] of pieces.entries()) {
    const [, name, value] = /^(Title|Author)s?: +(\S.*)/i.exec(text) ?? [];
    if (!name || isProse || shape.within?.length) continue;
    const next = pieces[at + 1];
    const goesOn = next && !next.hasGap && next.shape.indent > shape.indent;
    fields[name.toLowerCase() as "title" | "author"] ??= goesOn ? `${value} ${next.text}` : value;
  }
  return fields;
}

function readTitlePage(blocks: BlockTable, pieces: Piece[]): Document {
  const endsPage = ({ level, text }: Piece, at: number): boolean =>
    at > 0 && (at > MOST_TITLE_LINES || level === undefined && !BY.test(text) || !isTitle(text));
  const end = pieces.findIndex(endsPage);
  const [title, ...lines] = pieces.slice(0, end < 0 ? undefined : end);
  const by = lines.findIndex(({ text }) => BY.test(text));
  const leadsToChapter = pieces[end]?.level !== undefined && isNumbered(pieces[end].text);
  if (by < 0 && !leadsToChapter) return { title: title.text };

  const nameAfterBy = BY.exec(lines[by]?.text ?? "")?.[1];
  const author = by < 0 ? NAME.exec(lines[0]?.text ?? "")?.[0] : nameAfterBy ?? lines[by + 1]?.text;
  // A title may take several lines, but those of a subtitle are not told from them.
  const isOneTitle = by > 0 && lines.slice(0, by).some(({ text }) => /^(and|or,?)$/i.test(text));
  const parts = [title, ...isOneTitle && !title.shape.isHeadline ? lines.slice(0, by) : []];
  // Unless a chapter is next, a heading after the author's name may have text of its own.
  const shown = leadsToChapter ? lines : lines.slice(0, by + (nameAfterBy ? 1 : 2));
  for (const piece of shown) {
    demote(blocks, piece);
    reshape(blocks, piece, { isCentred: true, isJustified: false, firstPrefix: "", indent: 0 });
    if (!title.shape.isHeadline) continue;
    reshape(blocks, piece, { isHeadline: true, isByline: true });
    blocks.dropGap(piece.first);
  }
  for (const piece of title.shape.isHeadline ? [] : parts) {
    reshape(blocks, piece, {
      role: "heading",
      level: 1,
      anchor: title.shape.anchor,
      isCentred: true,
    });
  }
  return { title: parts.map(({ text }) => text).join(" "), ...author && { author } };
}
