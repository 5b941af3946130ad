import { decimal, name, reference, textString } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** A heading, and where it is. */
export interface Bookmark {
  title: string;
  /** The lower, the higher it stands in the outline. */
  level: number;
  /** The object of its page, and the place of its top left corner there. */
  page: number;
  x: number;
  y: number;
}

interface Branch {
  object: number;
  bookmark?: Bookmark;
  children: Branch[];
}

/** A PDF's names have at most 127 bytes, and a character has at most four. */
const LONGEST_ANCHOR = 30;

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
      entries: `/Title${textString(child.bookmark!.title)}/Dest${placeOf(child.bookmark!)}` +
        `/Parent ${reference(object)}` + link("Prev", children[index - 1]) +
        link("Next", children[index + 1]),
    });
  }
  const ends = link("First", children[0]) + link("Last", children.at(-1));
  writer.add(entries + (count > 0 ? `${ends}/Count ${count}` : ""), object);
  return count;
}

/** Writes where each of some anchors leads, and returns that object. An unknown one leads to `top`. */
export function writeAnchors(
  writer: PdfWriter,
  { anchors, bookmarks, top }: { anchors: Set<string>; bookmarks: Bookmark[]; top: number },
): number {
  const places = new Map(bookmarks.toReversed().map((mark) => [anchorOf(mark.title), mark]));
  const entries = [...anchors].map((anchor) => {
    const bookmark = places.get(anchor);
    return anchor + (bookmark ? placeOf(bookmark) : `[${reference(top)}/Fit]`);
  });
  return writer.add(entries.join(""));
}

/** The name that a link such as `#getting-started` has in common with its heading. */
export function anchorOf(text: string): string {
  const slug = text.toLowerCase().replaceAll(" ", "-").replace(/[^\p{L}\p{N}_-]/gu, "");
  return name(`-${[...slug].slice(0, LONGEST_ANCHOR).join("")}`);
}

function placeOf({ page, x, y }: Bookmark): string {
  return `[${reference(page)}/XYZ ${decimal(x)} ${decimal(y)} null]`;
}
