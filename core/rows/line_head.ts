import { decode, FF, LF, SPACE, TAB } from "../text/bytes.ts";

/** What the start of a line of hard-wrapped text says about the line. */
interface LineHead {
  kind: "prose" | "item" | "code";
  /** The cells of white space before the text. */
  indent: number;
  /** A list item's marker, such as `-` or `12.`. */
  marker?: string;
  /** Whether prose starts a paragraph although no blank line comes before it. */
  isFirstLine?: boolean;
}

/** What the lines since the last blank one were. */
export interface Block {
  kind: LineHead["kind"];
  /** The indent of its prose or of its list item's text. */
  indent: number;
}

const CODE_INDENT = 4;
/** How much of a line is looked at. */
const LONGEST_HEAD = 512;
/** An indented line at least this long, with prose straight after it, opens that prose. */
const FULL_LINE = 45;

/**
 * Tells list items and indented code from prose. Returns `undefined` if that depends on text after
 * `bytes`. A line that is blank counts as prose.
 */
export function readLineHead(bytes: Uint8Array, at: number, block?: Block): LineHead | undefined {
  const limit = at + LONGEST_HEAD;
  let indent = 0, first = at;
  for (; first < limit && (bytes[first] === SPACE || bytes[first] === TAB); first++) {
    indent += bytes[first] === TAB ? 8 - indent % 8 : 1;
  }
  if (first === bytes.length) return undefined;
  const prose: LineHead = { kind: "prose", indent }, lead = bytes[first];
  if (first === limit || lead === LF || lead === FF) return prose;
  if (block?.kind === "code" && indent >= CODE_INDENT) return { kind: "code", indent };

  if (lead === 0x2d || lead === 0x2a || lead === 0xe2 || lead >= 0x30 && lead <= 0x39) {
    const head = bytes.subarray(first, first + 16);
    if (head.length < 16 && !head.includes(LF)) return undefined;
    const marker = /^([-*•]|\d{1,3}[.)])[ \t]+[^ \t\n\f]/.exec(decode(head))?.[1];
    // A number may be the end of a wrapped sentence, so only a first item interrupts prose.
    if (marker && (block?.kind !== "prose" || !(parseInt(marker) > 1))) {
      return { kind: "item", indent, marker };
    }
  }

  if (indent < CODE_INDENT + (block?.indent ?? 0)) return prose;
  const length = bytes.subarray(at, limit).indexOf(LF), next = at + length + 1;
  if (length < 0 ? bytes.length < limit : next === bytes.length) return undefined;
  const isProse = length < 0 || length >= FULL_LINE && bytes[next] > SPACE;
  return isProse ? { kind: "prose", indent: 0, isFirstLine: true } : { kind: "code", indent };
}
