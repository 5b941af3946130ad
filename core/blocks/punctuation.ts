// A typist's signs, and those that a printer would set for them.

/** Stands for each character that must stay as it is. To those beside it, it is a letter. */
export const LITERAL = "x";

/** Code between backticks, addresses, flags, assignments, and feet and inches. */
const LITERALS = new RegExp(
  [
    "`[^`]{1,200}`",
    '(?<![a-z])(?:[a-z]{2,12}://|www\\.)[^\\s"<>]*[^\\s"<>\'_.,;:!?)]',
    "(?<![\\w.+'-])[\\w.+-]{1,64}@[\\w.-]*\\w",
    "(?<=(?:^|[\\s(\\[|/=])[\"']?|--[\\w-]{1,40},)--[a-z\\d][\\w-]*",
    "=(?:\"[^\"]{0,200}\"|'[^']{0,200}')",
    "<!--|-->|(?<=\\w)--(?=[;)\\]])",
    "\\b\\d{1,2}' ?\\d{1,2}\"",
  ].join("|"),
  "g",
);

/** Each of those has one of these, which are far quicker to look for. */
const MAY_HAVE_LITERALS = /[`@=]|--|:\/\/|www\.|\d'/;

/** After a quotation mark, the hyphens may be the dash of a speech that is taken up again. */
const FLAG = /(?:^|[\s(\[|`])--[a-z][a-z\d]|["']--[a-z][\w=-]+["']/;

const SIGNS = /["']|(?<!-)---?(?!-)/g;
/** What may come before an opening quotation mark. */
const BEFORE_OPENING = /[\s([{<“‘„«¿¡\u3000-\u303f]/;
const DASH = /[-–—/]/;
const LETTER = /[\p{L}\p{N}]/u;
const HEBREW = /\p{sc=Hebrew}/u;
/** Words that start with an apostrophe. */
const ELISION =
  /^(?:t(?:is|was|were|will|would|wixt|ween|il)|em|n|cause|bout|gainst|fore|mongst|neath|\d\ds?)(?![\p{L}\d])/iu;

const ITALICS =
  /(?<![\p{L}\p{N}_/\\])_(?=[^\s_])[^_]{1,2000}(?<=\S)_(?![\p{L}\p{N}_/\\]|\.\p{L})/gu;

/** What is to stand in place of the character at each of some indexes. */
export type Edits = Map<number, string>;

/** A text of the same length, without the signs that are no punctuation. */
export function withoutLiterals(text: string): string {
  if (!MAY_HAVE_LITERALS.test(text)) return text;
  return text.replace(LITERALS, (literal) => LITERAL.repeat(literal.length));
}

/** Whether a text has a `--flag`. Its other pairs of hyphens are then a command's too, and no dashes. */
export function hasFlag(text: string): boolean {
  return text.includes("--") && FLAG.test(text);
}

/** Curls quotation marks and makes dashes. `before` is the character before the text. */
export function punctuate(
  text: string,
  { before, keepsHyphens }: { before: string; keepsHyphens: boolean },
): Edits {
  const edits: Edits = new Map();
  for (const { 0: sign, index } of text.matchAll(SIGNS)) {
    if (sign === "--" && keepsHyphens) continue;
    if (sign[0] === "-") {
      for (let at = 0; at < sign.length; at++) edits.set(index + at, at === 0 ? "—" : "");
      continue;
    }
    // Marks of emphasis do not come between a quotation mark and what decides it.
    let at = index - 1;
    while (at > index - 4 && (text[at] === "_" || text[at] === "*" || text[at] === "\v")) at--;
    const previous = edits.get(at) || (text[at] ?? before);
    edits.set(index, curled(sign, { previous, rest: text.slice(index + 1, index + 9) }));
  }
  return edits;
}

function curled(sign: string, { previous, rest }: { previous: string; rest: string }): string {
  const next = rest.replace(/^[_*\v]+/, "")[0] ?? " ";
  // Within a Hebrew word, these signs mark an abbreviation.
  if (HEBREW.test(previous) && HEBREW.test(next)) return sign;
  const isOpening = BEFORE_OPENING.test(previous)
    ? /\S/.test(next)
    : (DASH.test(previous) || previous === ":") && (LETTER.test(next) || /["']/.test(next));
  if (sign === '"') return isOpening ? "“" : "”";
  return isOpening && !ELISION.test(rest) ? "‘" : "’";
}

/** The indexes of each pair of underscores that make the text between them italic. */
export function findItalics(text: string): [opening: number, closing: number][] {
  if (!text.includes("_")) return [];
  return Array.from(text.matchAll(ITALICS), ({ 0: pair, index }) => [
    index,
    index + pair.length - 1,
  ]);
}
