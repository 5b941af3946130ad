// The workflow cannot be run here, so this holds it to what it must do.

import assert from "node:assert/strict";
import { parse } from "npm:yaml@2.8.1";
import { ROOT } from "./support/folder.ts";

const read = (path) => Deno.readTextFileSync(ROOT + path);
const { jobs } = parse(read(".github/workflows/release.yml"));
const stepOf = (job, text) => job.steps.find(({ run }) => run?.includes(text));

Deno.test("a release runs every test, on the system that has what they need", () => {
  assert.match(jobs.build.container, /^node:.*bookworm$/);
  assert.ok(stepOf(jobs.build, ".ci/run"));
  assert.ok(stepOf(jobs.build, "binary_test.ts").env.PAPERIZE_TEST_ALL);
});

Deno.test("each binary is tested on its own system before any is published", () => {
  const targets = read("tools/release.ts").match(/(?<=")(x86_64|aarch64)-[\w-]+/g);
  assert.deepEqual(jobs.run.strategy.matrix.include.map(({ target }) => target), targets);
  assert.ok(stepOf(jobs.run, "any_system_test.ts"));
  assert.deepEqual([jobs.run.needs, jobs.publish.needs], ["build", "run"]);
});
