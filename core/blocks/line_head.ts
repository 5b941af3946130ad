// Hard-wrapped text says what its lines are only by their looks. These are the rules.

import { endsSentence, looksLikeCode, looksLikeProse } from "./prose.ts";
import { decode, FF, LF, SPACE, TAB } from "../text/bytes.ts";

/** What the start of a line of hard-wrapped text says about the line. */
export interface LineHead {
  kind: "prose" | "item" | "code" | "title";
  /** The indent that the paragraph's next lines are expected to have. */
  margin: number;
  /** For a list item: its marker, such as `-` or `12.`, and the cells before that. */
  item?: { marker: string; indent: number };
  /** Whether prose starts a paragraph even if no blank line comes before it. */
  isFirstLine?: boolean;
}

const CODE_INDENT = 4;
/** How much of a line is looked at. */
const LONGEST_HEAD = 512;
/** An indented line at least this long, with prose straight after it, opens that prose. */
const FULL_LINE = 45;
/** A title is indented at least this far, and is centred on a line of about these lengths. */
const TITLE_INDENT = 12;
const SHORTEST_LINE = 56;
const LONGEST_LINE = 84;

const BULLET_OR_ONE = /^([-*•]|0*[01][.)])$/;
const MARKER =
  /^([-*•]|\d{1,3}\)|(?:\d{1,3}\.){1,4}|\(?[a-z]\)|\((?:\d{1,3}|[ivx]{2,4})\))[ \t]+[^ \t\f]/;
const UNDERLINE = /^([-=~_*^])\1{2,}$/;

/**
 * Tells what a line is, given the head of the line before it if that was not blank. Returns
 * `undefined` if that depends on text after `bytes`. A line that is blank counts as prose.
 */
export function readLineHead(bytes: Uint8Array, at: number, last?: LineHead): LineHead | undefined {
  if (startsWithWord(bytes, at)) return goOn(last, 0);
  const length = bytes.subarray(at, at + LONGEST_HEAD).indexOf(LF);
  const end = at + (length < 0 ? LONGEST_HEAD : length);
  if (end > bytes.length) return undefined;
  let indent = 0;
  let first = at;
  for (; first < end && (bytes[first] === SPACE || bytes[first] === TAB); first++) {
    indent += bytes[first] === TAB ? 8 - indent % 8 : 1;
  }
  if (first === end || bytes[first] === FF) return goOn(last, indent);

  const text = decode(bytes, first, end).trimEnd();
  const isInCode = last?.kind === "code" && indent >= CODE_INDENT;
  const marker = isInCode ? undefined : MARKER.exec(text)?.[1];
  // A number or a letter may belong to a wrapped sentence, so only a 1 or a bullet interrupts one.
  if (marker && (last?.kind !== "prose" || BULLET_OR_ONE.test(marker))) {
    return { kind: "item", margin: indent + marker.length + 1, item: { marker, indent } };
  }
  if (UNDERLINE.test(text)) return { kind: "code", margin: 0 };
  if (indent < CODE_INDENT + (last?.margin ?? 0)) return goOn(last, indent);

  if (length >= 0 && end + 1 === bytes.length) return undefined;
  const opensProse = length < 0 || length >= FULL_LINE && bytes[end + 1] > SPACE;
  if (opensProse && (!isInCode || looksLikeProse(text))) {
    return { kind: "prose", margin: 0, isFirstLine: true };
  }
  if (isTitle(text, indent, last)) return { kind: "title", margin: 0 };
  if (isInCode || !looksLikeProse(text)) return { kind: "code", margin: 0 };
  // After prose, a whole sentence with an indent is a short paragraph, and not a deeper margin.
  const isWhole = last !== undefined && /^\P{Ll}/u.test(text) && endsSentence(text);
  return { kind: "prose", margin: isWhole ? last.margin : indent, isFirstLine: isWhole };
}

/** Most lines start at the margin with a letter that is no `a)`, and need no closer look. */
function startsWithWord(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  const isLetter = (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  return isLetter ? at + 1 < bytes.length && bytes[at + 1] !== 0x29 : byte > 0x7f && byte !== 0xe2;
}

/** An ordinary line goes on with the item or the prose before it, if there is any. */
function goOn(last: LineHead | undefined, indent: number): LineHead {
  if (last?.kind === "item") return { kind: "item", margin: last.margin };
  return { kind: "prose", margin: last?.kind === "prose" ? Math.min(indent, last.margin) : indent };
}

function isTitle(text: string, indent: number, last?: LineHead): boolean {
  const line = 2 * indent + text.length;
  return indent >= TITLE_INDENT && line >= SHORTEST_LINE && line <= LONGEST_LINE &&
    text.length < FULL_LINE && !looksLikeCode(text) &&
    (last ? last.kind === "title" : /^[\p{Lu}\d]/u.test(text));
}
