import type { ParseRecords } from "../../libraries/papaparse.ts";

/** What divides fields. A space stands for any run of blanks, and knows no quoting. */
export type Delimiter = string;
export const BLANKS: Delimiter = " ";

/** The fields of a line, or of several if a quoted field has line ends. */
export interface SourceRecord {
  fields: string[];
  /** The line on which it starts. */
  line: number;
  /** Whether its quotation marks made no sense, and so are part of its text. */
  isMisquoted: boolean;
}

interface Reading {
  parse: ParseRecords;
  delimiter: Delimiter;
  take(record: SourceRecord): void;
}

/** Tells `take` of each record of a text, empty ones too. */
export function readRecords(text: string, reading: Reading): void {
  const { parse, delimiter, take } = reading;
  let line = 1;
  if (delimiter === BLANKS) {
    for (const [source] of text.matchAll(/[^\n]*\n?/g)) {
      take({ fields: source.match(/[^ \t\n\v\f]+/g) ?? [], line: line++, isMisquoted: false });
    }
    return;
  }
  let start = 0;
  parse(text, {
    delimiter,
    step({ data: fields, errors, meta: { cursor } }): void {
      const source = text.slice(start, cursor);
      if (errors.length === 0) take({ fields, line, isMisquoted: false });
      // A stray quotation mark has made one field of all the lines up to the next.
      else source.split("\n").forEach((own, index) => readAlone(own, line + index, reading));
      for (let at = 0; (at = source.indexOf("\n", at) + 1) > 0;) line++;
      start = cursor;
    },
  });
}

function readAlone(source: string, line: number, { parse, delimiter, take }: Reading): void {
  if (!source.includes('"')) {
    return take({ fields: source.split(delimiter), line, isMisquoted: false });
  }
  parse(source, {
    delimiter,
    step({ data, errors }): void {
      const isMisquoted = errors.length > 0;
      take({ fields: isMisquoted ? source.split(delimiter) : data, line, isMisquoted });
    },
  });
}
