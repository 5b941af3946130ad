// Each way of getting the source, from a folder outside the checkout.

import assert from "node:assert/strict";
import { folder, ROOT } from "../support/folder.ts";
import { INTERLACED_PNG, svg } from "../support/pictures.ts";
import { run } from "../support/process.ts";
import { expectedOf, JOBS } from "./late_loads.ts";

const DENO = Deno.execPath();

/** A script that uses a lazily loaded library and format, and workers. */
const script = (specifier) =>
  `import { paperize } from ${JSON.stringify(specifier)};
console.log(await paperize("newspaper", { format: "pr", noHeader: true, paragraphs: "line", hyphenate: true, width: 5 }));
const large = "some words\\n\\n".repeat(120_000), onWarning = () => console.log("one thread");
console.log(await paperize(large, { typeset: true, parallel: true, onWarning }) === await paperize(large, { typeset: true }));`;

/** A script that needs the fonts, and so permission to read. */
const pdfScript = (specifier) =>
  `import { paperizeStream } from ${JSON.stringify(specifier)};
const text = await new Response(paperizeStream("tide שלום", { format: "pdf" })).text();
console.log(/^%PDF[^]*Literata[^]*%%EOF/.test(text));`;

async function succeeds(command, options) {
  const { code, out, err } = await run(command, options);
  assert.equal(code, 0, err);
  return out;
}

Deno.test("mod.ts loads by path with no import map and no permissions", async () => {
  using files = folder({ "s.ts": script(`file://${ROOT}mod.ts`) });
  assert.equal(
    await succeeds([DENO, "run", "--check", "--no-prompt", "s.ts"], { cwd: files.path }),
    "news-\npaper\n\none thread\ntrue\n",
  );
});

Deno.test("a PDF needs only permission to read", async () => {
  using files = folder({ "s.ts": pdfScript(`file://${ROOT}mod.ts`) });
  const command = [DENO, "run", "--no-prompt", "--allow-read", "s.ts"];
  assert.equal(await succeeds(command, { cwd: files.path }), "true\n");
});

Deno.test("mod.ts loads over HTTP", async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async ({ url }) =>
      new Response(await Deno.readFile(ROOT + new URL(url).pathname), {
        headers: { "content-type": "application/typescript" },
      }),
  );
  const host = `127.0.0.1:${server.addr.port}`;
  using files = folder({ "s.ts": script(`http://${host}/mod.ts`) });
  const command = [DENO, "run", `--allow-import=${host}`, `--reload=http://${host}/`, "s.ts"];
  assert.equal(await succeeds(command, { cwd: files.path }), "news-\npaper\n\ntrue\n");
});

/** A folder in which the tarball of `deno pack` is installed, with some other packages. */
async function withPackage(...others) {
  const files = folder({
    "package.json": "{}",
    "s.mjs": script("@paperize/paperize"),
    "jobs.json": JSON.stringify(JOBS),
    "jobs.mjs": `import { readFileSync } from "node:fs";
import { paperizeStream } from "@paperize/paperize";
for (const { name, input, options } of JSON.parse(readFileSync("jobs.json", "utf8"))) {
  const text = Uint8Array.from(input);
  const stream = paperizeStream(name ? { name, text } : text, options);
  console.log(JSON.stringify(await new Response(stream).text()));
}`,
  });
  await succeeds([DENO, "pack", "--allow-dirty", "-o", files.at("p.tgz")], { cwd: ROOT });
  const install = ["npm", "install", "--no-audit", "--no-fund", "./p.tgz", ...others];
  await succeeds(install, { cwd: files.path });
  return files;
}

async function assertDoesJobs(runtime, { path: cwd }) {
  const outputs = (await succeeds([...runtime, "jobs.mjs"], { cwd })).split("\n");
  for (const [index, job] of JOBS.entries()) {
    const out = JSON.parse(outputs[index]);
    assert.match(out, job.shows);
    if (job.options.format !== "pdf") assert.equal(out, await expectedOf(job));
  }
}

Deno.test("the tarball of deno pack can be installed and imported", async () => {
  using files = await withPackage();
  const deno = [DENO, "run", "--allow-read"];
  assert.equal(await succeeds([...deno, "s.mjs"], { cwd: files.path }), "news-\npaper\n\ntrue\n");
  await assertDoesJobs(deno, files);
});

Deno.test({
  name: "under Node 22 the tarball does every job, reads pictures and fonts, and uses one thread",
  ignore: Deno.build.os !== "linux",
  async fn() {
    const name = `node-linux-${Deno.build.arch === "x86_64" ? "x64" : "arm64"}`;
    using files = await withPackage(`${name}@22.23.3`);
    const node = files.at(`node_modules/${name}/bin/node`);
    const options = { cwd: files.path };
    assert.equal(await succeeds([node, "s.mjs"], options), "news-\npaper\n\none thread\ntrue\n");
    await assertDoesJobs([node], files);

    Deno.writeFileSync(files.at("a.png"), INTERLACED_PNG);
    files.write("b.svg", svg("<text>b</text>"));
    files.write(
      "files.mjs",
      `import { paperize, paperizeStream } from "@paperize/paperize";
const font = "node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf";
const options = { paragraphs: "markdown", root: ".", onWarning: console.log };
const text = "a\\n\\n![a](a.png)\\n\\n![b](b.svg)\\n\\n![c](../c.png)";
const pdf = await new Response(paperizeStream(text, { ...options, format: "pdf", font })).text();
console.log(pdf.match(/\\/Subtype\\/Image/g).length >= 2, pdf.includes("DejaVuSerif"));
const html = await paperize("![a](a.png)", { ...options, format: "html" });
console.log(html.includes("data:image/png;base64,iVBORw0KGgo"));`,
    );
    assert.match(await succeeds([node, "files.mjs"], options), /is outside.*\ntrue true\ntrue\n$/);
  },
});

Deno.test("those jobs name every package that the library imports", async () => {
  const found = await succeeds(["grep", "-rhoE", '"npm:@?[^@]+', "core", "formatters"], {
    cwd: ROOT,
  });
  assert.deepEqual(
    new Set(found.match(/(?<=npm:).+/g)),
    new Set(JOBS.flatMap(({ loads }) => loads)),
  );
});

Deno.test("a clone installs a command that works from any folder", async () => {
  using files = folder();
  await succeeds(["git", "clone", "-q", `file://${ROOT}`, "clone"], { cwd: files.path });
  await succeeds([DENO, "task", "install"], {
    cwd: files.at("clone"),
    env: { DENO_INSTALL_ROOT: files.at("root") },
  });
  const env = { PATH: `${DENO.replace(/[^/]*$/, "")}:${Deno.env.get("PATH")}` };
  assert.equal(
    await succeeds([files.at("root/bin/paperize"), "--hyphenate", "-w5"], {
      input: "newspaper",
      cwd: "/",
      env,
    }),
    "news-\npaper\n",
  );
});

Deno.test("the package can be published, and its interface is documented", async () => {
  await succeeds([DENO, "publish", "--dry-run", "--allow-dirty"], { cwd: ROOT });
  await succeeds([DENO, "doc", "--lint", "mod.ts"], { cwd: ROOT });
});
