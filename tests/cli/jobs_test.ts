import assert from "node:assert/strict";
import { stripEscapes } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { has, onTerminal, PAPERIZE, PROGRAM, run, terminalTest } from "../support/process.ts";

Deno.test("--reflow and --pack print a file, and write no output.txt", async () => {
  using files = folder({ "in.txt": "Ab c\nde\n" });
  for (const [flag, out] of [["--reflow", "Ab c de\n"], ["--pack", "Ab c  de\n"]]) {
    const result = await run([...PROGRAM, flag, "in.txt"], { cwd: files.path });
    assert.deepEqual(result, { code: 0, out, err: "" });
  }
  assert.throws(() => files.read("output.txt"), Deno.errors.NotFound);
});

Deno.test("--reflow into a Markdown file writes the text, and no table", async () => {
  using files = folder({ "a.md": "Some\n*text*.\n" });
  await run([...PROGRAM, "--reflow", "a.md", "-o", "a.md"], { cwd: files.path });
  assert.equal(files.read("a.md"), "Some *text*.\n");
});

Deno.test("--pack takes its height from the screen only with --fit, and no width for a sheet", async () => {
  const pack = async (flags, COLUMNS) =>
    (await run([...PROGRAM, "--pack", ...flags], {
      input: "a\n".repeat(6),
      env: { COLUMNS, LINES: "6" },
    })).out;
  assert.equal(await pack(["--fit"], "4"), "a  a\na  a\n\n%%%\n\na  a\n");
  assert.equal(await pack(["-f", "html"], "4"), await pack(["-f", "html"], "200"));
});

terminalTest("--pack fills the terminal's width", async () => {
  const { out } = await onTerminal(`stty cols 8 rows 20; seq 6 | ${PAPERIZE} --pack`, {
    env: { COLUMNS: "" },
  }).end({ keepsInputOpen: true });
  assert.equal(stripEscapes(out), "1  3  5\r\n2  4  6\r\n");
});

Deno.test("--footer is a centred row under each page, in place of %%%", async () => {
  const args = ["-c1", "-r1", "-w9", "--trim", "--footer", "-{page}-\x1b[2J"];
  assert.equal((await runHere(args, "aaaaaa bbbbbb")).out, "aaaaaa\n   -1-\nbbbbbb\n   -2-\n");
});

Deno.test("--fit leaves room for the footer, and for a pager's prompt", async () => {
  const { out } = await run([...PROGRAM, "--fit", "--footer", "p{page}"], {
    input: "tide ".repeat(500),
    env: { COLUMNS: "80", LINES: "10" },
  });
  const lines = out.split("\n").map((line) => line.trim());
  assert.deepEqual([lines.indexOf("p1"), lines.indexOf("p2")], [8, 17]);
});

Deno.test({
  name: "--reflow is a formatprg for Vim",
  ignore: !has("vim"),
  async fn() {
    using files = folder({ "a.c": "int a;\n\t// One two six\n\t// ten.\nint b;\n" });
    const commands = ["let &formatprg = $FORMAT", "normal 2Ggqj", "wq"];
    await run(["vim", "-Nesu", "NONE", ...commands.flatMap((line) => ["-c", line]), "a.c"], {
      cwd: files.path,
      env: { FORMAT: `${PAPERIZE} --reflow -w 20` },
    });
    assert.equal(files.read("a.c"), "int a;\n\t// One two\n\t// six ten.\nint b;\n");
  },
});
