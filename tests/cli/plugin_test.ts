import assert from "node:assert/strict";
import { folder, ROOT } from "../support/folder.ts";
import { PROGRAM, run } from "../support/process.ts";

const CSV = `${ROOT}examples/csv.ts`;

Deno.test("the example plugin applies its defaults, and its option is a flag", async () => {
  const { out } = await run([...PROGRAM, "-f", CSV, "--delimiter", ";", "-c2"], {
    input: 'a "b"\n=1+1\nc\n',
  });
  assert.equal(out, '"a ""b""";"c"\r\n"\'=1+1";""\r\n');
  assert.match(
    (await run([...PROGRAM, "-f", CSV, "--help"])).out,
    /Format csv:\n +--delimiter TEXT +what goes between cells \(default: ,\)/,
  );
});

Deno.test("a plugin that is missing, malformed or fails gets one line, and the old output stays", async () => {
  const plugin = (body, fields = "") =>
    `export default { name: "p", ${fields} async *render(pages) { ${body} } };`;
  const cases = [
    [undefined, 1, /No such file/],
    ["export default {", 1, /cannot load/],
    ["export const a = 1;", 1, /no default export/],
    ["export default { name: 'p' };", 1, /a render function/],
    ["throw new Error('at load')", 1, /at load/],
    [plugin("", "options: { width: {} },"), 1, /"width" has the name of one of Paperize's own/],
    [plugin("", "defaults: { rows: 0 },"), 1, /in its defaults, invalid rows 0/],
    [plugin("yield 'part'; throw new Error('boom\\nmore');"), 3, /failed: boom$/m],
    [plugin("Deno.readFileSync('nope.css');"), 3, /No such file.*nope\.css/],
    [plugin("yield 7;"), 3, /yielded 7/],
    [
      plugin("Promise.reject('stray'); await new Promise((go) => setTimeout(go, 9000));"),
      3,
      /failed: stray/,
    ],
    ["export default { name: 'p', async render() { throw 1; } };", 3, /must be a generator/],
  ];
  for (const [source, status, message] of cases) {
    using files = folder({ out: "old", ...source && { "my #1.js": source } });
    const { code, err } = await run([...PROGRAM, "-f", "my #1.js", "-o", "out"], {
      cwd: files.path,
      input: "a",
    });
    assert.match(err, /^paperize: [^\n]*my #1\.js[^\n]*\n$/);
    assert.match(err, message);
    assert.deepEqual([
      code,
      files.read("out"),
      files.names().filter((name) => name.startsWith(".")),
    ], [status, "old", []]);
  }
});

Deno.test("a plugin may keep the pieces that it has yielded", async () => {
  using files = folder({
    "again.js": `import { joinColumns } from ${JSON.stringify(`file://${ROOT}mod.ts`)};
      export default { name: "again", async *render(pages) {
        const kept = [];
        for await (const page of pages) for (const piece of joinColumns(page)) yield kept[kept.length] = piece;
        yield* kept;
      } };`,
  });
  const { out } = await run([...PROGRAM, "-f", files.at("again.js"), "-c1", "-r1", "-w1"], {
    input: "a b",
  });
  assert.equal(out, "a\nb\na\nb\n");
});

Deno.test("the CSV example leaves no piece of an escape in a cell", async () => {
  const input = "\x1b7\x1b]8;;http://a.test\x1b\\a\x1b]8;;\x07\x1b(B\x1b[2K\x1b_x\x1b\\b\n";
  const { out } = await run([...PROGRAM, "-f", `${ROOT}examples/csv.ts`, "-c1"], { input });
  assert.equal(out, '"ab"\r\n');
});
