// The compiled program, alone in a folder outside the checkout and with an empty environment.

import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { writeArchive } from "../../tools/archive.ts";
import { packagesOf } from "../../tools/licences/packages.ts";
import { everyArchive } from "../support/archives.ts";
import { folder, ROOT } from "../support/folder.ts";
import { pdf, pdfTest, readPdf } from "../support/pdf.ts";
import { GIF, inkOf, JPEG, png, svg } from "../support/pictures.ts";
import { onTerminal, run, shell, terminalTest } from "../support/process.ts";
import { expectedOf, flagsOf, JOBS } from "./late_loads.ts";

const BINARY = Deno.env.get("PAPERIZE_BINARY") ?? `${ROOT}dist/paperize`;
const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);

function installed(content = {}) {
  const files = folder(content);
  Deno.copyFileSync(BINARY, files.at("paperize"));
  const as = (name) => (args, input) =>
    run([files.at(name), ...args], { input, cwd: files.path, clearEnv: true });
  return Object.assign(files, { as, paperize: as("paperize") });
}

Deno.test("every format gives what the source gives", async () => {
  using files = installed();
  for (
    const [format, flags, options] of [["paperize"], ["markdown"], ["html"], ["json"], ["pr", [
      "--no-header",
    ], { noHeader: true }]]
  ) {
    assert.deepEqual(await files.paperize(["-f", format, ...flags ?? []], PROSE), {
      code: 0,
      out: await paperize(PROSE, { format, ...options }),
      err: "",
    });
  }
});

Deno.test("every library that is loaded late is there", async () => {
  using files = installed({ ...await everyArchive({ a: "text\n" }), f: "a\n" });
  for (const job of JOBS) {
    const input = Uint8Array.from(job.input);
    if (job.name) Deno.writeFileSync(files.at(job.name), input);
    const { code, out } = await files.paperize([...flagsOf(job), job.name ?? "-"], input);
    assert.match(out, job.shows);
    // Which font sets a script that none of ours has depends on the user's own, and so on HOME.
    if (job.options.format !== "pdf") assert.deepEqual([code, out], [0, await expectedOf(job)]);
  }
  assert.match((await files.paperize(["pr", "-D", "%B %Y", "f"])).out, /^July 2021 /m);
  assert.equal((await files.paperize(["print", "d.tar.gz::a", "-nhe"])).out, "text\n");
  assert.match((await files.paperize(["--completions", "bash"])).out, /--hyphenate/);
});

pdfTest("it makes a PDF by itself, with every font that it carries", async () => {
  const text = "# Tides\n\nthe _boat_ \x1b[1mis \x1b[3min\x1b[0m ☂ שלום\n\n```\nx \x1b[1my\n```\n";
  using files = installed({ "in.txt": text });
  assert.deepEqual(await files.paperize(["in.txt", "-q", "-o", "a.pdf"]), {
    code: 0,
    out: "",
    err: "",
  });
  const own = await readPdf(Deno.readFileSync(files.at("a.pdf")));
  const { pages, fonts } = await pdf({ name: "in.txt", text });
  assert.deepEqual([own.pages, own.fonts], [pages, fonts]);
  assert.ok(fonts.filter((name) => /^(Literata|DejaVu)/.test(name)).length >= 7, fonts.join());
});

pdfTest("it draws a picture of each kind by itself", async () => {
  const text = '<text y="40" font-size="50">MW</text>';
  const pictures = { "a.png": png(), "a.jpg": JPEG, "a.gif": GIF, "a.svg": svg(text) };
  using files = installed(pictures);
  for (const name in pictures) {
    files.write("a.md", `<img src="${name}" width="100">`);
    const outcome = await files.paperize(["a.md", "--no-header", "-o", "a.pdf"]);
    assert.deepEqual(outcome, { code: 0, out: "", err: "" });
    assert.ok((await inkOf(Deno.readFileSync(files.at("a.pdf")))).area > 200, name);
  }
});

Deno.test("a plugin loads, but has no network, process or other variable", async () => {
  using files = installed({
    "p.js": `export default { name: "p", async *render(pages) {
      for await (const page of pages) yield page.columns[0].rows[0].words.join("+");
      for (const name of ["net", "run", "ffi", "env"]) yield " " + Deno.permissions.querySync({ name }).state;
    } };`,
  });
  assert.match((await files.paperize(["-f", "./p.js"], "a b")).out, /^a\+b( (prompt|denied)){4}$/);
});

Deno.test("-p gives the same bytes, on workers", async () => {
  using files = installed({ big: PROSE.repeat(1500) });
  for (const flags of [[], ["--typeset"]]) {
    const [one, many] = [
      await files.paperize(["big", "-o-", ...flags]),
      await files.paperize(["big", "-o-", "-p", ...flags]),
    ];
    assert.deepEqual([many.code, many.err, many.out === one.out, one.out.length > 2e6], [
      0,
      "",
      true,
      true,
    ]);
  }
});

Deno.test("linked or copied under the name pr, it is pr", async () => {
  for (const name of [Deno.symlinkSync, Deno.linkSync]) {
    using files = installed();
    name(files.at("paperize"), files.at("pr"));
    assert.equal((await files.as("pr")(["-2ts:"], "1\n2\n")).out, "1:2\n");
  }
});

terminalTest("it may read the terminal to pause", async () => {
  const terminal = onTerminal(`echo text | '${BINARY}' pr -p -t`);
  await terminal.until(/\x07$/);
  await terminal.type("\n");
  assert.equal((await terminal.end({ keepsInputOpen: true })).out, "\x07\r\ntext\r\n");
});

/** What follows the runtime in the binary, and the packages in that: the folders that hold a version. */
function carried() {
  const content = new TextDecoder("latin1").decode(Deno.readFileSync(BINARY));
  const payload = content.slice(content.lastIndexOf("d3n0l4nd", content.lastIndexOf('{"argv":')));
  const names = payload.match(/(?<="Dir":\{"n":")[^"]+(?=","e":\[\{"Dir":\{"n":"\d+\.\d+\.\d)/g);
  assert.ok(names.includes("markdown-it") && names.includes("literata") && names.length > 20);
  return { payload, packages: new Set(names) };
}

Deno.test("it carries at most 17 MB beyond the runtime, and no package of the tests", async () => {
  const { payload, packages } = carried();
  assert.ok(
    payload.length < 17e6 && payload.includes("get-east-asian-width"),
    `${payload.length} bytes`,
  );
  const needed = (await packagesOf("main.ts")).map(({ name }) => name.replace(/^@.*\//, ""));
  assert.deepEqual([...packages.difference(new Set(needed))], []);
  assert.ok(packages.isDisjointFrom(new Set(["fast-check", "parse5", "pdfjs-dist", "pdfium"])));
  assert.ok(!/hyphenationPatternsRo\b/.test(payload));
});

Deno.test("a release archive matches its sum, and holds a binary that runs and the licences", async () => {
  using files = folder();
  const targets = ["x86_64-unknown-linux-gnu", "x86_64-pc-windows-msvc"];
  let sums = await writeArchive(BINARY, { target: targets[0], folder: files.path });
  sums += await writeArchive(files.write("stand-in", "MZ"), {
    target: targets[1],
    folder: files.path,
  });
  files.write("SHA256SUMS", sums);
  const { code, out } = await shell(
    "sha256sum -c SHA256SUMS && tar -xzf *.tar.gz && */paperize -V && ls */licences && unzip -l *.zip",
    { cwd: files.path },
  );
  assert.equal(code, 0);
  assert.match(out, /^paperize \d[^]*hyphen\.txt[^]*msvc\/paperize\.exe/m);
  assert.match(out, /^dejavu-fonts-ttf\.txt$[^]*^harfbuzzjs\.txt$[^]*^literata-font\.txt$/m);
  const texts = out.split("\n").filter((line) => /^\S+\.txt$/.test(line));
  for (const name of [...carried().packages, "deno", "harfbuzz"]) {
    const isIts = (text) => text.replace(/(-(mit|apache))?\.txt$/, "") === name;
    assert.ok(texts.some(isIts), `the archive has no licence for ${name}`);
  }
  assert.match(out, /msvc\/licences\/patterns\/cs-source\.txt$/m);
});
