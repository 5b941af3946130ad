/** A record as the parser has read it. */
export interface Parsed {
  data: string[];
  errors: unknown[];
  /** Where in the text it ends. */
  meta: { cursor: number };
}

/** Tells `step` of each record of a text whose lines end in LF. */
export type ParseRecords = (
  text: string,
  options: { delimiter: string; step(record: Parsed): void },
) => void;

export async function loadRecordParser(): Promise<ParseRecords> {
  const { default: papa } = await import("npm:papaparse@5.7.2");
  // Its fast mode would hold all the lines at once.
  return (text, options) => papa.parse(text, { ...options, newline: "\n", fastMode: false });
}
