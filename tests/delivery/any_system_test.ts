// What a release's binary must do on each system. These tests need no shell and no other program.

import assert from "node:assert/strict";
import { join } from "node:path";
import { paperize } from "../../mod.ts";
import { folder, ROOT } from "../support/folder.ts";
import { run } from "../support/process.ts";

const BINARY = Deno.realPathSync(Deno.env.get("PAPERIZE_BINARY") ?? `${ROOT}dist/paperize`);
const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);

Deno.test("it typesets a file over an old one, and leaves no other behind", async () => {
  using files = folder({ "in.txt": PROSE, "out.txt": "old" });
  const { code } = await run([BINARY, "--typeset", "in.txt", "-o", "out.txt"], { cwd: files.path });
  assert.deepEqual([code, files.names()], [0, ["in.txt", "out.txt"]]);
  assert.equal(files.read("out.txt"), await paperize(PROSE, { typeset: true }));
});

Deno.test("a star name may follow the system's own separator", async () => {
  using files = folder({ "a.c": "A\n", "b.c": "B\n", "c.h": "C\n" });
  assert.equal((await run([BINARY, "print", "-nhe", join(files.path, "*.c")])).out, "A\nB\n");
});

Deno.test("a plugin loads by the system's own path", async () => {
  using files = folder({ "p.js": 'export default { name: "p", *render() { yield "ok"; } }' });
  assert.equal((await run([BINARY, "-f", join(files.path, "p.js")])).out, "ok");
});

Deno.test("copied under the name pr, it is pr", async () => {
  using files = folder();
  const copy = files.at(Deno.build.os === "windows" ? "PR.EXE" : "pr");
  Deno.copyFileSync(BINARY, copy);
  assert.equal((await run([copy, "-2ts:"], { input: "1\n2\n" })).out, "1:2\n");
});
