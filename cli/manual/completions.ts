import { LAYOUT_OPTIONS } from "../../core/for_commands.ts";
import { type Command, type Flag, flagsOf, longName, takesValue, toggle } from "../command.ts";
import type { SHELLS } from "../main/command.ts";
import { allCommands } from "./commands.ts";
import { listed } from "./help.ts";

/** A script that teaches a shell the flags of the three commands. */
export async function completions(shell: typeof SHELLS[number]): Promise<string> {
  const [main, ...others] = await allCommands();
  return { bash, zsh, fish }[shell](withNegations(main), others);
}

/** Adds `--no-FLAG` for the layout's switches, which the help mentions only in a note. */
function withNegations(command: Command): Command {
  const negations = Object.entries(LAYOUT_OPTIONS)
    .filter(([, { type }]) => type === "boolean")
    .map(([key]) => longName(key))
    .map((name) => [name, toggle([name.replace("--", "--no-")], `turn ${name} off`)]);
  return { ...command, groups: { ...command.groups, Negations: Object.fromEntries(negations) } };
}

function wordOf({ name }: Command): string {
  return name.split(" ")[1];
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** Whether the next word is the flag's value. */
function needsValue(flag: Flag): boolean {
  return takesValue(flag) && !flag.isValueOptional;
}

function bash(main: Command, others: Command[]): string {
  function branch(pattern: string, command: Command): string {
    const flags = listed(flagsOf(command));
    const values = flags.filter(needsValue).map(({ names, choices = [], isPath }) =>
      `        ${names.join("|")}) words=${quote(choices.join(" "))}${isPath ? "" : " files="} ;;\n`
    );
    return `    ${pattern})
      case $previous in
${values.join("")}        *) [[ $word == -* ]] && words=${
      quote(flags.flatMap(({ names }) => names).join(" "))
    } ;;
      esac ;;
`;
  }
  return `_paperize() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} words= files=1
  [[ $COMP_CWORD == 1 ]] && words=${quote(others.map(wordOf).join(" "))}
  case \${COMP_WORDS[1]} in
${others.map((command) => branch(wordOf(command), command)).join("")}${branch("*", main)}  esac
  local IFS=$'\\n'
  COMPREPLY=($(IFS=' ' compgen -W "$words" -- "$word") $([[ $files ]] && compgen -f -- "$word"))
}
complete -o filenames -F _paperize paperize
`;
}

function zsh(main: Command, others: Command[]): string {
  const specs = (command: Command): string =>
    listed(flagsOf(command)).flatMap((flag) => {
      const { names, choices, isPath, repeats, description = "" } = flag;
      const action = choices ? `(${choices.join(" ")})` : isPath ? "_files" : " ";
      const rest = `[${description.replace(/[[\]\\:]/g, "\\$&")}]${
        needsValue(flag) ? `:value:${action}` : ""
      }`;
      return names.map((name) => `        ${quote((repeats ? "*" : "") + name + rest)} \\\n`);
    }).join("");
  const branches = others.map((command) =>
    `    ${wordOf(command)})
      shift words; (( CURRENT-- ))
      _arguments \\\n${specs(command)}        '*:file:_files' ;;\n`
  );
  return `#compdef paperize
_paperize() {
  (( CURRENT == 2 )) && compadd ${others.map(wordOf).join(" ")}
  case \${\${words[3]+$words[2]}:-} in
${branches.join("")}    *)
      _arguments \\\n${specs(main)}        '*:file:_files' ;;
  esac
}
if [[ $funcstack[1] == _paperize ]]; then _paperize "$@"; else compdef _paperize paperize; fi
`;
}

function fish(main: Command, others: Command[]): string {
  const text = (value: string): string => `'${value.replace(/['\\]/g, "\\$&")}'`;
  const lines = (command: Command, condition: string): string[] =>
    listed(flagsOf(command)).map((flag) => {
      const { names, choices, isPath, description = "" } = flag;
      const spellings = names.map((name) =>
        name.startsWith("--")
          ? `-l ${name.slice(2)}`
          : `${name.length > 2 ? "-o" : "-s"} ${name.slice(1)}`
      );
      const value = !needsValue(flag)
        ? []
        : [isPath ? "-r" : "-x", choices ? `-a ${text(choices.join(" "))}` : []].flat();
      return [`-n ${text(condition)}`, ...spellings, ...value, `-d ${text(description)}`].join(" ");
    });
  const seen = (...words: string[]): string => `__fish_seen_subcommand_from ${words.join(" ")}`;
  return [
    ...others.map((command) =>
      `-n __fish_use_subcommand -a ${wordOf(command)} -d ${text(command.summary)}`
    ),
    ...lines(main, `not ${seen(...others.map(wordOf))}`),
    ...others.flatMap((command) => lines(command, seen(wordOf(command)))),
  ].map((line) => `complete -c paperize ${line}\n`).join("");
}
