// The licence texts of a release. That each package in the binary has one is in binary_test.ts.

import assert from "node:assert/strict";
import { LANGUAGES } from "../../core/libraries/hyphen.ts";
import { ToolError } from "../../tools/build.ts";
import { licencesOfPackage } from "../../tools/licences/libraries.ts";
import { licencesOf } from "../../tools/licences/mod.ts";
import { folder } from "../support/folder.ts";

const FILES = await licencesOf("main.ts");
const GRANT = /permission|permitted|redistribut|may be (used|freely)|grants/i;

Deno.test("every text grants something, and has no notice left to fill in", () => {
  for (const [name, text] of FILES) {
    if (!/-(source|notice)\.txt$/.test(name)) assert.match(text, GRANT, name);
    assert.doesNotMatch(text.slice(0, 500), /<year>/, name);
  }
});

Deno.test("the runtime, and what packages hold without saying so, have their texts", () => {
  assert.match(FILES.get("deno.txt"), /the Deno authors/);
  assert.match(FILES.get("harfbuzz.txt"), /Behdad Esfahbod[^]*without written agreement/);
  assert.match(FILES.get("franc.txt"), /Titus Wormer\n[^]*free of charge/);
  assert.match(FILES.get("strftime.txt"), /Sami Samhuri\n[^]*free of charge/);
});

Deno.test("every language's patterns have their terms, and under the GPL their source", () => {
  for (const tag of Object.keys(LANGUAGES)) {
    const text = FILES.get(`patterns/${tag}.txt`);
    assert.match(text, /^Hyphenation patterns for .+\nCopyright \(c\) \d{4}/, tag);
    if (!text.includes("Licence: GPL")) continue;
    assert.match(text, /GNU GENERAL PUBLIC LICENSE\s+Version 2/);
    assert.match(FILES.get(`patterns/${tag}-source.txt`), /\\patterns\{\n(\S*\d\S*\n){2000,}\}/);
  }
  assert.match(FILES.get("patterns/bg.txt"), /USE OF THIS SOFTWARE\.\n$/);
  assert.match(FILES.get("patterns/cs-source.txt"), /^\.a2\n[^]*^ta-ko-vý$|^\.a2$/m);
});

Deno.test("a new package gets the text that it names, and without one stops the release", async () => {
  const licencesFor = async (manifest, others = {}) => {
    using files = folder({ "package.json": JSON.stringify(manifest), ...others });
    return Object.fromEntries(await licencesOfPackage({ name: "@a/new", localPath: files.path }));
  };
  const named = await licencesFor({ license: "MPL-2.0", author: { name: "A Pilot" } });
  assert.match(named.new, /A Pilot\n\nMozilla Public License Version 2\.0/);
  const shipped = await licencesFor({}, { "COPYING": "a", "LICENSE_FONT": "b", "license.js": "c" });
  assert.deepEqual(shipped, { "new": "a", "new-font": "b" });
  for (const manifest of [{}, { license: "UNLICENSED" }, { license: "SEE LICENSE IN x" }]) {
    await assert.rejects(licencesFor(manifest), ToolError);
  }
});
