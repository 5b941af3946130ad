import { type Bookmark, writeOutline } from "./outline.ts";
import { reference, textString } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** What a file says of itself. A title or an author that is not known is empty. */
export interface About {
  title: string;
  author: string;
  language: string;
  isRightToLeft: boolean;
  bookmarks: Bookmark[];
}

/** Writes the two objects from which a reader finds all the others. `pages` is their tree's entries. */
export function writeCatalog(
  writer: PdfWriter,
  { title, author, language, isRightToLeft, bookmarks }: About,
  { pages, tags, places }: { pages: string; tags: number; places: number | undefined },
): { catalog: number; info: number } {
  const direction = isRightToLeft ? "/Direction/R2L" : "";
  let entries = `/Type/Catalog${pages}/Lang${textString(language)}` +
    `/MarkInfo<</Marked true>>/StructTreeRoot ${reference(tags)}` +
    `/ViewerPreferences<</DisplayDocTitle ${title !== ""}${direction}>>`;
  if (bookmarks.length > 0) entries += `/Outlines ${reference(writeOutline(writer, bookmarks))}`;
  if (places) entries += `/Dests ${reference(places)}`;
  const field = (key: string, text: string): string => text && `/${key}${textString(text)}`;
  const info = writer.add(`/Producer(Paperize)${field("Title", title)}${field("Author", author)}`);
  return { catalog: writer.add(entries), info };
}
