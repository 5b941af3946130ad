import { plainRun } from "../../../core/for_formats.ts";
import { isRightToLeft } from "../../shared/direction.ts";
import { type Caption, oneLine } from "../../shared/sheet/captions.ts";
import { CAPTION_GAP, CAPTION_ROOM, CAPTION_SIZE } from "../../shared/sheet/sheet.ts";
import { CAPTIONS } from "../tags/tagger.ts";
import { boxesOf } from "./boxes.ts";
import { BLACK, type Frame, HAIRLINE } from "./frame.ts";
import { widthOf } from "./justify.ts";
import { paintText } from "./text.ts";

/** In points: the room under a baseline, and the least between two parts of a caption. */
const DESCENT = 0.5 * CAPTION_SIZE;
const GAP = 2 * CAPTION_SIZE;

/** A part that would have to be made narrower than this is shortened. */
const NARROWEST = 0.75;

/** A `folio` stands in the margin, under the text of a page that has left no room for a footer. */
export type Position = "header" | "bareHeader" | "footer" | "folio";

/** Draws a header, over a rule unless it is bare, or a footer. Their type is of one size. */
export function paintCaption(
  caption: Caption,
  { frame, position }: { frame: Frame; position: Position },
): void {
  if (!caption.some(Boolean)) return;
  const { canvas, sheet: { height, margin, text } } = frame;
  const scale = CAPTION_SIZE / frame.size;
  const own = { ...frame, size: CAPTION_SIZE, cell: frame.cell * scale, line: frame.line * scale };
  const rule = height - margin - CAPTION_ROOM + CAPTION_GAP;
  const low = Math.max(0, height - text.top - text.height - CAPTION_GAP - CAPTION_SIZE);
  const y = { header: rule, bareHeader: rule, footer: margin, folio: low }[position] + DESCENT;
  const owner = y > height / 2 ? CAPTIONS.header : CAPTIONS.footer;
  canvas.tags.drawFor(owner, () => paintParts(caption, { frame: own, y }));
  if (position !== "header") return;
  canvas.fill({ x: text.left, y: rule, width: text.width, height: HAIRLINE * own.size }, BLACK);
}

function paintParts(caption: Caption, { frame, y }: { frame: Frame; y: number }): void {
  const { left: start, width } = frame.sheet.text;
  const isInCells = !frame.isProportional;
  const parts = caption.map(oneLine);
  const widths = parts.map((text) => {
    const manner = { frame, isInCells, isRightToLeft: isRightToLeft(text), needsWords: false };
    return widthOf(boxesOf([plainRun(text)], { ...manner, role: "body" }));
  });
  const gap = Math.min(GAP, width / 8);
  const [left, centre, right] = shareOut(widths, width - 2 * gap);
  // The centre is in the middle, unless a long part beside it pushes it away.
  const middle = Math.min(Math.max((width - centre) / 2, left + gap), width - right - gap - centre);
  const places = [[0, left], [middle, centre], [width - right, right]];
  for (const [index, [from, room]] of places.entries()) {
    const text = shortened(parts[index], room / widths[index] / NARROWEST);
    const slot = { x: start + from, y, width: room, isRightToLeft: isRightToLeft(text) };
    if (text !== "") paintText([plainRun(text)], { frame, slot, align: "left", isInCells });
  }
}

/** A share of a text. Its middle goes, as a title's start matters and a path's end does. */
function shortened(text: string, share: number): string {
  if (text === "" || share >= 1) return text;
  const clusters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const half = Math.floor(share * clusters.length / 2);
  return [...clusters.slice(0, half), "…", ...clusters.slice(clusters.length - half)].join("");
}

/** Widths that fit in some room together. The widest give way first, and their text is narrowed. */
function shareOut(widths: number[], room: number): number[] {
  let most = Infinity;
  for (const [index, width] of widths.toSorted((one, other) => one - other).entries()) {
    const share = room / (widths.length - index);
    if (width > share) most = Math.min(most, share);
    room -= Math.min(width, most);
  }
  return widths.map((width) => Math.min(width, most));
}
