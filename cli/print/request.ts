import type { Layout, LineTest } from "../../core/for_drop_ins.ts";
import { readArguments, valuesOf } from "../arguments.ts";
import { UsageError } from "../command.ts";
import { PRINT_COMMAND } from "./command.ts";
import { isStarName, literalPattern, qedxPattern } from "./patterns.ts";

export interface Path {
  text: string;
  /** Whether `-name` gave it, so that stars and `::` mean nothing. */
  isLiteral: boolean;
}

/** The control arguments that are used just as they are given. */
interface Values {
  from?: string;
  /** The first page. */
  pages?: number;
  for?: number;
  last?: number;
  number?: boolean;
  indent?: number;
  leftCol?: number;
  rightCol?: number;
  lineLength?: number;
  pageLength?: number;
  physPageLength?: number;
  wait?: boolean;
  stop?: boolean;
  outputSwitch?: string;
  help?: boolean;
  version?: boolean;
}

/** What the command line asks for. */
export interface Request extends Values {
  paths: Path[];
  /** What the engine is to read and select. */
  selection: Partial<Layout>;
  hasHeaders: boolean;
  /** Whether components are files of their own. If `undefined`, a file's name decides. */
  splitsArchives: boolean | undefined;
  chasesLinks: boolean;
  writesVerticalSpace: boolean;
  /** Whether lines go through printer conversion, which gives every character a place. */
  converts: boolean;
}

export function readRequest(args: string[]): Request {
  const given = [...readArguments(args, PRINT_COMMAND)];
  const paths: Path[] = [];
  const bareNumbers = ["from", "to"].filter((name) => given.every(({ key }) => key !== name));
  for (const argument of given) {
    const { key, text = "", isLiteral = false } = argument;
    if (key === undefined && !isLiteral && /^\d+$/.test(text) && paths.length > 0) {
      argument.key = bareNumbers.shift();
      if (!argument.key) {
        throw new UsageError(`too many numbers: ${text}; for a file, use -name ${text}`);
      }
    } else if (key === undefined || key === "name") {
      paths.push({ text, isLiteral: isLiteral || !!key });
    }
  }
  const values = valuesOf(given, PRINT_COMMAND) as Values & {
    to?: string;
    match?: string[];
    exclude?: string[];
    toPage?: number;
    encoding?: string;
  };
  const { pages = 1, toPage, leftCol = 1, rightCol, lineLength, pageLength, physPageLength } =
    values;
  refuseReversed(["-from_page", pages], ["-to_page", toPage]);
  refuseReversed(["-left_col", leftCol], ["-right_col", rightCol]);

  /** Of two opposite control arguments, the later wins. */
  const choice = (on: string, off: string): boolean | undefined => {
    const last = given.findLast(({ key }) => key === on || key === off);
    return last && last.key === on;
  };
  const isMany = paths.length > 1 ||
    paths.some(({ text, isLiteral }) => !isLiteral && isStarName(text));
  return {
    ...values,
    paths,
    selection: {
      from: lineOrPattern("-from", values.from),
      to: lineOrPattern("-to", values.to),
      last: values.last,
      match: values.match?.map(textOrPattern),
      exclude: values.exclude?.map(textOrPattern),
      pages: `${pages}:${toPage ?? ""}`,
      encoding: values.encoding,
    } as Partial<Layout>,
    hasHeaders: choice("header", "noHeader") ??
      (isMany || paths.length > 0 && given.every(({ key }) => key === undefined)),
    splitsArchives: choice("archive", "noArchive"),
    chasesLinks: choice("chase", "noChase") ?? false,
    writesVerticalSpace: choice("vertsp", "noVertsp") ?? true,
    converts: leftCol > 1 || (rightCol ?? lineLength ?? pageLength ?? physPageLength) !== undefined,
  };
}

function refuseReversed(
  [firstName, first]: [string, number],
  [lastName, last]: [string, number?],
): void {
  if (last === undefined || last >= first) return;
  throw new UsageError(
    `invalid ${lastName} ${last}: expected ${first} or more, as ${firstName} has`,
  );
}

const SLASHED = /^\/.*\/$/s;

function textOrPattern(text: string): LineTest {
  return SLASHED.test(text) ? qedxPattern(text.slice(1, -1)) : literalPattern(text);
}

function lineOrPattern(name: string, text?: string): number | LineTest | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  if (SLASHED.test(text)) return textOrPattern(text);
  throw new UsageError(`invalid ${name} ${JSON.stringify(text)}: expected a line number or /RE/`);
}
