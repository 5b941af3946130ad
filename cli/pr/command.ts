import { type Command, type Flag, toggle } from "../command.ts";

function valued(names: string[], placeholder: string, description: string): Flag {
  return { names, placeholder, description };
}

function optional(names: string[], placeholder: string, description: string): Flag {
  return { ...valued(names, placeholder, description), isValueOptional: true };
}

/** A flag that GNU pr lacks. */
function extra(flag: Flag): Flag {
  return { ...flag, isExtra: true };
}

export const PR_COMMAND: Command = {
  name: "paperize pr",
  summary: "paginate files or set them in columns, as pr does",
  usage: "[+FIRST[:LAST]] [-COLUMNS] [options] [file...]",
  abbreviates: true,
  examples: [
    ["paperize pr -n main.c", "a numbered listing with page headers"],
    ["ls | paperize pr -3 -t", "three columns and no header"],
    ["paperize pr -m -t --wrap old new", "two files side by side, nothing cut"],
  ],
  groups: {
    Pages: {
      pages: valued(["--pages"], "FIRST[:LAST]", "print only these pages; also +FIRST[:LAST]"),
      length: valued(
        ["-l", "--length"],
        "N",
        "lines on a page (default: 66); 10 or fewer implies -t",
      ),
      header: valued(
        ["-h", "--header"],
        "TEXT",
        "put TEXT in the header, in place of the file's name",
      ),
      dateFormat: valued(["-D", "--date-format"], "FORMAT", "the header's date, for strftime"),
      locale: valued(["-L"], "LOCALE", "the locale of the header's date"),
      formFeed: toggle(["-F", "--form-feed"], "end each page with a form feed"),
      formFeedAndPause: toggle(["-f"], "as -F; with --bsd, also pause before the first page"),
      omitHeader: toggle(["-t", "--omit-header"], "leave out headers, trailers and padding"),
      omitPagination: toggle(["-T", "--omit-pagination"], "as -t, and drop the input's form feeds"),
      pause: toggle(["-p"], "on a terminal, ring and wait for a line before each page"),
    },
    Columns: {
      columns: valued(
        ["--columns"],
        "N",
        "N balanced columns, filled downwards; also -N, as in -3",
      ),
      digit: { names: [], aliases: [..."0123456789"].map((digit) => `-${digit}`), type: "boolean" },
      across: toggle(["-a", "--across"], "fill the columns row by row"),
      balance: toggle(["-b"], "accepted and ignored: columns are always balanced"),
      merge: toggle(["-m", "--merge"], "put each file in a column of its own"),
      join: toggle(["-J", "--join-lines"], "neither align nor cut the columns"),
      width: valued(["-w", "--width"], "N", "page width when there are columns (default: 72)"),
      pageWidth: {
        ...valued(
          ["-W", "--page-width"],
          "N",
          "page width, and cut lines to it even in one column",
        ),
        aliases: ["--page_width"],
      },
      wrap: extra(
        toggle(["--wrap"], "wrap long lines where they would be cut or overrun the page"),
      ),
    },
    Text: {
      showControls: toggle(
        ["-c", "--show-control-chars"],
        "show control characters as ^G and \\200",
      ),
      separator: optional(
        ["-s", "--separator"],
        "CHAR",
        "put CHAR (a tab) between columns; without -w, as -J",
      ),
      separatorString: optional(["-S", "--sep-string"], "TEXT", "put TEXT between columns"),
      showOctal: toggle(["-v", "--show-nonprinting"], "show control characters as \\007"),
      doubleSpace: toggle(["-d", "--double-space"], "put a blank line after each line"),
      expandTabs: optional(
        ["-e", "--expand-tabs"],
        "[CHAR][N]",
        "turn tabs into spaces, to stops N (8) apart",
      ),
      outputTabs: optional(
        ["-i", "--output-tabs"],
        "[CHAR][N]",
        "turn spaces into tabs, to stops N (8) apart",
      ),
      firstNumber: valued(["-N", "--first-line-number"], "N", "number the first printed line N"),
      number: optional(
        ["-n", "--number-lines"],
        "[CHAR][N]",
        "number lines with N (5) digits and then CHAR (a tab)",
      ),
      indent: valued(["-o", "--indent"], "N", "put N spaces before each line"),
      encoding: extra(
        valued(["--encoding"], "NAME", "the input's encoding, or raw; found if not given"),
      ),
    },
    General: {
      noFileWarnings: toggle(
        ["-r", "--no-file-warnings"],
        "say nothing of a file that cannot be opened",
      ),
      bsd: extra(toggle(["--bsd"], "follow BSD's pr where it differs from GNU's")),
      help: toggle(["--help"], "show this help"),
      version: toggle(["-V", "--version"], "show the version"),
    },
  },
  notes: [
    "With no file, or for -, standard input is read. An optional value is attached to its flag, " +
    "as in -s: or -n:3. The exit status is 0 for success and 1 for any fault.",
  ],
};
