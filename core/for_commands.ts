// The door by which the main command, and what all commands share, come in.

export {
  InputError,
  lineOf,
  OptionError,
  type Remark,
  SourceError,
  WorkerError,
} from "./errors.ts";
export type { Source } from "./input/source.ts";
export type { Layout } from "./options/layout.ts";
export { LAYOUT_OPTIONS, MOST_CELLS, MOST_ROWS } from "./options/layout_options.ts";
export {
  checkOptions,
  expectation,
  isAllowed,
  type Option,
  show,
  typeOf,
} from "./options/option.ts";
export { gutterWidth } from "./options/widths.ts";
export {
  type AnyFormatter,
  checkFormatter,
  checkOutput,
  defaultLayout,
  measureOf,
  runFormatter,
  suitedLayout,
} from "./output/formatter.ts";
export type { Page } from "./output/page.ts";
export { formatDocuments } from "./paginate.ts";
export { type Settings, settle } from "./settings.ts";
export { ByteWriter, encode, LF } from "./text/bytes.ts";
export { newlineAt } from "./text/scan.ts";
export { withPresets } from "./options/presets.ts";
