// What a release's binary must do on each system. These tests need no shell and no other program.

import assert from "node:assert/strict";
import { join } from "node:path";
import { paperize } from "../../mod.ts";
import { folder, ROOT } from "../support/folder.ts";
import { inkInPdfium, textInPdfium, textInPdfJs } from "../support/pdf_readers.ts";
import { run } from "../support/process.ts";

const BINARY = Deno.realPathSync(Deno.env.get("PAPERIZE_BINARY") ?? `${ROOT}dist/paperize`);
const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);

Deno.test("it typesets a file over an old one, and leaves no other behind", async () => {
  using files = folder({ "in.txt": PROSE, "out.txt": "old" });
  const { code } = await run([BINARY, "--typeset", "in.txt", "-o", "out.txt"], { cwd: files.path });
  assert.deepEqual([code, files.names()], [0, ["in.txt", "out.txt"]]);
  assert.equal(files.read("out.txt"), await paperize(PROSE, { typeset: true }));
});

/** Makes a PDF, and checks that it has ink and that both browsers' readers find its letters. */
async function warningsOfPdf(text) {
  using files = folder({ "in.md": text });
  const { code, err } = await run([BINARY, "in.md", "--no-header", "-o", "a.pdf"], {
    cwd: files.path,
  });
  assert.equal(code, 0, err);
  const bytes = Deno.readFileSync(files.at("a.pdf"));
  const bare = (text) => text.replace(/\P{L}/gu, "");
  for (const read of [textInPdfium, textInPdfJs]) assert.equal(bare(await read(bytes)), bare(text));
  assert.ok(await inkInPdfium(bytes) > 15 * bare(text).length);
  return err;
}

Deno.test("it makes a PDF with its own fonts", async () => {
  assert.equal(await warningsOfPdf(`# Tides\n\n*So* **it** \`is\`.\n\n${PROSE}`), "");
});

Deno.test("it makes a PDF with the system's fonts", async () => {
  // The built-in fonts stand in for these two.
  for (const text of ["המעבורת יוצאת בשש", "تغادر إلى الجزر البعيدة"]) {
    assert.equal(await warningsOfPdf(text), "");
  }
  // Every macOS has fonts for these. Another system may not, and must then say so.
  const allowed = Deno.build.os === "darwin" ? /^$/ : /^(paperize: no installed font has .*\n)?$/;
  for (const text of ["开往远岛的渡轮", "離島へ向かう船", "द्वीपों के लिए नौका"]) {
    assert.match(await warningsOfPdf(text), allowed);
  }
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
