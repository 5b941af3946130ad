// What the ways of building and installing the program have in common.

import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../", import.meta.url));

/** Files, and the variables that the program reads. There is no network and no subprocess. */
export const PERMISSIONS: string[] = [
  "--allow-read",
  "--allow-write",
  "--allow-env=COLUMNS,LINES,NO_COLOR,TZ,LANG,LC_ALL,LC_CTYPE,LC_TIME,POSIXLY_CORRECT,HOME,XDG_DATA_HOME,WINDIR,LOCALAPPDATA",
  "--no-prompt",
];

/** A failure that a tool reports in one line. */
export class ToolError extends Error {}

/** Runs a tool's work, and turns a `ToolError` into a message and an exit status. */
export async function runTool(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    console.error(error.message);
    Deno.exit(1);
  }
}

/** Runs a program to its end, and returns what it printed. */
export async function run(
  program: string,
  args: string[],
  options: Deno.CommandOptions = {},
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd: ROOT,
    ...options,
  })
    .output().catch((error) => {
      throw new ToolError(`cannot run ${program}: ${error.message}`);
    });
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  throw new ToolError(`${program} ${args[0]} failed:\n${decoder.decode(stderr).trim()}`);
}

interface CompileOptions {
  output: string;
  target?: string;
  /** The Deno to compile with, and its environment. Default: the one that is running. */
  deno?: string;
  env?: Record<string, string>;
}

/** These keep a long listing's garbage from adding some 200 MB to it. */
export const V8_FLAGS = "--v8-flags=" + [
  // V8 may take the objects of one page for lasting ones, and put all later ones with the old.
  "--no-allocation-site-pretenuring",
  "--max-semi-space-size=8",
  // It would let the old ones grow to several times what is alive.
  "--initial-old-space-size=16",
  "--heap-growing-percent=50",
  // It would take 50 MB to optimize the font subsetter, which has finished by then.
  "--wasm-tiering-budget=200000000",
].join(",");

/** With the project's own configuration and lock file, the tests' packages would be included. */
export const BARE = ["--no-config", "--no-lock"];

/** Without this, Deno reads every module that an `import()` names, at every start. */
export const LAZY = "--unstable-lazy-dynamic-imports";

const FONTS = { source: "formatters/pdf/fonts/built_in.ts", spare: /\.(ttf|png|txt)$|^\/NEWS/ };

/**
 * Packages that are used in part: their `spare` files go, except those that the `source` names, and
 * on Windows those of under `least` bytes.
 */
const PARTLY_USED: Record<string, { source?: string; spare: RegExp; least?: number }> = {
  "refractor": {
    source: "core/libraries/refractor.ts",
    spare: /^\/lang\/(?!clike|markup-templating).*\.js$/,
    least: 2500,
  },
  "hyphen": { source: "core/libraries/hyphen.ts", spare: /^\/patterns\// },
  "@expo-google-fonts/literata": FONTS,
  "@expo-google-fonts/noto-emoji": FONTS,
  "dejavu-fonts-ttf": FONTS,
  "papaparse": { spare: /^\/(tests|player)\/|\.min\.js$|^\/ISSUES/ },
  "@resvg/resvg-wasm": { spare: /^\/index(\.min)?\.js$/ },
  "bidi-js": { spare: /^\/src\/|\.min\.|\.mjs$/ },
  "fflate": { spare: /^\/(umd|esm|lib)\// }, // Only in a browser does unicode-trie use it.
  "unicode-trie": { spare: /^\/(builder\.js|test\/)/ },
  "modern-tar": { spare: /^\/dist\/fs\// },
  "strftime": { spare: /^\/(strftime-min|test)\.js$/ },
  "markdown-it": { spare: /^\/dist\/browser\/|\.cjs\.js$/ },
  "markdown-it-emoji": { spare: /^\/dist\// },
  "js-yaml": { spare: /^\/dist\/browser\/|\.cjs\.js$/ },
  "smol-toml": { spare: /\.cjs$/ },
  "linkify-it": { spare: /\.cjs\.js$/ },
  "entities": { spare: /^\/src\/|^\/readme/ },
  "argparse": { spare: /^\/lib\// }, // It serves only the command that markdown-it comes with.
};

/** What no package needs as it runs. */
const NOT_RUN = /\.(map|md|d\.[cm]?ts)$/;
/** A command line has so little room there that small files have to stay. */
const KEEPS_SMALL_FILES = Deno.build.os === "windows";
const SMALL_FILE = 8000;

/**
 * The files that Paperize does not use, such as other languages' patterns and other fonts. They are
 * left out for their licences, and because the binary reads all that it carries at every start.
 */
async function unusedFiles(deno: string, options: Deno.CommandOptions): Promise<string[]> {
  const info = async (...args: string[]) =>
    JSON.parse(await run(deno, ["info", ...BARE, "--json", ...args], options));
  await run(deno, ["cache", ...BARE, "main.ts"], options);
  const { npmCache } = await info();
  const { npmPackages } = await info("main.ts");
  const unused: string[] = [];
  for (const { name, version } of Object.values<{ name: string; version: string }>(npmPackages)) {
    const { source, spare, least = 0 } = PARTLY_USED[name] ?? {};
    const code = source ? await Deno.readTextFile(ROOT + source) : "";
    for (const registry of Deno.readDirSync(npmCache)) {
      const folder = `${npmCache}/${registry.name}/${name}/${version}`;
      for (const file of await filesIn(folder)) {
        const size = KEEPS_SMALL_FILES ? Deno.statSync(folder + file).size : Infinity;
        const isIdle = NOT_RUN.test(file) && size > SMALL_FILE;
        // A grammar is imported by its name alone.
        const isNamed = code.includes(`${file.replace(/^\/lang(.*)\.js$/, "$1")}"`);
        if (isIdle || spare?.test(file) && !isNamed && size >= least) unused.push(folder + file);
      }
    }
  }
  return unused;
}

/** The paths of the files in a folder, if it is there, each from the slash after the folder's. */
async function filesIn(folder: string): Promise<string[]> {
  const paths: string[] = [];
  for (const { name, isDirectory } of await Array.fromAsync(Deno.readDir(folder)).catch(() => [])) {
    const inner = isDirectory ? await filesIn(`${folder}/${name}`) : [""];
    paths.push(...inner.map((path) => `/${name}${path}`));
  }
  return paths;
}

/** Makes the binary. */
export async function compile(
  { output, target, deno = Deno.execPath(), env }: CompileOptions,
): Promise<void> {
  const options = { env: { NO_COLOR: "1", ...env } };
  const args = ["compile", ...BARE, "--no-check", ...PERMISSIONS, V8_FLAGS, "--output", output];
  for (const path of await unusedFiles(deno, options)) args.push("--exclude", path);
  if (target) args.push("--target", target);
  try {
    await run(deno, [...args, "main.ts"], options);
  } catch (error) {
    if (!/denort/.test(String(error)) || env?.DENORT_BIN) throw error;
    throw new ToolError(
      `Deno's runtime for compiled programs (denort${
        target ? ` for ${target}` : ""
      }) could not be ` +
        "downloaded. On Linux x64, `deno task compile:offline` makes a test build without it.",
    );
  }
}
