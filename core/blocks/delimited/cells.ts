// What a field becomes, and what it is taken for.

const UNTIDY = /[\x00-\x1f\x7f-\x9f]|^ | $| {2}/;

const DIGITS = String.raw`(?:\d{1,3}(?:,\d\d)*(?:[,.'’ \xa0\u202f]\d{3})+|\d+)(?:[.,]\d*)?|[.,]\d+`;
const SIGN = "[-+−]?";
/** As any country writes one, with a currency, a share, or an accountant's brackets. */
const NUMBER = new RegExp(
  String.raw`^\(?${SIGN}(?:[A-Z]{0,2}\p{Sc}\s?\(?${SIGN})?(?:${DIGITS})(?:[eE]${SIGN}\d+)?` +
    String.raw`(?:\s?[%‰\p{Sc}])?[-)]?$`,
  "u",
);
const NOT_ASCII = /[^ -~]/;
const LONGEST_NUMBER = 40;
const NO_VALUE = /^(|[-–—?.]+|n\/?a|nan|[-+]?inf(inity)?|null|none|#[A-Z/0]+[!?]?)$/i;

/** A field as the text of a cell: single spaces, no controls, and a vertical tab between lines. */
export function cellOf(field: string): string {
  if (!UNTIDY.test(field)) return field;
  return field.replace(/[\x00-\x08\x0e-\x1f\x7f-\x9f]/g, "").split(/[\n\v\r]/)
    .map((line) => line.match(/[^ \t\f]+/g)?.join(" ")).filter(Boolean).join("\v");
}

export function isNumber(cell: string): boolean {
  return cell.length <= LONGEST_NUMBER && NUMBER.test(NOT_ASCII.test(cell) ? inAscii(cell) : cell);
}

/** A text in which the digits of any script, and signs of full width, have ASCII in their place. */
function inAscii(text: string): string {
  return text.normalize("NFKC").replace(/\p{Nd}/gu, "0").replace(/[٫٬]/g, ",");
}

/** Whether a cell is empty, or stands for a value that is missing. */
export function hasNoValue(cell: string): boolean {
  return cell.length <= LONGEST_NUMBER && NO_VALUE.test(cell);
}
