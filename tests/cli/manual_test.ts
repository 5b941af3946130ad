import assert from "node:assert/strict";
import { manPage } from "../../cli/manual/man_page.ts";
import { folder, ROOT } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { has, onTerminal, run, shell } from "../support/process.ts";

async function completionsIn(name) {
  return folder({ script: (await runHere(["--completions", name])).out, "a file": "" });
}

Deno.test("bash completes commands, each command's flags, choices and files", async () => {
  using files = await completionsIn("bash");
  const complete = async (line) =>
    (await shell(
      `. ./script; COMP_WORDS=(${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _paperize; printf '%s,' "\${COMPREPLY[@]}"`,
      { cwd: files.path },
    )).out;
  assert.equal(await complete("paperize --no-hy"), "--no-hyphenate,");
  const lines = [
    "paperize pri",
    "paperize --hyph",
    "paperize --align c",
    "paperize pr --omit-h",
    "paperize print -left",
    "paperize -o a",
  ];
  assert.deepEqual(await Promise.all(lines.map(complete)), [
    "print,",
    "--hyphenate,",
    "classic,center,",
    "--omit-header,",
    "-left_col,",
    "a file,",
  ]);
});

Deno.test({
  name: "fish completes each command's flags and choices",
  ignore: !has("fish"),
  async fn() {
    using files = await completionsIn("fish");
    const complete = async (line) =>
      (await run(["fish", "--no-config", "-c", `source script; complete -C '${line}'`], {
        cwd: files.path,
      })).out.split(/\s/)[0];
    const lines = [
      "paperize --hyph",
      "paperize --break op",
      "paperize pr --omit-h",
      "paperize print -left",
    ];
    assert.deepEqual(await Promise.all(lines.map(complete)), [
      "--hyphenate",
      "optimal",
      "--omit-header",
      "-left_col",
    ]);
  },
});

Deno.test({
  name: "zsh completes each command's flags and choices",
  ignore: !has("zsh") || Deno.build.os !== "linux",
  async fn() {
    using files = await completionsIn("zsh");
    const zsh = onTerminal("zsh -f", { cwd: files.path, env: { TERM: "dumb" } });
    await zsh.type(
      'autoload compinit; compinit -uD; source ./script; paperize() { echo "[$*]"; }\n',
    );
    await zsh.type(
      "paperize --hyph\t--break op\t\npaperize pr --omit-h\t\npaperize print -left\t1\nexit\n",
    );
    const { out } = await zsh.end({ keepsInputOpen: true });
    assert.deepEqual(out.match(/^\[.*\]/gm), [
      "[--hyphenate --break optimal]",
      "[pr --omit-header]",
      "[print -left_col 1]",
    ]);
  },
});

Deno.test("the manual page is the one that the option tables make", async () => {
  assert.ok(
    Deno.readTextFileSync(`${ROOT}docs/paperize.1`) === await manPage(),
    "run `deno task man`",
  );
});

Deno.test({
  name: "the manual page formats without a warning",
  ignore: !has("nroff"),
  async fn() {
    const { out, err } = await run([
      "nroff",
      "-man",
      "-ww",
      "-Tascii",

      `${ROOT}docs/paperize.1`,
    ]);
    assert.equal(err, "");
    assert.match(
      out.replace(/.[\b]|\x1b\[\d+m/g, ""),
      /--columns N\n +columns on a page[^]*--style[^]*PAPERIZE PR[^]*-no_vertsp/,
    );
  },
});
