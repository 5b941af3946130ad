import assert from "node:assert/strict";
import { ROOT } from "./support/folder.ts";
import { run } from "./support/process.ts";

const OUTPUTS = { "6abefe6": "<high tide|today    >", "62dd1ed": "h:News;b:tide;" };

for (const [release, expected] of Object.entries(OUTPUTS)) {
  Deno.test(`a program written for ${release} still passes deno check, and runs`, async () => {
    const path = `tests/released/${release}.ts`;
    const { code, err } = await run([Deno.execPath(), "check", "-q", path], { cwd: ROOT });
    assert.equal(code, 0, err);
    assert.equal((await import(`./released/${release}.ts`)).output, expected);
  });
}
