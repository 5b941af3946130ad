import { destinationOf, type Place } from "./places.ts";
import { reference, textString } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** A heading, and where it is. */
export interface Bookmark extends Place {
  title: string;
  /** The lower, the higher it stands in the outline. */
  level: number;
}

interface Branch {
  object: number;
  bookmark?: Bookmark;
  children: Branch[];
}

/** Writes the outline of some bookmarks, and returns its object. */
export function writeOutline(writer: PdfWriter, bookmarks: Bookmark[]): number {
  const root: Branch = { object: writer.reserve(), children: [] };
  const open = [root];
  for (const bookmark of bookmarks) {
    while ((open.at(-1)!.bookmark?.level ?? -Infinity) >= bookmark.level) open.pop();
    const branch = { object: writer.reserve(), bookmark, children: [] };
    open.at(-1)!.children.push(branch);
    open.push(branch);
  }
  writeBranch(writer, { branch: root, entries: "/Type/Outlines" });
  return root.object;
}

/** Returns how many descendants the branch has. */
function writeBranch(
  writer: PdfWriter,
  { branch: { object, children }, entries }: { branch: Branch; entries: string },
): number {
  const link = (key: string, to?: Branch): string => to ? `/${key} ${reference(to.object)}` : "";
  let count = children.length;
  for (const [index, child] of children.entries()) {
    count += writeBranch(writer, {
      branch: child,
      entries: `/Title${textString(child.bookmark!.title)}/Dest${destinationOf(child.bookmark!)}` +
        `/Parent ${reference(object)}` + link("Prev", children[index - 1]) +
        link("Next", children[index + 1]),
    });
  }
  const ends = link("First", children[0]) + link("Last", children.at(-1));
  writer.add(entries + (count > 0 ? `${ends}/Count ${count}` : ""), object);
  return count;
}
