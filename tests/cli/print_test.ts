import assert from "node:assert/strict";
import { PRINT_COMMAND } from "../../cli/print/command.ts";
import { qedxPattern, starName } from "../../cli/print/patterns.ts";
import { multicsArchive } from "../support/archives.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { fc } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const FILES = {
  f: "ant\nbee\ncat\n\ndog\n",
  "x.pl1": "x\n",
  "y.pl1": "y\n",
  7: "seven\n",
  feeds: "a\fb\n\f\nc\vd\n",
  struck: "a\b_b\x01\tc\n",
  "lib.archive": multicsArchive({ one: "1\n", two: "2\n" }),
  old: multicsArchive({ one: "1\n" }),
};

/** Runs in a folder of the files above. A header's time becomes `NOW`. */
async function print(line, input) {
  using files = folder(FILES);
  Deno.symlinkSync("f", files.at("z.pl1"));
  Deno.symlinkSync("gone", files.at("w.pl1"));
  Deno.mkdirSync(files.at("folder.pl1"));
  const { code, out, err } = await runHere([
    "print",
    ...line.replaceAll("@", `${files.path}/`).split(" ").filter(Boolean),
  ], input);
  const tidy = (text) =>
    text.replaceAll(`${files.path}/`, "").replace(
      /\d\d\/\d\d\/\d\d {2}\d{4}\.\d [-+\w]+ [A-Z][a-z]{2}/g,
      "NOW",
    );
  return {
    code,
    out: tidy(out),
    err: tidy(err),
    written: files.names().includes("new") ? files.read("new") : undefined,
  };
}

/** For each control argument: command lines, where `%` stands for it, and what they print. */
const CASES = {
  "-archive": [["@old %", "1\n"], ["@f % -to 1", "ant\n"]],
  "-no_archive": [["@lib.archive % -nb", "       1  1\n       2  2\n"]],
  "-chase": [["@*.pl1 % -nhe -for 1", "x\ny\nant\n"]],
  "-no_chase": [["@*.pl1 -chase % -nhe", "x\ny\n"]],
  "-exclude": [["@f % a % /^$/", "bee\ndog\n"]],
  "-match": [["@f % ee % /^.a/", "bee\ncat\n"], ["@f % /e*t$/ -ex c", "ant\n"]],
  "-for": [["@f % 2 -match t", "ant\ncat\n"], ["@f -pl 2 -from_page 2 % 1", "cat\n\f"]],
  "-from": [["@f % 5", "dog\n"], ["@f % /^c/", "cat\n\ndog\n"]],
  "-to": [["@f % 1", "ant\n"], ["@f % /t/", "ant\nbee\ncat\n"]],
  "-last": [["@f % 1", "dog\n"], ["@f % 2 -to 3", "bee\ncat\n"]],
  "-from_page": [["@f -pl 2 % 3", "dog\n\f"], ["@feeds % 3", "\nc\vd\n"]],
  "-to_page": [["@f -pl 2 % 1", "ant\nbee\f"]],
  "-header": [["@f % -to 1", "\n\t\tf\tNOW\n\n\nant\n"], [
    "@x.pl1 @y.pl1 % -match y",
    "\n\t\ty.pl1\tNOW\n\n\ny\n",
  ], [
    "@lib::two %",
    "\n\t\tlib.archive::two\t03/17/83  0815.2\n\n2\n",
  ]],
  "-no_header": [["@x.pl1 @y.pl1 %", "x\ny\n"]],
  "-indent": [["@f % 2 -from 3", "  cat\n\n  dog\n"]],
  "-left_col": [["@f % 3 -to 4", "t\ne\nt\n\n"], ["@struck % 2", "b        c\n"]],
  "-right_col": [["@f % 2 -to 2", "an\nbe\n"], ["@struck % 2 -ind 1", " ab\r _\n"]],
  "-line_length": [["@f % 2 -to 1 -nb", "       1  an\n       1+ t\n"], [
    "@struck % 10",
    "ab\r_\nc\n",
  ]],
  "-name": [["% @7", "seven\n"]],
  "-number": [["@f % -from 4", "       4  \n       5  dog\n"]],
  "-output_switch": [["@f -to 1 % user_output", "ant\n"]],
  "-page_length": [["@f % 3", "ant\nbee\ncat\f\ndog\n\f"]],
  "-phys_page_length": [["@f -pl 2 % 3 -no_vertsp -to 3", "ant\nbee\n\ncat\n\n\n"]],
  "-vertsp": [["@feeds -no_vertsp %", FILES.feeds]],
  "-no_vertsp": [["@feeds % -ppl 3", `a\n\n\nb\n\n\n\nc${"\n".repeat(9)}d\n`]],
};

// The two that wait are tested on a terminal.
for (const { names } of Object.values(PRINT_COMMAND.groups).flatMap(Object.values)) {
  if (/^(--|-stop|-wait)/.test(names[0])) continue;
  Deno.test(`print ${names.join(" and ")}`, async () => {
    for (const [line, out] of CASES[names[0]]) {
      for (const name of names) {
        assert.deepEqual(await print(line.replaceAll("%", name)), {
          code: 0,
          out,
          err: "",
          written: undefined,
        });
      }
    }
  });
}

Deno.test("the output may go to standard error or to a file", async () => {
  assert.equal((await print("@x.pl1 -osw error_output")).err, "x\n");
  assert.equal((await print("@x.pl1 -osw @new")).written, "x\n");
});

Deno.test("headers come with no control argument, several paths or a star name", async () => {
  for (
    const [line, count] of [["@f", 1], ["@f 1", 0], ["@f -nb", 0], ["@f @f -nb", 2], [
      "@x.* -nb",
      1,
    ], ["", 0]]
  ) {
    assert.equal((await print(line, "input\n")).out.split("NOW").length - 1, count, line);
  }
});

Deno.test("a number is a file's name until there is one, and then -from and -to", async () => {
  assert.equal((await print("@f 2 3")).out, "bee\ncat\n");
  assert.match((await print("987654")).err, /^print: 987654: No such file/);
});

Deno.test("without conversion the text passes as it is, up to 1024 columns", async () => {
  assert.equal((await print("@struck -nhe")).out, FILES.struck);
  assert.equal((await print("", "x".repeat(1025))).out, `${"x".repeat(1024)}\nx\n`);
});

Deno.test("in a qedx pattern only . * ^ $ and \\c are special", async () => {
  const matching = async (pattern) =>
    (await print(`-match ${pattern}`, "a+(b)\naab\n^a$b\na*\n")).out;
  assert.deepEqual([
    await matching("/+(b)/"),
    await matching("/^a*b/"),
    await matching("/^^a$b$/"),
    await matching("/a\\c*/"),
  ], ["a+(b)\n", "aab\n", "^a$b\n", "a*\n"]);
});

Deno.test("star names match by component", () => {
  const names = ["a", "a.b", "ab.b", "a.x.b", "b"];
  const matching = (pattern) => names.filter(starName(pattern)).join(" ");
  assert.deepEqual(["*", "?.b", "*.b", "**.b", "a.**", "a.**.b", "**"].map(matching), [
    "a b",
    "a.b",
    "a.b ab.b",
    "a.b ab.b a.x.b b",
    "a a.b a.x.b",
    "a.b a.x.b",
    names.join(" "),
  ]);
});

Deno.test("what is missing is reported, and the run goes on", async () => {
  const { code, out, err } = await print("@gone @lib::six @*.none @x.pl1 -nhe");
  assert.deepEqual([code, out], [1, "x\n"]);
  assert.match(
    err,
    /^print: gone: No such.*\nprint: lib.archive::six: no such component\nprint: \*.none: no file matches.*\n$/,
  );
});

Deno.test("conflicts, reversed ranges and bad patterns are usage errors", async () => {
  for (
    const [line, message] of [
      ["-from 1 -last 1", /-from cannot be used with -last/],
      ["3 2", /-to 2/],
      ["-lc 3 -rc 2", /-right_col 2/],
      ["-from_page 3 -to_page 2", /-to_page 2/],
      ["1 2 3", /too many numbers/],
      ["-match /*a/", /nothing comes before \*/],
      ["-from x", /-from "x"/],
      ["-from 0", /-from 0/],
      ["-for", /requires an argument/],
      ["-numbr", /did you mean -number/],
    ]
  ) {
    const { code, out, err } = await print(`@f ${line}`);
    assert.deepEqual([code, out], [1, ""], line);
    assert.match(err, message);
  }
});

Deno.test("a qedx pattern matches what the same RegExp would, without backtracking", () => {
  const run = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
  const patterns = fc.tuple(
    fc.constantFrom("a", "^", ".*"),
    run("a", "b", "1", ".", "a*", "b*", ".*"),
    fc.constantFrom("", "$"),
  );
  fc.assert(
    fc.property(patterns, run("a", "b", "1"), (parts, line) => {
      const pattern = parts.join("");
      assert.equal(qedxPattern(pattern).test(line), new RegExp(pattern).test(line));
    }),
    seeded(3000),
  );
  // With backtracking, this would not end in a lifetime.
  assert.equal(qedxPattern(".*a.*b.*a.*b.*z").test("ab ".repeat(100_000)), false);
  assert.equal(qedxPattern(" * *z$").test(`z${" ".repeat(1_000_000)}`), false);
  assert.equal(starName(`${"*a".repeat(30)}b`)("a".repeat(200)), false);
});

Deno.test("a bare number stands for whichever of -from and -to is not given", async () => {
  assert.equal((await print("@f -from 2 3")).out, "bee\ncat\n");
  assert.equal((await print("@f -to 3 2")).out, "bee\ncat\n");
});

Deno.test("a path that cannot mean what it seems to is explained", async () => {
  assert.match((await print("@*/x.pl1")).err, /only the last part of a path may be a star name/);
  assert.equal((await print("@f::one")).err, "print: f: not an archive\n");
  assert.equal((await print("@old::one -nhe")).out, "1\n");
  assert.match((await print("@f -num")).err, /did you mean -number\?/);
  assert.match((await print(`@f -for ${"9".repeat(20)}`)).err, /from 1 to 9007199254740991/);
});

Deno.test("a run that prints nothing says why, and succeeds", async () => {
  for (
    const [flags, reason] of [
      ["-from 9 -match a", "Line 9 not found."],
      ["-from /z/", "/z/ not matched."],
      ["-pl 2 -from_page 4", "Page 4 not found."],
      ["-from 2 -match ant", "No lines selected."],
    ]
  ) {
    const { code, out, err } = await print(`@f ${flags}`);
    assert.deepEqual([code, out, err], [0, "", `print: ${reason}\n`]);
  }
  assert.equal((await print("@f @x.pl1 -from 2 -nhe")).err, "");
  assert.match((await print("@gone @f -from 9")).err, /^print: gone: [^\n]*\n$/);
});
