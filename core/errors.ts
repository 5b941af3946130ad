// A message names an option in backticks, as in `pageWidth`. A command may respell it as a flag.

/** An option that has a value which is not allowed, or that conflicts with another. */
export class OptionError extends RangeError {
  override name = "OptionError";
}

/** Input that cannot be laid out. The message names the source and the cause. */
export class InputError extends Error {
  override name = "InputError";
}

/** What the engine has to say. The source's name is kept apart, as it may have backticks too. */
export interface Remark {
  source?: string;
  text: string;
}

export function lineOf({ source, text }: Remark): string {
  return source === undefined ? text : `${source}: ${text}`;
}

/** An input error whose cause may name an option. */
export class SourceError extends InputError {
  constructor(readonly remark: Remark) {
    super(lineOf(remark));
  }
}

/** A worker thread that stopped before its work was done. */
export class WorkerError extends Error {}
