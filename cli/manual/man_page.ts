import type { Command } from "../command.ts";
import { VERSION } from "../version.ts";
import { allCommands } from "./commands.ts";
import { explanationOf, listed, synopsisOf } from "./help.ts";

/** Text that troff takes literally, even at the start of a line. */
function roff(text: string): string {
  const escapes: Record<string, string> = { "\\": "\\e", "-": "\\-", "'": "\\(aq", "^": "\\(ha" };
  return text.replace(/[\\'^-]/g, (special) => escapes[special]).replace(/^\./, "\\&.");
}

function entry(term: string, explanation: string): string[] {
  return [".TP", `\\fB${roff(term)}\\fR`, roff(explanation)];
}

function section({ name, summary, examples, groups, notes }: Command): string[] {
  return [
    `.SH ${name.toUpperCase()}`,
    roff(`${summary[0].toUpperCase()}${summary.slice(1)}.`),
    ...notes.flatMap((note) => [".PP", roff(note)]),
    ".SS Examples",
    ...examples.flatMap(([line, what]) => entry(line, what)),
    ...Object.entries(groups).flatMap(([title, group]) => [
      `.SS ${title}`,
      ...listed(group).flatMap((flag) => entry(synopsisOf(flag), explanationOf(flag))),
    ]),
  ];
}

/** The manual page, in troff. */
export async function manPage(): Promise<string> {
  const commands = await allCommands();
  return [
    `.TH PAPERIZE 1 "" "paperize ${VERSION}"`,
    ".nh",
    ".ad l",
    ".SH NAME",
    `paperize \\- ${commands[0].summary}`,
    ".SH SYNOPSIS",
    commands.map(({ name, usage }) => `\\fB${name}\\fR ${roff(usage)}`).join("\n.br\n"),
    ...commands.flatMap(section),
    ".SH SEE ALSO",
    "\\fBpr\\fR(1), \\fBfmt\\fR(1), \\fBcolumn\\fR(1)",
  ].join("\n") + "\n";
}
