// Lines with no sign of another kind of block: wrapped prose, a paragraph to a line, or verse.

import { HEADING, PROSE, RAGGED, type Shape } from "../shape.ts";
import { areIndentedCode, CODE_INDENT } from "./code.ts";
import { isPlainlyHeading } from "./headings.ts";
import { indentBeyond, noteIndent, STEP } from "./indents.ts";
import { endOfRun, lengthOf, type Line } from "./line.ts";
import { areWrapped, isDeliberateEnd, marginOf, WIDEST_MARGIN } from "./line_ends.ts";
import { laterParagraph } from "./lists.ts";
import { endsSentence, openingOf } from "./signs.ts";
import type { Stanza } from "./stanza.ts";

const VERSE: Shape = { ...RAGGED, role: "verse", hang: 2 };
/** A field of a mail's head, or of a commit's. */
const FIELD = /^[A-Z][\w-]*:[ \t]/;

/** Sets the lines from `at`, as far as `end` if they are all of one kind. Returns where it stopped. */
export function setPlainLines(stanza: Stanza, at: number, end: number): number {
  const { lines, setter } = stanza;
  const before = at === 0 && stanza.goesOn ? setter.openLine : undefined;
  const run = lines.slice(at, end);
  if (before) run.unshift(before);
  else if (isTerm(run, stanza)) {
    setTerm(run[0], stanza);
    if (!run[0].bare.endsWith(":")) noteIndent(stanza.memory, run[1]);
    return at + 1;
  }
  const kind = kindOf(run, stanza);
  if (kind === "wrapped") {
    return at + setWrapped(run, { stanza, goesOn: before !== undefined }) - (before ? 1 : 0);
  }
  (kind === "verse" ? setVerse : setParagraphs)(lines.slice(at, end), stanza);
  return end;
}

function kindOf(run: readonly Line[], stanza: Stanza): "wrapped" | "paragraphs" | "verse" {
  const [first, second] = run;
  if (!second) return "wrapped";
  if (FIELD.test(second.bare) && (FIELD.test(first.bare) || FIELD.test(run[2]?.bare ?? ""))) {
    return "verse";
  }
  if (stanza.options.joinsAllLines) {
    const isIndented = run.every((line) => indentBeyond(stanza.memory, line) >= CODE_INDENT);
    return isIndented && !stanza.options.keepsLayout && !areWrapped(run, stanza)
      ? "verse"
      : "wrapped";
  }
  if (areWrapped(run, stanza)) return "wrapped";
  const sentences = run.filter(({ bare }) => endsSentence(bare));
  const isLong = sentences.some(({ width }) => width > 100) ||
    run.some(({ width }) => width > 2 * WIDEST_MARGIN);
  return isLong || sentences.length === run.length && marginOf(run) > 70 ? "paragraphs" : "verse";
}

/** Whether a short line has its explanation indented below it, as in a manual or a glossary. */
function isTerm(run: readonly Line[], stanza: Stanza): boolean {
  const [first, ...rest] = run;
  if (rest.length === 0 || rest.some(({ indent }) => indent < first.indent + 3)) return false;
  const isShort = first.width < 0.7 * Math.max(marginOf(rest), stanza.memory.margin ?? 60);
  return isShort &&
    (isPlainlyHeading(first) || openingOf(first.bare) !== "upper" ||
      openingOf(rest[0].bare) !== "upper" || lengthOf(rest[0]) > 50);
}

function setTerm(line: Line, stanza: Stanza): void {
  const shape = shapeOf(line, { stanza, rest: line });
  const isHeading = line.indent === 0 && isPlainlyHeading(line);
  const { indent, firstPrefix, restPrefix } = shape;
  stanza.setter.begin(line, {
    shape: {
      ...isHeading ? HEADING : RAGGED,
      indent,
      firstPrefix,
      restPrefix,
      staysWithNext: true,
    },
  });
  stanza.setter.close();
}

/** The shape of a paragraph that starts with a line. `rest` is one that has its usual indent. */
function shapeOf(first: Line, { stanza, rest }: { stanza: Stanza; rest: Line }): Shape {
  const { memory, options } = stanza;
  const inItem = laterParagraph(memory, rest);
  if (options.keepsLayout) {
    noteIndent(memory, rest);
    return first.lead === "" && rest.lead === ""
      ? PROSE
      : { ...PROSE, firstPrefix: first.lead, restPrefix: rest.lead };
  }
  if (inItem) return inItem;
  if (first.indent > rest.indent) memory.firstLineIndent = first.indent;
  if (first === rest && first.indent === memory.firstLineIndent) return PROSE;
  const indent = noteIndent(memory, first.indent < rest.indent ? first : rest);
  return indent === 0 ? PROSE : { ...PROSE, indent };
}

/** Sets prose, and returns how many lines it has set. If it `goesOn`, the first is set already. */
function setWrapped(
  run: readonly Line[],
  { stanza, goesOn }: { stanza: Stanza; goesOn: boolean },
): number {
  const { setter, memory } = stanza;
  const margin = marginOf(run);
  if (run.length > 2 && margin <= WIDEST_MARGIN) memory.margin = margin;
  for (let index = goesOn ? 1 : 0; index < run.length; index++) {
    const line = run[index];
    const isFirst = index > 0 && startsParagraph(run, index);
    if (index > 0 && !isFirst && startsCode(run, { stanza, index }) && !(goesOn && index === 1)) {
      return index;
    }
    if (isFirst) {
      setter.endParagraph();
      memory.firstLineIndent = line.indent;
    }
    if (index > 0 && !isFirst && !isDeliberateEnd(stanza, { run, index, margin })) {
      setter.join(line);
    } else {
      const hasRest = index + 1 < run.length && !startsParagraph(run, index + 1) &&
        !startsCode(run, { stanza, index: index + 1 });
      setter.begin(line, {
        shape: shapeOf(line, { stanza, rest: hasRest ? run[index + 1] : line }),
      });
    }
  }
  return run.length;
}

/** Whether a line is indented as the first of a paragraph, after the end of a sentence. */
function startsParagraph(run: readonly Line[], index: number): boolean {
  const { indent, bare } = run[index];
  if (indent === 0 && bare[0] !== "\u3000") return false;
  const before = run[index - 1];
  const after = run[index + 1];
  const usual = Math.min(
    before.indent,
    ...run.slice(index + 1, index + 4).map(({ indent }) => indent),
  );
  const standsOut = indent > usual &&
    (indent > before.indent ? !after || after.indent < indent || endsSentence(bare) : true);
  return (standsOut || bare[0] === "\u3000") && endsSentence(before.bare) &&
    !before.bare.endsWith(":") && openingOf(bare) !== "lower";
}

function startsCode(
  run: readonly Line[],
  { stanza, index }: { stanza: Stanza; index: number },
): boolean {
  const least = run[index - 1].indent + CODE_INDENT;
  if (run[index].indent < least) return false;
  const end = endOfRun(run, index, ({ indent }) => indent >= least);
  return endsSentence(run[index - 1].bare) && areIndentedCode(run.slice(index, end), stanza);
}

function setParagraphs(lines: readonly Line[], stanza: Stanza): void {
  const { setter, memory } = stanza;
  for (const [index, line] of lines.entries()) {
    if ((index > 0 || stanza.goesOn) && !line.startsRow && !stanza.isInner) setter.endParagraph();
    memory.items = [];
    setter.begin(line, {
      shape: isPlainlyHeading(line) && !endsSentence(line.bare) ? HEADING : PROSE,
    });
  }
}

/** A row for each line. Their common indent shrinks to one step, and the rest of each indent stays. */
function setVerse(lines: readonly Line[], stanza: Stanza): void {
  const { setter, memory, options } = stanza;
  const common = Math.min(...lines.map(({ indent }) => indent));
  const item = laterParagraph(memory, { ...lines[0], indent: common });
  const base = item
    ? item.indent + item.restPrefix.length
    : Math.min(indentBeyond(memory, { indent: common }), STEP);
  if (common === 0) noteIndent(memory, { indent: 0 });
  for (const [index, line] of lines.entries()) {
    const before = lines[index - 1];
    // A line of verse that was too long for its page goes on further in.
    const isTurnover = before && before.width >= 56 && line.indent > before.indent &&
      openingOf(line.bare) === "lower";
    if (options.keepsLayout) setter.keep(line, VERSE);
    else if (isTurnover && !line.startsRow) setter.join(line);
    else setter.begin(line, { shape: { ...VERSE, indent: base + line.indent - common } });
  }
}
