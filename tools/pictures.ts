// Makes the README's pictures from the examples, with the program itself. It needs Poppler.

import { PERMISSIONS, ROOT, run, runTool } from "./build.ts";
import { terminalPicture } from "./terminal_picture.ts";

const FOLDER = `${ROOT}docs/pictures`;
const DOTS_PER_INCH = 96;

/** The pictures of pages: the arguments that make each PDF, and the page of it. */
const PAGES: Record<string, [args: string, page: number]> = {
  newspaper: ["examples/gazette.txt", 1],
  technical: ["examples/tides.md", 1],
  left: ["--book examples/winter.txt", 6],
  right: ["--book examples/winter.txt", 7],
};

function paperize(args: string[], env?: Record<string, string>): Promise<string> {
  return run(Deno.execPath(), ["run", ...PERMISSIONS, "main.ts", ...args], { env });
}

/** The first screen of the newspaper, as SVG. */
export async function screenPicture(): Promise<string> {
  const size = { columns: 84, lines: 36 };
  const flags = ["--fit", "--typeset", "--auto-headline", "--smart", "--footer", "{page}"];
  const env = { COLUMNS: String(size.columns), LINES: String(size.lines + 1) };
  const screen = await paperize([
    "examples/gazette.txt",
    ...flags,
    "--pages",
    "1",
    "--color",
    "always",
  ], env);
  return await terminalPicture(screen, size);
}

async function writePagePicture(name: string): Promise<void> {
  const [args, page] = PAGES[name];
  const pdf = await Deno.makeTempFile({ suffix: ".pdf" });
  try {
    await paperize([...args.split(" "), "-o", pdf]);
    const flags = `-png -singlefile -f ${page} -r ${DOTS_PER_INCH}`.split(" ");
    if (name !== "technical") flags.push("-gray");
    await run("pdftoppm", [...flags, pdf, `${FOLDER}/${name}`]);
  } finally {
    await Deno.remove(pdf);
  }
}

if (import.meta.main) {
  await runTool(async () => {
    await Deno.mkdir(FOLDER, { recursive: true });
    await Deno.writeTextFile(`${FOLDER}/terminal.svg`, await screenPicture());
    for (const name of Object.keys(PAGES)) await writePagePicture(name);
  });
}
