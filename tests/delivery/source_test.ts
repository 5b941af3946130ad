// Each way of getting the source, from a folder outside the checkout.

import assert from "node:assert/strict";
import { folder, ROOT } from "../support/folder.ts";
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

Deno.test("the tarball of deno pack can be installed and imported", async () => {
  using files = folder({ "package.json": "{}", "s.mjs": script("@paperize/paperize") });
  await succeeds([DENO, "pack", "--allow-dirty", "-o", files.at("p.tgz")], { cwd: ROOT });
  await succeeds(["npm", "install", "--no-audit", "--no-fund", "./p.tgz"], { cwd: files.path });
  assert.equal(
    await succeeds([DENO, "run", "--allow-read", "s.mjs"], { cwd: files.path }),
    "news-\npaper\n\ntrue\n",
  );
  files.write("jobs.json", JSON.stringify(JOBS));
  files.write(
    "jobs.mjs",
    `import { paperizeStream } from "@paperize/paperize";
for (const { name, input, options } of JSON.parse(Deno.readTextFileSync("jobs.json"))) {
  const text = Uint8Array.from(input);
  const stream = paperizeStream(name ? { name, text } : text, options);
  console.log(JSON.stringify(await new Response(stream).text()));
}`,
  );
  const outputs = await succeeds([DENO, "run", "--allow-read", "jobs.mjs"], { cwd: files.path });
  for (const [index, job] of JOBS.entries()) {
    const out = JSON.parse(outputs.split("\n")[index]);
    assert.match(out, job.shows);
    if (job.options.format !== "pdf") assert.equal(out, await expectedOf(job));
  }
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
