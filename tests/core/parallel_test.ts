import assert from "node:assert/strict";
import { paginate, paperize } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { bytes } from "../support/layout.ts";
import { pause } from "../support/process.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);
const BLOCK =
  `${PROSE}\n- an item of a list\n  that goes on\n\n    code\n\n港の朝は静かです。\x1b[31mred and\u00admore\f\n`;
const LARGE = BLOCK.repeat(Math.ceil(1_700_000 / BLOCK.length));

/** Counts the workers and their jobs, and lets a test tamper with the jobs. */
function watchWorkers(tamper = (job) => job) {
  const RealWorker = Worker;
  const counts = { started: 0, ended: 0, jobs: 0 };
  globalThis.Worker = class extends RealWorker {
    constructor(...args) {
      super(...args);
      counts.started++;
    }
    postMessage(job, transfer) {
      super.postMessage(tamper(job, ++counts.jobs), transfer);
    }
    terminate() {
      counts.ended++;
      super.terminate();
    }
  };
  return Object.assign(counts, { [Symbol.dispose]: () => globalThis.Worker = RealWorker });
}

Deno.test("parallel gives the same output as one thread, and really uses workers", async () => {
  const layouts = [
    { break: "optimal", across: true },
    { format: "json", paragraphs: "blank", typeset: true, width: 24 },
    { hyphenate: true, number: true, exclude: "Nobody" },
    { format: "markdown", width: 5, hyphenate: true, pages: "3:", paragraphs: "blank" },
  ];
  for (const layout of layouts) {
    using workers = watchWorkers();
    assert.ok(
      await paperize(LARGE, { ...layout, parallel: true }) === await paperize(LARGE, layout),
      JSON.stringify(layout),
    );
    assert.ok(workers.jobs > 2 && workers.started > 0 && workers.ended === workers.started);
  }
});

Deno.test("a paragraph of many jobs' length, among short ones, gives the same output", async () => {
  const text = `${PROSE}${PROSE.replaceAll("\n", " ").repeat(900)}\n${PROSE.repeat(300)}`;
  const layout = { hyphenate: true, lang: "en" };
  assert.ok(await paperize(text, { ...layout, parallel: true }) === await paperize(text, layout));
});

Deno.test("a small input starts no worker", async () => {
  using workers = watchWorkers();
  assert.equal(
    await paperize(PROSE, { parallel: true, typeset: true }),
    await paperize(PROSE, { typeset: true }),
  );
  assert.equal(workers.started, 0);
});

Deno.test("warnings and faults of the input are the same with workers", async () => {
  const warnings = [];
  const content = new Uint8Array([...bytes(LARGE), 0xe9]);
  await paperize(content, {
    parallel: true,
    typeset: true,
    onWarning: (message) => warnings.push(message),
  });
  assert.match(warnings.join("\n"), /^input: not valid UTF-8[^\n]*$/);
  await assert.rejects(
    paperize(LARGE, { parallel: true, break: "optimal", width: 5, overflow: "error" }),
    /line 1 has a word wider/,
  );
});

Deno.test("a worker that fails ends the run with an error, and the workers with it", async () => {
  for (const layout of [{ hyphenate: true }, { typeset: true }]) {
    using workers = watchWorkers((job, count) => count === 2 ? { ...job, width: 40n } : job);
    await assert.rejects(
      paperize(LARGE, { parallel: true, ...layout }),
      /a worker for `parallel` failed: [^\n]+$/,
    );
    assert.equal(workers.ended, workers.started);
  }
});

Deno.test("a slow reader stops the reading of input, and leaving ends the workers", async () => {
  for (const layout of [{ hyphenate: true }, { typeset: true }]) {
    using workers = watchWorkers();
    let read = 0;
    const endless = function* (chunk = bytes(PROSE.repeat(50))) {
      for (;; read += chunk.length) yield chunk;
    };
    for await (const { number } of paginate(endless(), { parallel: true, ...layout })) {
      if (number < 100) continue;
      await pause(300);
      break;
    }
    assert.ok(read < 4e6, `${read} bytes were read`);
    assert.equal(workers.ended, workers.started);
  }
});
