// Lines with no sign of another kind of block: wrapped prose, a paragraph to a line, or verse.

import { HEADING, PROSE, RAGGED, type Shape } from "../shape.ts";
import { areIndentedCode, CODE_INDENT } from "./code.ts";
import { startsParagraph } from "./first_lines.ts";
import { isPlainlyHeading } from "./heading_signs.ts";
import { indentBeyond, noteIndent, STEP } from "./indents.ts";
import { endOfRun, type Line } from "./line.ts";
import { areWrapped, isDeliberateEnd, marginOf, noteMargin, WIDEST_MARGIN } from "./line_ends.ts";
import { laterParagraph } from "./lists.ts";
import { endsSentence, isField, SIGNATURE_MARK } from "./signs.ts";
import { MOST_LINES, type Stanza } from "./stanza.ts";
import { countTerms } from "./terms.ts";
import { isTurnover } from "./verse.ts";

const VERSE: Shape = { ...RAGGED, role: "verse", hang: 2 };

/** Sets the lines from `at`, as far as `end` if they are all of one kind. Returns where it stopped. */
export function setPlainLines(stanza: Stanza, at: number, end: number): number {
  const { lines, setter, memory } = stanza;
  const before = at === 0 && stanza.goesOn ? setter.openLine : undefined;
  const run = lines.slice(at, end);
  if (before) run.unshift(before);
  const terms = before ? 0 : countTerms(run, memory);
  if (terms > 0) {
    for (const term of run.slice(0, terms)) {
      if (term !== run[0] && setter.openLine!.bare.endsWith(",")) setter.join(term);
      else setTerm(term, stanza);
    }
    setter.close();
    memory.term = run[terms - 1];
    if (!memory.term.bare.endsWith(":")) noteIndent(memory, run[terms]);
    return at + terms;
  }
  const kind = run[0].bare === SIGNATURE_MARK ? "verse" : kindOf(run, stanza);
  memory.followsVerse = kind === "verse";
  if (kind === "wrapped") {
    return at + setWrapped(run, { stanza, goesOn: before !== undefined }) - (before ? 1 : 0);
  }
  (kind === "verse" ? setVerse : setParagraphs)(lines.slice(at, end), stanza);
  return end;
}

function kindOf(run: readonly Line[], stanza: Stanza): "wrapped" | "paragraphs" | "verse" {
  const [first, second] = run;
  if (!second) return stanza.isListed && !endsSentence(first.bare) ? "verse" : "wrapped";
  if (isField(second.bare) && (isField(first.bare) || isField(run[2]?.bare ?? ""))) {
    return "verse";
  }
  if (stanza.options.joinsAllLines) {
    const isIndented = run.every((line) => indentBeyond(stanza.memory, line) >= CODE_INDENT);
    return isIndented && !areWrapped(run, stanza) ? "verse" : "wrapped";
  }
  if (areWrapped(run, stanza)) return "wrapped";
  const sentences = run.filter(({ bare }) => endsSentence(bare));
  const isLong = sentences.some(({ width }) => width > 100) ||
    run.some(({ width }) => width > 2 * WIDEST_MARGIN);
  return isLong || sentences.length === run.length && marginOf(run) > 70 ? "paragraphs" : "verse";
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
}

/** The shape of a paragraph that starts with a line. `rest` is one that has its usual indent. */
function shapeOf(first: Line, { stanza, rest }: { stanza: Stanza; rest: Line }): Shape {
  const { memory } = stanza;
  const inItem = laterParagraph(memory, rest);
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
  const margin = noteMargin(memory, run.map(({ width }) => width));
  const last = stanza.lines.length > MOST_LINES ? stanza.lines.at(-1) : undefined;
  for (let index = goesOn ? 1 : 0; index < run.length; index++) {
    const line = run[index];
    if (index > 0 && startsParagraph(run, index)) {
      setter.endParagraph();
      memory.firstLineIndent = line.indent;
      // Its shape depends on the next line, which has not been read.
      if (line === last) return index;
    } else if (index > 0) {
      if (startsCode(run, { stanza, index }) && !(goesOn && index === 1)) return index;
      if (!isDeliberateEnd(stanza, { run, index, margin })) {
        setter.join(line);
        continue;
      }
    }
    const next = index + 1;
    const hasRest = next < run.length && !startsParagraph(run, next) &&
      !startsCode(run, { stanza, index: next });
    setter.begin(line, { shape: shapeOf(line, { stanza, rest: hasRest ? run[next] : line }) });
  }
  return run.length;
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
  const { setter, memory } = stanza;
  const common = Math.min(...lines.map(({ indent }) => indent));
  const item = laterParagraph(memory, { ...lines[0], indent: common });
  const base = item
    ? item.indent + item.restPrefix.length
    : Math.min(indentBeyond(memory, { indent: common }), STEP);
  if (common === 0) noteIndent(memory, { indent: 0 });
  for (const [index, line] of lines.entries()) {
    if (isTurnover(line, lines[index - 1]) && !line.startsRow) setter.join(line);
    else setter.begin(line, { shape: { ...VERSE, indent: base + line.indent - common } });
  }
}
