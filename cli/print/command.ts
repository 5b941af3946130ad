import { MOST_CELLS, MOST_ROWS } from "../../core/for_drop_ins.ts";
import { type Command, type Flag, toggle } from "../command.ts";

function count(names: string[], description: string, limits: Partial<Flag> = {}): Flag {
  return { names, type: "integer", min: 1, description, ...limits };
}

function text(names: string[], placeholder: string, description: string): Flag {
  return { names, placeholder, description };
}

export const PRINT_COMMAND: Command = {
  name: "paperize print",
  summary: "print files or parts of them, as Multics print does",
  usage: "[path...] [FROM [TO]] [-control_args]",
  hasWordFlags: true,
  examples: [
    ["paperize print notes 10 20 -number", "lines 10 to 20, with their numbers"],
    ["paperize print log -last 50 -match error", "the errors in the last 50 lines"],
    ["paperize print 'src.tar.gz::*.c'", "the C files in an archive"],
  ],
  groups: {
    Lines: {
      from: text(["-from", "-fm"], "N|/RE/", "start at this line"),
      to: text(["-to"], "N|/RE/", "stop after this line"),
      for: count(["-for"], "stop after N printed lines"),
      last: count(["-last", "-lt"], "start N lines before the end, or before -to"),
      match: {
        ...text(["-match"], "TEXT|/RE/", "print only lines that match; may be repeated"),
        repeats: true,
      },
      exclude: {
        ...text(["-exclude", "-ex"], "TEXT|/RE/", "leave out lines that match; may be repeated"),
        repeats: true,
      },
      number: toggle(["-number", "-nb"], "show the input's line numbers"),
    },
    Columns: {
      indent: count(["-indent", "-ind", "-in"], "put N spaces before each line", {
        min: 0,
        max: MOST_CELLS,
      }),
      leftCol: count(["-left_col", "-lc"], "start each line at column N"),
      rightCol: count(["-right_col", "-rc"], "end each line at column N"),
      lineLength: count(["-line_length", "-ll"], "go on in a new line after N columns", {
        max: MOST_CELLS,
        default: 1024,
      }),
    },
    Pages: {
      pageLength: count(["-page_length", "-pl"], "end a page after every N lines", {
        max: MOST_ROWS,
      }),
      physPageLength: count(["-phys_page_length", "-ppl"], "lines on a sheet, for -no_vertsp", {
        max: MOST_ROWS,
        default: 66,
      }),
      pages: count(["-from_page"], "start at page N"),
      toPage: count(["-to_page"], "stop after page N"),
      vertsp: toggle(["-vertsp"], "write form feeds and vertical tabs as they are (the default)"),
      noVertsp: toggle(["-no_vertsp"], "write newlines in their place"),
      wait: toggle(["-wait", "-wt"], "wait for a typed line before the first page"),
      stop: toggle(["-stop", "-sp"], "wait for a typed line before every page"),
    },
    Files: {
      name: {
        ...text(["-name", "-nm"], "PATH", "a path to take as it is, even a number"),
        isPath: true,
      },
      header: toggle(["-header", "-he"], "put the name and the time before each file"),
      noHeader: toggle(["-no_header", "-nhe"], "leave that out"),
      archive: toggle(["-archive", "-ac"], "treat each component of an archive as a file"),
      noArchive: toggle(["-no_archive", "-nac"], "treat an archive as one file"),
      chase: toggle(["-chase"], "let star names match symbolic links"),
      noChase: toggle(["-no_chase"], "do not (the default)"),
      outputSwitch: {
        ...text(["-output_switch", "-osw"], "NAME", "write to user_output, error_output or a file"),
        isPath: true,
      },
    },
    General: {
      encoding: {
        ...text(["--encoding"], "NAME", "the input's encoding, or raw; found if not given"),
        aliases: ["-encoding"],
      },
      help: { ...toggle(["--help"], "show this help"), aliases: ["-help", "-h"] },
      version: toggle(["--version"], "show the version"),
    },
  },
  notes: [
    "A path may be a star name, such as '*.pl1', or name components of an archive, as in " +
    "lib::name or src.tar::'*.c'. With no path, standard input is read. Headers are printed for " +
    "several paths, for star names, and when there is no control argument.",
    "In /RE/, only . * a leading ^ and a trailing $ are special, and \\c quotes the next " +
    "character. The exit status is 0 for success and 1 for any fault.",
  ],
};
