// The public fields that say what a row is, from what the engine has stored.

import type { Block } from "../blocks/meaning.ts";
import { boxOf, type Shape } from "../blocks/shape.ts";
import type { Detail, StoredCell } from "../rows/detail.ts";
import type { RowTable } from "../rows/row_table.ts";
import { decode } from "../text/bytes.ts";
import { stripEscapes } from "../text/escapes.ts";
import { widthWithTabs } from "../text/ruler.ts";
import type { Cell, Row, Sign } from "./page.ts";
import { runsIn } from "./runs.ts";

export const ENDINGS: readonly Row["ending"][] = ["space", "hyphen", "cut", "end"];

type Field = Exclude<
  keyof Row,
  | "text"
  | "words"
  | "width"
  | "line"
  | "endsParagraph"
  | "kind"
  | "ending"
  | "align"
  | "prefix"
  | "role"
>;

/** Only the fields that a row has. */
export type Meaning = { -readonly [Name in Field]?: Row[Name] };

const NOTHING: Meaning = {};
const PARAGRAPH: Meaning = { block: { kind: "paragraph", within: [] } };
const KINDS: Partial<Record<Shape["role"], Block["kind"]>> = {
  heading: "heading",
  verse: "verse",
  code: "code",
  table: "figure",
  rule: "rule",
};

export function meaningOf(table: RowTable, row: number): Meaning {
  const detail = table.detail(row);
  const isStructured = table.isStructured(row);
  if (!detail && (!isStructured || table.prefixLength(row) === 0)) {
    return isStructured ? PARAGRAPH : NOTHING;
  }
  const meaning: Meaning = {};
  if (detail?.marked !== undefined) meaning.runs = runsIn(detail.marked);
  if (detail?.spaces) meaning.spaces = detail.spaces;
  if (!isStructured) return meaning;

  const start = table.start(row);
  const prefix = decode(table.slab.bytes, start, start + table.prefixLength(row));
  const number = prefix.slice(0, prefix.length - (detail?.prefix.length ?? 0));
  meaning.block = detail ? blockOf(detail.shape) : PARAGRAPH.block;
  if (number !== "") meaning.number = number;
  if (detail) addDetail(meaning, detail);
  return meaning;
}

function addDetail(meaning: Meaning, detail: Detail): void {
  const { shape, isFirst, cells, ornament, isRepeated, height, fit } = detail;
  const opens = isFirst ? shape.opens ?? 0 : 0;
  const signs = signsOf(detail, opens);
  const marked = shape.within?.slice(shape.within.length - opens)
    .findLast(({ kind }) => kind === "item" || kind === "note");
  if (opens > 0) meaning.opens = opens;
  if (marked) meaning.marker = marked.sign;
  if (signs.length > 0) meaning.signs = signs;
  if (cells) meaning.cells = cells.map(cellOf);
  if (ornament) meaning.ornament = ornament;
  else if (shape.role === "rule" && shape.level !== undefined) meaning.ornament = "rule";
  if (isRepeated) meaning.isRepeated = true;
  if (height) meaning.height = height;
  if (fit) meaning.fit = fit;
}

const blocks = new WeakMap<Shape, Block>();

function blockOf(shape: Shape): Block {
  const known = blocks.get(shape);
  if (known) return known;
  const { role, within = [], group, level, anchor, language, table, tableRow: index = 0 } = shape;
  const block: Block = {
    kind: table ? "table" : level !== undefined ? "heading" : KINDS[role] ?? "paragraph",
    within,
    ...group !== undefined && { group },
    ...level !== undefined && { level },
    ...anchor !== undefined && { anchor },
    ...shape.anchors && { anchors: shape.anchors },
    ...shape.chapter !== undefined && { chapter: shape.chapter },
    ...language !== undefined && { language },
    ...table && { table: { index, length: table.length, isHead: table.hasHead && index === 0 } },
  };
  blocks.set(shape, block);
  return block;
}

/** The signs are known, and so is their order. A narrow column may have taken the spaces between. */
function signsOf({ shape, prefix, isFirst }: Detail, opens: number): Sign[] {
  const { within = [], sign } = shape;
  const signs: Sign[] = [];
  let from = 0;
  function add(kind: Sign["kind"], text: string): void {
    const at = prefix.indexOf(text, from);
    if (at < 0) return;
    signs.push({ kind, text, start: widthWithTabs(prefix.slice(0, at)) });
    from = at + text.length;
  }
  for (const [depth, container] of within.entries()) {
    const { kind } = container;
    if ((kind === "item" || kind === "note") && depth < within.length - opens) continue;
    add(kind, container.sign);
    if (kind === "item" && container.isDone !== undefined) add("task", boxOf(container.isDone));
  }
  if (sign && isFirst) add("heading", sign);
  return signs;
}

function cellOf({ marked, ending, ...place }: StoredCell): Cell {
  return { ...place, text: stripEscapes(marked), runs: runsIn(marked), ending: ENDINGS[ending] };
}
