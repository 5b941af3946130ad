import type { ParseRecords } from "../../libraries/papaparse.ts";
import { BLANKS, type Delimiter, readRecords } from "./records.ts";

/** The first wins a tie, as text has more commas of its own than semicolons, and hardly any tabs. */
const DELIMITERS = ["\t", ";", ","];
const SAMPLE_SIZE = 64 << 10;

/** Shares of the records: those that it divides, and those that get the commonest number of fields. */
interface Fit {
  delimiter: Delimiter;
  divided: number;
  even: number;
}

/** What divides the fields of a text, to judge by its start and by its name. */
export function delimiterOf(
  text: string,
  { parse, label }: { parse: ParseRecords; label: string },
): Delimiter {
  const sample = text.slice(0, text.indexOf("\n", SAMPLE_SIZE) + 1 || text.length);
  const isTsv = /\.tsv$/i.test(label);
  if (isTsv && sample.includes("\t")) return "\t";
  const [best] = DELIMITERS.map((delimiter) => fitOf(sample, { parse, delimiter }))
    .sort((one, other) => other.divided - one.divided || other.even - one.even);
  // A spreadsheet of one column has no delimiter.
  if (isTsv || /\.csv$/i.test(label)) {
    const named = isTsv ? "\t" : ",";
    return best.divided >= 1 / 2 ? best.delimiter : named;
  }
  if (best.divided <= 1 / 2) return BLANKS;
  // What `mount` writes has commas in every line, but only its blanks make even columns.
  const blanks = fitOf(sample, { parse, delimiter: BLANKS });
  return blanks.even === 1 && best.even < 1 ? BLANKS : best.delimiter;
}

function fitOf(
  sample: string,
  { parse, delimiter }: { parse: ParseRecords; delimiter: Delimiter },
): Fit {
  const counts = new Map<number, number>();
  let all = 0;
  let divided = 0;
  readRecords(sample, {
    parse,
    delimiter,
    take({ fields, isMisquoted }): void {
      if (fields.every((field) => field.trim() === "")) return;
      all++;
      if (fields.length === 1) return;
      // Sound quoting speaks for a delimiter.
      divided += isMisquoted ? 3 / 4 : 1;
      counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
    },
  });
  all ||= 1;
  return { delimiter, divided: divided / all, even: Math.max(0, ...counts.values()) / all };
}
