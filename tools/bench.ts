// Times whole processes beside their peers, and prints Markdown tables. See docs/performance.md.

import { countGaps, NARROW } from "./bench/gaps.ts";
import { measure } from "./bench/measure.ts";
import { countLooseRows, NOVEL_SIZE } from "./bench/pdf.ts";
import { quote, type Row, rowsOf } from "./bench/rows.ts";
import { startOf, Texts } from "./bench/texts.ts";
import { LAZY, PERMISSIONS, ROOT, runTool, ToolError, V8_FLAGS } from "./build.ts";

const ROUNDS = Number(Deno.env.get("BENCH_ROUNDS") ?? 3);

const folder = Deno.makeTempDirSync({ prefix: "paperize-bench-" });
const texts = new Texts(folder);
const deno = `${quote(Deno.execPath())} run`;
const binary = Deno.env.get("BENCH_PROGRAM");
const program = binary
  ? quote(binary)
  : [deno, ...PERMISSIONS, LAZY, V8_FLAGS, quote(`${ROOT}main.ts`)].join(" ");

/** Whether a name was asked for: by a part of it, or after `=` by the whole. */
function isWanted(name: string): boolean {
  return Deno.args.length === 0 ||
    Deno.args.some((word) => word.startsWith("=") ? name === word.slice(1) : name.includes(word));
}

async function cellsOf({ name, peerName, commands, target, repeat = 1 }: Row): Promise<string[]> {
  const [own, peer] = measure(await commands(), repeat * ROUNDS);
  const ratio = own.seconds / peer.seconds;
  const verdict = target === undefined ? "" : `${target}${ratio > target ? ", missed" : ""}`;
  const ours = [own.seconds.toFixed(3), own.megabytes.toFixed(0)];
  return [name, ...ours, peerName, peer.seconds.toFixed(3), ratio.toFixed(2), verdict];
}

/** A row that lacks its text or its peer is left out, and makes the run fail at its end. */
async function printTimes(rows: Row[]): Promise<void> {
  console.log("| Work | Seconds | Peak MB | Peer | Seconds | Ratio | Target |");
  console.log("| --- | --: | --: | --- | --: | --: | --: |");
  for (const row of rows) {
    try {
      console.log(`| ${(await cellsOf(row)).join(" | ")} |`);
    } catch (error) {
      if (!(error instanceof ToolError)) throw error;
      console.error(`${row.name}: ${error.message}`);
      Deno.exitCode = 1;
    }
  }
}

async function printGaps(): Promise<void> {
  const gaps = await countGaps(startOf(await texts.of("novel"), NOVEL_SIZE), folder);
  console.log(`\nGaps of three or more spaces at width ${NARROW}:\n`);
  console.log("| Set by | Gaps | Ratio |\n| --- | --: | --: |");
  for (const [name, count] of Object.entries(gaps)) {
    console.log(`| ${name} | ${count} | ${(count / gaps.default).toFixed(2)} |`);
  }
}

async function printLooseRows(): Promise<void> {
  const shares = await countLooseRows(startOf(await texts.of("wrapped"), NOVEL_SIZE), folder);
  console.log("\nThe share of loose rows in a PDF:\n\n| Set by | Share |\n| --- | --: |");
  for (const [name, share] of Object.entries(shares)) {
    console.log(`| ${name} | ${share.toFixed(3)} |`);
  }
}

await runTool(async () => {
  try {
    const all = rowsOf({ program, deno, texts });
    const names = [...all.map(({ name }) => name), "gaps", "loose"];
    if (!names.some(isWanted)) throw new ToolError(`No such row. There are:\n${names.join("\n")}`);
    const rows = all.filter(({ name }) => isWanted(name));
    if (rows.length > 0) await printTimes(rows);
    if (isWanted("gaps")) await printGaps();
    if (isWanted("loose")) await printLooseRows();
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});
