// What the words of one line suggest. These lean on punctuation and case, and on no one language.

/** Signs that prose does without: brackets, operators, calls, names with underscores, and flags. */
const CODE_SIGNS = /[{}=|\\$]|\w\((?!s\))|\w_\w| --?[a-z]|\w\.\w+\(|^(\/\/|\/?\*|[#%;<])/;
/** What hardly anything but a program's line starts with, and ends with. */
const STATEMENT_START =
  /^([}\])]|#(include|define|if|endif|!)|[\w.[\]]+ [-+:]?= \S|(def|class|if|for|while) .*\):$|(import|export|const|let|var|use|using|package) .*;$|\$ \w|<\/?\w[^>]*>$)/;
const STATEMENT_END = /[{}]$|[)\]];$/;
/** A capital at the start of a word, punctuation at its end, or a script without capitals. */
const SENTENCE_SIGNS = /(^|[ "'“‘«(])\p{Lu}|\p{L}["'”’)]?[,.;]( |$)|\p{Lo}/u;
/** Verse and headings are mostly shorter than this, and a line that was wrapped is not. */
const FULL_TEXT = 50;
const LONGEST_CODE = 200;

/** The line between a mail and its sender's name and address. */
export const SIGNATURE_MARK = "--";

const OPENERS = "\"'“‘«»„‚([_*¿¡";
const CLOSERS = "\"'”’“»«)]_*」』）";

export function looksLikeCode(text: string): boolean {
  return CODE_SIGNS.test(text);
}

export function isStatement(text: string): boolean {
  return STATEMENT_START.test(text) || STATEMENT_END.test(text.slice(-2));
}

/** Lines that prose hardly has: an assignment, a call, a branch, an import, a prompt, a run-on. */
const CODE_LINE = new RegExp(
  [
    /^(?!-)(?:[\w.*&>[\]$-]+,? ){0,2}[\w.*&>[\]$()-]*[\w\])] *(?:[-+*/|&:]|<<|>>|::)?=(?: |$)/,
    /^[A-Za-z_][\w.]*=\S*(?: \w+=\S*)*$/,
    /^(?:[\w*]+ ){0,3}[*&]*[A-Za-z_][\w.:>-]*\((?!\d\w*\)|s\))(?:.*\)[:;]?|[^)]*,|)$/,
    /^(?:if|elif|else|for|while|with|try|except|finally|def|class|case)\b(?:.*[=(\[<>_.'"].*| \w+|):$/,
    /^(?:def \w+\(|(?:if|for|while|switch) \(|(?:from [\w.]+ )?import [\w.]+(?:, \w+)*$)/,
    /^(?:r?"""|return \S+$|(?:done|fi|esac|endif)$)|(?: \\|&&|\|\||; (?:do|then))$/,
    /^\S.*\S {2,}(?:#|\/\/|\/\*) /,
    /^(?:if|elif|else|for|while)\b[^:]*: \w[\w.]*(?:\(| [-+]?= )/,
    / = .*;$|^(?:[\w*]+ ){1,3}\**\w+\((?!\d|s\))[^()]*$/,
    /^(?=.*[=_(*])(?:[^ ,]+ ){0,3}[^ ,]+;$/,
  ].map(({ source }) => source).join("|"),
);
/** Each of those has one of these, which is far quicker to look for. */
const MAY_BE_CODE = /[=(:;\\&|#/]|"""|^(?:from|import|return|done$|fi$|esac|endif)/;

export function isCode(text: string): boolean {
  const hasForm = isStatement(text) ||
    text.length <= LONGEST_CODE && MAY_BE_CODE.test(text) && CODE_LINE.test(text);
  // A line of prose may end in a bracket and a semicolon by chance.
  return hasForm && !(looksLikeProse(text) && shareOfWords(text) >= 0.75);
}

/** Arrows, corners and the strokes of box drawing, or a stroke that stands alone. */
const DRAWING = /-->|<--|==>|<==|\+--|--\+|[\u2500-\u257f]|(?:^| {2})[|/\\^](?: {2}|$)| {3}\| /;

export function isDrawing(text: string): boolean {
  return DRAWING.test(text) &&
    !(text.length >= FULL_TEXT && !text.includes("   ") && isWordy(text));
}

const WORD = /^[^\p{L}\d\s]{0,3}\p{L}[\p{L}\p{M}'’-]*[^\p{L}\d\s]{0,4}$/u;

/** A quick test, which most lines of English pass. */
const JUST_WORDS = /^(?:["“‘(]?[A-Za-z][a-z'’-]*[.,;:!?"”)]{0,2}(?: +|$))+$/;

function shareOfWords(text: string): number {
  const parts = text.split(/\s+/);
  return parts.filter((part) => WORD.test(part)).length / parts.length;
}

/** Whether at least half of what stands between a line's spaces is words. */
export function isWordy(text: string): boolean {
  return JUST_WORDS.test(text) || shareOfWords(text) >= 0.5 || UNSPACED.test(text);
}

/** Whether a line has a wide gap other than the two spaces after a sentence. */
export function hasUnusualGap(text: string): boolean {
  return /\t| {2}(?: |(?<![.!?:][”’"')]? {2}))/.test(text);
}

/** Whether a line is a field of a mail's head, or of a commit's. */
export function isField(text: string): boolean {
  return /^[A-Z][\w-]*:[ \t]/.test(text);
}

/** Whether a line has the look of sentences, as a command seldom has. */
export function hasSentenceSigns(text: string): boolean {
  return SENTENCE_SIGNS.test(text);
}

/** Whether a line, without its indent, is a full line of sentences, and so not code. */
export function looksLikeProse(text: string): boolean {
  return text.length >= FULL_TEXT && !looksLikeCode(text) && hasSentenceSigns(text);
}

/** A text's last character, but for closing quotation marks and brackets. */
function lastSign(text: string): string {
  let at = text.length - 1;
  while (at > 0 && CLOSERS.includes(text[at])) at--;
  return text[at] ?? " ";
}

/** Most lines end in a small letter, which is quicker to see than any sign. */
function endsInLetter(text: string): boolean {
  const last = text.charCodeAt(text.length - 1);
  return last >= 0x61 && last <= 0x7a;
}

export function endsSentence(text: string): boolean {
  return !endsInLetter(text) && ".!?:…。！？：؟।".includes(lastSign(text));
}

export function endsClause(text: string): boolean {
  return !endsInLetter(text) && ",;-—–，、；،".includes(lastSign(text));
}

/** How a text's first word starts, after any quotation mark or bracket. */
export function openingOf(text: string): "lower" | "upper" | "caseless" | "other" {
  const code = text.charCodeAt(0);
  if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) return code & 0x20 ? "lower" : "upper";
  let at = 0;
  while (at < text.length - 1 && OPENERS.includes(text[at])) at++;
  const first = text[at] ?? "";
  if (first !== first.toLowerCase()) return "upper";
  if (first !== first.toUpperCase()) return "lower";
  return first > "\u05cf" && /\p{Lo}/u.test(first) ? "caseless" : "other";
}

export function isInCapitals(text: string): boolean {
  return !/[a-z]/.test(text) && text === text.toUpperCase() && text !== text.toLowerCase();
}

/** The scripts that put no spaces between words: Thai, Lao, Burmese, Khmer, Chinese and Japanese. */
export const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u312f\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3ffff}]/u;
