// What is timed, and beside what.

import { NARROW, nroffSource } from "./gaps.ts";
import { msSource, NOVEL_SIZE } from "./pdf.ts";
import { type Kind, startOf, type Texts } from "./texts.ts";

/** A row of the benchmark. */
export interface Row {
  name: string;
  peerName: string;
  /** Ours and the peer's, for a shell. A text is made only for a row that is run. */
  commands(): Promise<[string, string]>;
  /** The largest ratio aimed for. */
  target?: number;
  /** How many times the usual number of rounds to run. */
  repeat?: number;
}

/** What the rows are made of. */
interface Bench {
  /** The commands that run Paperize, and any script. */
  program: string;
  deno: string;
  texts: Texts;
}

export const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A browser that asks nothing of the network. */
const CHROMIUM = "chromium --headless --no-sandbox --disable-gpu --disable-background-networking " +
  "--host-resolver-rules='MAP * ~NOTFOUND' --no-pdf-header-footer";

export function rowsOf(bench: Bench): Row[] {
  return [...textRows(bench), ...pdfRows(bench), ...ownRows(bench)];
}

/** A row in which both commands end with the same file. */
function onOneText(
  { program, texts }: Bench,
  { flags, peer, kind, megabytes = 64, ...row }:
    & Omit<Row, "commands">
    & { flags: string; peer(path: string): string; kind: Kind; megabytes?: number },
): Row {
  return {
    ...row,
    async commands() {
      const path = quote(await texts.repeated(kind, megabytes));
      return [`${program} ${flags} ${path}`, peer(path)];
    },
  };
}

function textRows(bench: Bench): Row[] {
  const { program, deno, texts } = bench;
  const columns = (name: string, flags: string, kind: Kind, target?: number): Row =>
    onOneText(bench, {
      name,
      flags: `-q -o - ${flags}`,
      kind,
      peerName: "fmt and pr",
      peer: (path) => `fmt -w40 ${path} | pr -3 -t -w140 -l20`,
      target,
    });
  const pr = (name: string, flags: string, kind: Kind, target?: number): Row =>
    onOneText(bench, {
      name,
      flags,
      kind,
      peerName: "GNU pr",
      peer: (path) => `${flags} ${path}`,
      target,
    });
  const reflow = { flags: "--reflow", peerName: "fmt", peer: (path: string) => `fmt -w72 ${path}` };
  return [
    columns("default layout", "", "novel", 0.7),
    columns("default layout, Russian", "", "russian"),
    columns("default layout, Japanese", "", "japanese"),
    columns("--format markdown", "-f markdown", "novel", 2),
    columns("--format json", "-f json", "novel", 2.5),
    pr("pr", "pr", "wrapped", 0.7),
    pr("pr -n", "pr -n", "wrapped", 0.9),
    pr("pr -3", "pr -3", "wrapped", 1.3),
    pr("pr, technical", "pr", "technical"),
    onOneText(bench, { ...reflow, name: "--reflow", kind: "wrapped", target: 1.5 }),
    onOneText(bench, {
      ...reflow,
      name: "--reflow, technical, 16 MB",
      kind: "technical",
      megabytes: 16,
    }),
    onOneText(bench, {
      name: "--pack, a million words",
      flags: "--pack --page-width 80",
      kind: "words",
      megabytes: 6,
      peerName: "column",
      peer: (path) => `column -c 80 ${path}`,
    }),
    {
      name: `--typeset -w ${NARROW}, 4 MB`,
      peerName: "nroff",
      target: 1,
      async commands() {
        const path = await texts.repeated("novel", 4);
        const source = texts.write("novel.roff", nroffSource(Deno.readTextFileSync(path)));
        return [
          `${program} -q -o - --typeset -w ${NARROW} ${quote(path)}`,
          `groff -k -Tutf8 -Ww ${quote(source)}`,
        ];
      },
    },
    {
      name: "start-up, on one page",
      peerName: "empty script",
      target: 3,
      repeat: 10,
      commands: async () => [
        `${program} -q -o - ${
          quote(texts.write("page.txt", startOf(await texts.of("novel"), 2500)))
        }`,
        `${deno} ${quote(texts.write("empty.ts", ""))}`,
      ],
    },
  ];
}

function pdfRows(bench: Bench): Row[] {
  const { program, texts } = bench;
  return [
    {
      name: "PDF, a novel of 400 KB",
      peerName: "groff -ms",
      target: 1,
      async commands() {
        const novel = startOf(await texts.of("wrapped"), NOVEL_SIZE);
        return [
          `${program} -q -f pdf ${quote(texts.write("novel.txt", novel))}`,
          `groff -k -ms -Tpdf -Ww ${quote(texts.write("novel.ms", msSource(novel)))}`,
        ];
      },
    },
    {
      name: "PDF, a manual in Markdown",
      peerName: "cmark-gfm and Chromium",
      async commands() {
        const path = quote(texts.write("manual.md", await texts.of("markdown")));
        const html = quote(texts.write("manual.html", ""));
        const print = `${CHROMIUM} --user-data-dir=${html}.profile --print-to-pdf=${html}.pdf`;
        return [
          `${program} -q -f pdf ${path}`,
          `cmark-gfm -e table ${path} > ${html} && ${print} ${html}`,
        ];
      },
    },
    onOneText(bench, {
      name: "PDF, a listing of 2 MB",
      flags: "-q -f pdf --listing",
      kind: "technical",
      megabytes: 2,
      peerName: "enscript and ps2pdf",
      // Its status is 2 if it has wrapped a line, and 4 if it has met a character that it lacks.
      peer: (path) => `{ enscript -q -2r -o - ${path} || [ $? -le 6 ]; } | ps2pdf - -`,
    }),
  ];
}

/** The rows that compare one way of running Paperize with another. */
function ownRows({ program, texts }: Bench): Row[] {
  const ours = async (flags: string, kind: Kind, megabytes: number): Promise<string> =>
    `${program} -q -o - ${flags} ${quote(await texts.repeated(kind, megabytes))}`;
  const row = (name: string, flags: string, kind: Kind, megabytes = 16): Row => ({
    name: `${name}, ${megabytes} MB`,
    peerName: "default layout, 16 MB",
    commands: async () => [await ours(flags, kind, megabytes), await ours("", "novel", 16)],
  });
  return [
    row("default layout", "", "novel", 256),
    row("one endless line", "", "endless"),
    row("-r all", "-r all", "novel"),
    row("--paragraphs auto", "--paragraphs auto", "wrapped"),
    row("--paragraphs auto, technical", "--paragraphs auto", "technical"),
    row("--paragraphs markdown", "--paragraphs markdown", "markdown", 4),
    row("--format html", "-f html", "novel"),
    {
      name: "--parallel --typeset, 16 MB",
      peerName: "one thread",
      commands:
        async () => [await ours("-p --typeset", "novel", 16), await ours("--typeset", "novel", 16)],
    },
  ];
}
