// A message names an option in backticks, as in `pageWidth`. A command may respell it as a flag.

/** An option that has a value which is not allowed, or that conflicts with another. */
export class OptionError extends RangeError {
  override name = "OptionError";
}

/** Input that cannot be laid out. The message names the source and the cause. */
export class InputError extends Error {
  override name = "InputError";
}
