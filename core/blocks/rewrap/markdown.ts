// In Markdown the parser says what is prose. Every other line is copied.

import { frontMatterOf } from "../markdown/front_matter.ts";
import type { Parser } from "../markdown/parser.ts";
import { jointBetween } from "../plain/joining.ts";
import { UNSPACED } from "../plain/signs.ts";
import { ALL_CLUES } from "./clues.ts";
import { type Line, trimmed } from "./line.ts";
import type { Output, Paragraph } from "./output.ts";
import { isTrailer, startsWithTag, staysWhole } from "./signs.ts";

/** What other dialects read in a paragraph's lines: notes, math, TeX, definitions, and MDX's code. */
const OTHER_DIALECT = /^(\[[^\]]*\]:|\$\$|\\[a-z]+(\{\})?\s*$|[:~] |(import|export) .*[{"'=])/;
const HARD_BREAK = /(?<= ) \r?$|\\\r?$/;

export function rewrapMarkdown(
  source: readonly string[],
  { parser, output }: { parser: Parser; output: Output },
): void {
  let next = 0;
  const copyUpTo = (end: number): void => {
    for (; next < end; next++) output.copy({ raw: source[next], number: next + 1 });
  };
  for (const lines of paragraphsIn(source, parser)) {
    for (const paragraph of partsOf(lines).filter((part) => output.hasRoomFor(part))) {
      const { raw, prefix, text, number } = paragraph.lines.at(-1)!;
      const blanks = raw.slice(prefix.length + text.length).replace("\r", "");
      copyUpTo(paragraph.lines[0].number - 1);
      output.wrap(paragraph, { ending: blanks.endsWith("  ") ? blanks.replaceAll("\t", " ") : "" });
      next = number;
    }
  }
  copyUpTo(source.length);
}

/** The lines of each paragraph that is safe to wrap. */
function* paragraphsIn(source: readonly string[], parser: Parser): Generator<Line[]> {
  // To the parser, a carriage return would end a line wherever it stood.
  const text = source.map((raw) => raw.replace(/\r$/, "").replaceAll("\r", " ")).join("\n")
    .replace(/^\ufeff/, "");
  const tokens = parser.blocksOf(frontMatterOf(text).body);
  let isInMath = false;
  for (const [index, { type, line: first }] of tokens.entries()) {
    if (type !== "paragraph_open") continue;
    const texts = tokens[index + 1].content.split("\n").map((line) => line.replace(/^[ \t]+/, ""));
    const lines = texts.map((text, at) => lineIn(source, { number: first + at, text }));
    const wasInMath = isInMath;
    if (texts.filter((text) => text.trim() === "$$").length % 2 === 1) isInMath = !isInMath;
    if (wasInMath || !lines.every((line) => line !== undefined)) continue;
    // Alone on its line, what is quoted would be the title of a link's definition above it.
    const mayBecomeTitle = /^["'(]/.test(texts[0]) && /[^\s>]/.test(source[first - 2] ?? "");
    // A line end shows as a space, which these scripts do not have between words.
    const isOdd = (text: string): boolean => OTHER_DIALECT.test(text) || UNSPACED.test(text);
    if (!mayBecomeTitle && !texts.some(isOdd) && !/^\[[^\]]*\]:/.test(texts.join(" "))) yield lines;
  }
}

/** A line of the source, parted where the parser's `text` of it starts, if it ends with that. */
function lineIn(
  source: readonly string[],
  { number, text: parsed }: { number: number; text: string },
): Line | undefined {
  const raw = source[number - 1];
  const whole = trimmed(raw, 0);
  const text = trimmed(parsed, 0);
  if (text === "" || !whole.endsWith(text)) return undefined;
  const prefix = whole.slice(0, -text.length);
  if (/[^-+*>\d.) \t\ufeff]/.test(prefix)) return undefined;
  const isWhole = staysWhole(text.replace(/(?<=\w.?)\\$/, ""));
  return { number, raw, prefix, text, staysWhole: isWhole, clues: ALL_CLUES };
}

/** The stretches of a paragraph between the line ends that have to stay. */
function partsOf(lines: readonly Line[]): Paragraph[] {
  const [first, second] = lines;
  const isLazy = second && lines.slice(2).every(({ prefix }) => prefix === second.prefix);
  const usual = first.prefix.replace("\ufeff", "").replace(/[^>\t]/g, " ");
  const restPrefix = isLazy ? second.prefix : usual;
  const parts: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    if (line.staysWhole) continue;
    if (index > 0 && goesOn(lines[index - 1], line)) parts.at(-1)!.push(line);
    else parts.push([line]);
  }
  return parts.map((part) => ({ lines: part, marker: "", restPrefix }));
}

function goesOn(line: Line, next: Line): boolean {
  return !line.staysWhole && !HARD_BREAK.test(line.raw) &&
    jointBetween(line.text, next.text) === "space" && !startsWithTag(next.text) &&
    !isTrailer(next.text);
}
