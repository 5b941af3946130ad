import { type Command, type Flag, takesValue } from "../command.ts";

const WIDTH = 80;
const NAME_CELLS = 28;

/** What the manual calls a flag's value. */
function placeholderOf(flag: Flag): string {
  const isNumber = flag.type === "integer" || flag.type === "number" ||
    typeof flag.default === "number";
  return flag.placeholder ?? (flag.choices ? "NAME" : isNumber ? "N" : "TEXT");
}

/** A flag's names and value, as in `-c, --columns N` or `-s, --separator[=CHAR]`. */
export function synopsisOf(flag: Flag): string {
  const names = flag.names.join(", ");
  if (!takesValue(flag)) return names;
  return flag.isValueOptional
    ? `${names}[=${placeholderOf(flag)}]`
    : `${names} ${placeholderOf(flag)}`;
}

/** A flag's description, with its choices and its default. */
export function explanationOf({ description, choices, default: value }: Flag): string {
  const text = [description, choices?.join(", ")].filter(Boolean).join(": ");
  if (value === undefined || value === false || value === "") return text;
  return `${text} (default: ${value === true ? "on" : value})`.trimStart();
}

/** The flags of a group that the manual shows. */
export function listed(group: Record<string, Flag>): Flag[] {
  return Object.values(group).filter(({ names }) => names.length > 0);
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?= |$)|\\S+`, "g")) ?? [];
}

/** A term, and its explanation in a column beside it or, after a long term, below it. */
function entry(term: string, explanation: string, cells: number): string {
  const lines = wrap(explanation, WIDTH - cells).map((line) => " ".repeat(cells) + line);
  if (lines.length > 0 && term.length + 4 <= cells) {
    lines[0] = `  ${term}`.padEnd(cells) + lines[0].trim();
  } else lines.unshift(`  ${term}`);
  return lines.join("\n");
}

/** The text of `--help`: examples first, then the flags in their groups. */
export function helpText({ name, summary, usage, examples, groups, notes }: Command): string {
  const flagEntry = (flag: Flag): string => {
    const synopsis = synopsisOf(flag);
    return entry(
      synopsis.startsWith("--") ? `    ${synopsis}` : synopsis,
      explanationOf(flag),
      NAME_CELLS,
    );
  };
  const exampleCells = Math.min(48, 4 + Math.max(...examples.map(([line]) => line.length)));
  return [
    `${name}: ${summary}\n\nUsage: ${name} ${usage}`,
    ["Examples:", ...examples.map(([line, what]) => entry(line, what, exampleCells))].join("\n"),
    ...Object.entries(groups).map(([title, group]) =>
      [`${title}:`, ...listed(group).map(flagEntry)].join("\n")
    ),
    ...notes.map((note) => wrap(note, WIDTH).join("\n")),
  ].join("\n\n") + "\n";
}
