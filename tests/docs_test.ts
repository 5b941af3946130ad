import assert from "node:assert/strict";
import { LANGUAGES } from "../core/libraries/hyphen.ts";
import { screenPicture } from "../tools/pictures.ts";
import { folder, ROOT } from "./support/folder.ts";
import { PAPERIZE, quote, run, shell } from "./support/process.ts";

const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(`${ROOT}docs`)].map(({ name }) => `docs/${name}`).filter((name) =>
    name.endsWith(".md")
  ),
];
const read = (page) => Deno.readTextFileSync(ROOT + page);
const COMMANDS = `paperize() { ${PAPERIZE} "$@"; }; deno() { ${quote(Deno.execPath())} "$@"; }`;

for (const page of PAGES) {
  for (const [, line, shown] of read(page).matchAll(/^```console\n\$ (.*)\n([^]*?)^```$/gm)) {
    Deno.test(`${page} shows the real output of ${line}`, async () => {
      const { code, out } = await shell(`set +o pipefail; ${COMMANDS}; ${line}`, { cwd: ROOT });
      assert.deepEqual([code, out.replace(/[ \r]+$/gm, "")], [0, shown]);
    });
  }
}

Deno.test("links between the pages lead somewhere, and the README lists every page", () => {
  for (const page of PAGES) {
    for (const [, target] of read(page).matchAll(/\]\((?!https:)([^)#]+)/g)) {
      Deno.statSync(ROOT + page.replace(/[^/]*$/, target));
    }
    assert.ok(page === "README.md" || read("README.md").includes(`](${page})`), page);
  }
});

Deno.test("the picture of the terminal shows what the program writes", async () => {
  assert.equal(read("docs/pictures/terminal.svg"), await screenPicture());
});

Deno.test("every language that ships is credited", () => {
  assert.deepEqual(
    read("docs/credits.md").match(/(?<=^\| `)[a-z]{2}(-[a-z]{2})?(?=`)/gm),
    Object.keys(LANGUAGES),
  );
});

Deno.test("a script needs no permission, even under the checkout's own configuration", async () => {
  using files = folder({
    "a.ts":
      `import { paperize } from "file://${ROOT}mod.ts"; console.log(await paperize("tide", { typeset: true }));`,
  });
  const { code, out, err } = await run([
    Deno.execPath(),
    "run",
    "--config",
    `${ROOT}deno.json`,
    files.at("a.ts"),
  ]);
  assert.deepEqual([code, out.trim()], [0, "tide"], err);
});
