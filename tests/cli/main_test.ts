import assert from "node:assert/strict";
import { flagsOf } from "../../cli/command.ts";
import { allCommands } from "../../cli/manual/commands.ts";
import { paperize } from "../../mod.ts";
import { folder, ROOT } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { PROGRAM, run } from "../support/process.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);
const words = (line) => line.split(" ");

Deno.test("flags may be short, bundled, long, or joined to their values", async () => {
  const expected = await paperize(PROSE, { columns: 2, rows: 5, width: 20, spacing: 0 });
  for (
    const line of [
      "-c 2 -r 5 -w 20 -s 0",
      "-qc2 -r5 -w20 -s0",
      "--columns=2 --rows 5 --width=20 --space 0 -",
    ]
  ) {
    assert.equal((await runHere(words(line), PROSE)).out, expected);
  }
});

Deno.test("a file is laid out to output.txt, which is said unless -q is given", async () => {
  using files = folder({ "in.txt": "ab\n" });
  assert.deepEqual(await run([...PROGRAM, "in.txt", "-w3"], { cwd: files.path }), {
    code: 0,
    out: "",
    err: "paperize: wrote output.txt; -o - prints to the screen\n",
  });
  assert.equal(files.read("output.txt"), "ab \n");
  assert.equal((await run([...PROGRAM, "in.txt", "-q"], { cwd: files.path })).err, "");
});

Deno.test("an output file's extension picks the format, unless one is given", async () => {
  using files = folder();
  for (
    const [name, start, ...flags] of [["a.md", "| "], ["a.HTML", "<!DOCTYPE"], [
      "a.jsonl",
      '{"number"',
    ], ["b.md", "word", "-f", "paperize"]]
  ) {
    await runHere(["-o", files.at(name), ...flags], "word");
    assert.ok(files.read(name).startsWith(start), name);
  }
});

Deno.test("a mistake in usage gets one line that names it, and status 1", async () => {
  const cases = [
    ["--colums 2", /'--colums'; did you mean --columns\?/],
    ["--hyphen", /did you mean --hyphenate\?/],
    ["--zzz", /see paperize --help/],
    ["--style html", /'--style' needs --format markdown/],
    ["-w", /requires an argument/],
    ["--merge=1", /doesn't allow an argument/],
    ["-w 100001", /--width "100001": .*100000/],
    ["-w 5,x", /--width "5,x"/],
    ["-c 10001", /--columns "10001": .*10000/],
    ["-r 2147483648", /--rows "2147483648": .*2147483647/],
    ["-s 100001", /--spacing/],
    ["--indent -1", /--indent "-1"/],
    ["--encoding klingon", /--encoding "klingon"/],
    ["--from /(/", /--from "\/\(\/"/],
    ["--from 3 --to 2", /--to 2: .*--from, 3/],
    ["--merge --across", /--merge cannot be used with --across/],
    ["--merge - -", /standard input/],
    ["-f nope", /--format "nope": .*paperize, pr, markdown, html, json/],
  ];
  for (const [line, message] of cases) {
    const { code, out, err } = await runHere(words(line), "a");
    assert.deepEqual([code, out], [1, ""], line);
    assert.match(err, /^paperize: [^\n]+\n$/);
    assert.match(err, message);
  }
});

Deno.test("help starts with examples, fits 80 columns, and shows a format's own flags", async () => {
  for (const line of ["--help", "--help-all", "pr --help", "print --help", "-f pr -h"]) {
    const { code, out } = await runHere(words(line));
    assert.equal(code, 0);
    assert.match(out, /^paperize.*\n\nUsage: .*\n\nExamples:/);
    assert.deepEqual(out.split("\n").filter((line) => line.length > 80), []);
  }
  assert.match(
    (await runHere(words("-f pr -h"))).out,
    /--date-format FORMAT[^]*--rows .*\(default: 56\)/s,
  );
  assert.match((await runHere(words("-f html --landscape -h"))).out, /--rows [^(]*\(default: 40\)/);
});

Deno.test("--help is short, and --help-all has every flag of every format", async () => {
  const [short, all] = [(await runHere(["--help"])).out, (await runHere(["--help-all"])).out];
  assert.ok(
    short.split("\n").length <= 55 && short.includes("--book") && !short.includes("--level"),
  );
  const [main] = await allCommands();
  for (const name of Object.values(flagsOf(main)).flatMap(({ names }) => names)) {
    assert.match(all, RegExp(` ${name}\\b`));
  }
});

Deno.test("the version is that of deno.json, and the formats can be listed", async () => {
  const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`));
  assert.equal((await runHere(["-V"])).out, `paperize ${version}\n`);
  assert.deepEqual(
    (await runHere(["--list-formats"])).out.match(/^\w+/gm),
    words("paperize pr markdown html json pdf"),
  );
});

Deno.test("hard-wrapped text gets a hint, unless the mode was chosen", async () => {
  const wrapped = await paperize(PROSE, { columns: 1, rows: "all", width: 70, align: "left" });
  assert.match((await runHere([], wrapped)).err, /^paperize: [^\n]*--paragraphs blank[^\n]*\n$/);
  for (const flags of [["--paragraphs", "line"], ["--typeset"], ["-q"]]) {
    assert.equal((await runHere(flags, wrapped)).err, "");
  }
  assert.equal((await runHere([], PROSE)).err, "");
});

Deno.test("Markdown that is not read as that gets a hint, and a script gets none", async () => {
  const text = "# Tides\n\nSee [the table](https://a.test).\n";
  for (const flags of [[], ["--typeset"]]) {
    assert.match((await runHere(flags, text)).err, /^paperize: [^\n]*--paragraphs markdown.*\n$/);
  }
  for (const flags of [["--paragraphs", "auto"], ["--reflow"], ["-q"]]) {
    assert.equal((await runHere(flags, text)).err, "");
  }
  assert.equal((await runHere([], "# Tides\n\nx = a[i](b) ** 2\n")).err, "");
});

Deno.test("--no-FLAG turns off what --typeset turned on", async () => {
  assert.equal(
    (await runHere(words("--no-hyphenate --typeset -w 20"), PROSE)).out,
    await paperize(PROSE, { typeset: true, hyphenate: false, width: 20 }),
  );
});

Deno.test("--match may be repeated, and a format's value may look like a flag", async () => {
  const { out } = await runHere([
    "--header",
    "-final-",
    "--format",
    "pr",
    "-r",
    "2",
    "--match",
    "a",
    "--match",
    "/^c/",
  ], "a\nb\nc\n");
  assert.deepEqual(out.match(/\S+/g), ["-final-", "a", "c"]);
});

Deno.test("--fit fills the screen and writes to standard output, and given flags win", async () => {
  using files = folder({ f: PROSE });
  const fit = async (...flags) =>
    (await run([...PROGRAM, "--fit", "f", ...flags], {
      cwd: files.path,
      env: { COLUMNS: "120", LINES: "12" },
    })).out;
  assert.equal(await fit(), await paperize(PROSE, { columns: 3, width: 38, spacing: 3, rows: 8 }));
  assert.equal(
    await fit("-c2", "-r4"),
    await paperize(PROSE, { columns: 2, width: 58, spacing: 3, rows: 4 }),
  );
  assert.equal(
    await fit("-w20"),
    await paperize(PROSE, { columns: 5, width: 20, spacing: 3, rows: 8 }),
  );
  const table = (await fit("-f", "markdown", "-c1")).trim().split("\n");
  assert.equal(Math.max(...table.map(({ length }) => length)), 120);
});
