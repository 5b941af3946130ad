// Times whole processes against their peers, and prints a Markdown table.
//
//   deno task bench [WORD...]   only the rows whose name has one of the words
//
// BENCH_PROGRAM is a binary to time in place of the source, BENCH_PROSE a file of English prose,
// and BENCH_ROUNDS the number of runs of which the median is taken.

import { Corpora, englishProse, type Kind, NAMES_MEGABYTES } from "./bench/corpora.ts";
import { countGaps, NARROW, nroffSource } from "./bench/gaps.ts";
import { measure, type Row } from "./bench/measure.ts";
import { countLooseRows, pdfRows } from "./bench/pdf.ts";
import { PERMISSIONS, ROOT, runTool } from "./build.ts";

const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const folder = Deno.makeTempDirSync({ prefix: "paperize-bench-" });
const prose = englishProse(Deno.env.get("BENCH_PROSE"));
const corpora = new Corpora(folder, prose);
const deno = `${quote(Deno.execPath())} run`;
const binary = Deno.env.get("BENCH_PROGRAM");
const program = binary
  ? quote(binary)
  : `${deno} ${PERMISSIONS.join(" ")} ${quote(`${ROOT}main.ts`)}`;

const text = (kind: Kind, megabytes = 64): string => quote(corpora.path(kind, megabytes));
const ours = (flags: string, kind: Kind = "prose", megabytes = 64): string =>
  `${program} -q -o - ${flags} ${text(kind, megabytes)}`;

function written(name: string, content: string): string {
  Deno.writeTextFileSync(`${folder}/${name}`, content);
  return quote(`${folder}/${name}`);
}

function againstPr(flags: string, target: number): Row {
  const args = (): string =>
    `${flags} ${flags === "-m" ? `${text("wrapped", 32)} `.repeat(2) : text("wrapped")}`;
  const commands = (): [string, string] => [`${program} pr ${args()}`, `pr ${args()}`];
  return { name: `pr ${flags}`.trim(), peerName: "GNU pr", target, commands };
}

function againstDefault(name: string, command: () => string, target?: number): Row {
  return { name, peerName: "default layout", target, commands: () => [command(), ours("")] };
}

function inParallel(flags: string, target: number): Row {
  return {
    name: `${`-p ${flags}`.trim()}, 256 MB`,
    peerName: "one thread",
    target,
    commands: () => [ours(`-p ${flags}`, "prose", 256), ours(flags, "prose", 256)],
  };
}

function againstFmtAndPr(name: string, flags: string, target: number): Row {
  const peer = (): string => `fmt -w40 ${text("prose")} | pr -3 -t -w140 -l20`;
  return { name, peerName: "fmt and pr", target, commands: () => [ours(flags), peer()] };
}

const ROWS: Row[] = [
  againstFmtAndPr("default layout", "", 0.55),
  againstFmtAndPr("--format markdown", "-f markdown", 2),
  againstFmtAndPr("--format json", "-f json", 2.5),
  againstPr("", 0.6),
  againstPr("-n", 0.7),
  againstPr("-3", 0.85),
  againstPr("-m", 0.85),
  {
    name: "--reflow",
    peerName: "fmt",
    target: 1,
    commands: () => [ours("--reflow", "wrapped"), `fmt -w72 ${text("wrapped")}`],
  },
  {
    name: "--pack, a million names",
    peerName: "column",
    target: 0.5,
    commands: () => [
      ours("--pack --page-width 80", "names", NAMES_MEGABYTES),
      `column -c 80 ${text("names", NAMES_MEGABYTES)}`,
    ],
  },
  againstDefault("Cyrillic", () => ours("", "cyrillic"), 1.5),
  againstDefault("Japanese", () => ours("", "japanese"), 2.5),
  againstDefault("one endless line", () => ours("", "endless")),
  againstDefault("640 MB", () => ours("", "prose", 640), 11),
  againstDefault("-r all, 32 MB", () => ours("-r all", "prose", 32)),
  againstDefault("-r all, 4 MB of one-letter lines", () => ours("-r all", "letters", 4)),
  {
    name: "one page",
    peerName: "empty script",
    target: 2,
    repeat: 8,
    commands: () => [ours("", "prose", 0.002), `${deno} ${written("empty.ts", "")}`],
  },
  {
    name: `--typeset -w ${NARROW}, 16 MB`,
    peerName: "nroff",
    target: 1,
    commands: () => [
      ours(`--typeset -w ${NARROW}`, "prose", 16),
      `nroff -Tascii -Ww ${
        written("16.roff", nroffSource(Deno.readTextFileSync(corpora.path("prose", 16))))
      }`,
    ],
  },
  ...pdfRows({ program, prose, lines: (megabytes) => text("wrapped", megabytes), written }),
  inParallel("", 0.77),
  inParallel("--typeset", 0.67),
  ...["pr", "html"].map((name) => againstDefault(`--format ${name}`, () => ours(`-f ${name}`))),
  againstDefault("cat, the floor", () => `cat ${text("prose")}`),
];

function isWanted(name: string): boolean {
  return Deno.args.length === 0 || Deno.args.some((word) => name.includes(word));
}

async function printGaps(): Promise<void> {
  const gaps = await countGaps(prose, folder);
  const kilobytes = Math.round(prose.length / 1000);
  console.log(`\nGaps of three or more spaces in ${kilobytes} KB at width ${NARROW}:\n`);
  console.log("| Set by | Gaps | Ratio |\n| --- | --: | --: |");
  for (const [name, count] of Object.entries(gaps)) {
    console.log(`| ${name} | ${count} | ${(count / gaps.default).toFixed(2)} |`);
  }
}

async function printLooseRows(): Promise<void> {
  console.log("\nThe share of loose rows in a PDF:\n\n| Set by | Share |\n| --- | --: |");
  for (const [name, share] of Object.entries(await countLooseRows(prose, folder))) {
    console.log(`| ${name} | ${share.toFixed(3)} |`);
  }
}

await runTool(async () => {
  try {
    console.log("| Work | Seconds | Peak MB | Peer | Seconds | Ratio | Target |");
    console.log("| --- | --: | --: | --- | --: | --: | --: |");
    const rows = ROWS.filter(({ name }) => isWanted(name));
    for (const { name, peerName, commands, target, repeat = 1 } of rows) {
      const [own, peer] = measure(commands(), repeat * Number(Deno.env.get("BENCH_ROUNDS") ?? 5));
      const ratio = own.seconds / peer.seconds;
      const verdict = target === undefined ? "" : `${target}${ratio > target ? ", missed" : ""}`;
      const cells = [
        own.seconds.toFixed(3),
        own.megabytes.toFixed(0),
        peerName,
        peer.seconds.toFixed(3),
      ];
      console.log(`| ${[name, ...cells, ratio.toFixed(2), verdict].join(" | ")} |`);
    }
    if (isWanted("gaps")) await printGaps();
    if (isWanted("loose")) await printLooseRows();
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});
