// Makes the README's pictures from the sample, with the program itself. It needs Poppler.

import { PERMISSIONS, ROOT, run, runTool } from "./build.ts";
import { terminalPicture } from "./terminal_picture.ts";

const SAMPLE = "examples/gazette.txt";
const FOLDER = `${ROOT}docs/pictures`;
const DOTS_PER_INCH = 96;

function paperize(args: string[], env?: Record<string, string>): Promise<string> {
  return run(Deno.execPath(), ["run", ...PERMISSIONS, "main.ts", SAMPLE, ...args], { env });
}

/** The first screen of the sample, as SVG. */
export async function screenPicture(): Promise<string> {
  const size = { columns: 84, lines: 36 };
  const flags = ["--fit", "--typeset", "--auto-headline", "--smart", "--footer", "{page}"];
  const env = { COLUMNS: String(size.columns), LINES: String(size.lines + 1) };
  const screen = await paperize([...flags, "--pages", "1", "--color", "always"], env);
  return await terminalPicture(screen, size);
}

async function writePagePicture(): Promise<void> {
  const pdf = await Deno.makeTempFile({ suffix: ".pdf" });
  try {
    await paperize(["-o", pdf]);
    await run("pdftoppm", [
      "-png",
      "-gray",
      "-singlefile",
      "-r",
      `${DOTS_PER_INCH}`,
      pdf,
      `${FOLDER}/page`,
    ]);
  } finally {
    await Deno.remove(pdf);
  }
}

if (import.meta.main) {
  await runTool(async () => {
    await Deno.mkdir(FOLDER, { recursive: true });
    await Deno.writeTextFile(`${FOLDER}/terminal.svg`, await screenPicture());
    await writePagePicture();
  });
}
