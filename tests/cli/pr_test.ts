import assert from "node:assert/strict";
import { formatDate } from "../../formatters/shared/dates/date.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { PROGRAM, run } from "../support/process.ts";

const pr = async (flags, input, ...files) =>
  (await runHere(["pr", ...flags.split(" "), ...files], input)).out;
const numbers = (count) => Array.from({ length: count }, (_, at) => `${at + 1}\n`).join("");

Deno.test("columns line up on any script, and no character is cut in half", async () => {
  assert.equal(
    await pr("-t -2 -w13 -S|", "山川海空\ne\u0301\n1\n2\n"),
    "山川海|1\ne\u0301     |2\n",
  );
  assert.equal(await pr("-t -W3", "山川\n👩‍🔬ab\n"), "山\n👩‍🔬a\n");
});

Deno.test("a colour has no width, and ends with its row", async () => {
  assert.equal(
    await pr("-t -2 -w9 -S|", "\x1b[31mabcdef\x1b[0m\n\x1b[1mb\nc\nd\n"),
    "\x1b[31mabcd\x1b[0m|c\n\x1b[1mb\x1b[0m   |d\n",
  );
  assert.equal(await pr("-t", "\x1b[1ma\nb\x1b[m\n"), "\x1b[1ma\nb\x1b[m\n");
});

Deno.test("--wrap loses nothing, and numbers only the start of a line", async () => {
  assert.equal(
    await pr("-t -W7 -n:1 --wrap", "ab cd efghijk\nl\n"),
    "1:ab cd\n :efghi\n :jk\n2:l\n",
  );
  assert.equal(await pr("-t -2 -w7 -S| --wrap", "abcde\nf\n"), "abc|f\nde\n");
});

Deno.test("input is decoded, but a binary file passes through, and -v shows raw bytes", async () => {
  assert.equal(await pr("-t", Uint8Array.of(0xff, 0xfe, 0xe9, 0, 13, 0, 10, 0)), "é\n");
  const binary = Uint8Array.of(0x89, 0x50, 0, 0, 1, 13, 10, 0xff, 10);
  assert.deepEqual((await runHere(["pr", "-t"], binary)).bytes, binary);
  assert.equal(await pr("-tv", "é\r\n"), "\\303\\251\\015\n");
});

Deno.test("long flags may be cut short, and the other spellings work", async () => {
  for (
    const flags of ["--col=2 --omit-h --separator=:", "--column 2 -ts:", "-t2 --page_width=3 -S:"]
  ) {
    assert.equal(await pr(flags, "1\n2\n"), "1:2\n");
  }
  assert.match(await pr("-V"), /^paperize \d/);
});

Deno.test("mistakes are worded as GNU words them", async () => {
  const help = "\nTry 'pr --help' for more information.";
  for (
    const [flags, message] of [
      ["-z", `invalid option -- 'z'${help}`],
      ["--se", `option '--se' is ambiguous; possibilities: '--separator' '--sep-string'${help}`],
      ["-n:x", `'-n' extra characters or invalid number in the argument: 'x'${help}`],
      ["-l0", "'-l PAGE_LENGTH' invalid number of lines: '0': Numerical result out of range"],
      ["--pages=2:1", "invalid page range '2:1'"],
      ["+1:x", "invalid + argument '1:x'"],
      ["-m -2", "cannot specify number of columns when printing in parallel"],
      ["-40", "page width too narrow"],
      ["a:b", "'a:b': No such file or directory"],
      ["-L no-such-locale!", "unknown locale 'no-such-locale!'"],
      ["--bsd -a", "-a needs more than one column"],
      ["--bsd -sab", "-s takes a single character"],
    ]
  ) {
    const { code, err } = await runHere(["pr", ...flags.split(" ")]);
    assert.deepEqual([code, err.replace(/[‘’]/g, "'")], [1, `pr: ${message}\n`]);
  }
});

Deno.test("the header has the file's time in TZ, and the POSIX form when that is asked for", async () => {
  using files = folder({ f: "a\n" });
  const date = async (env, ...flags) =>
    (await run([...PROGRAM, "pr", "f", ...flags], {
      cwd: files.path,
      env: { LC_ALL: "C", TZ: "UTC", ...env },
    })).out.trim().split(/ {3,}/)[0];
  assert.equal(await date({ TZ: "Asia/Tokyo" }), "2021-07-09 23:05");
  assert.equal(await date({ POSIXLY_CORRECT: "1" }), "Jul  9 14:05 2021");
  assert.equal(
    await date({ TZ: "America/New_York" }, "-D%B %Z", "-L", "fr_FR.UTF-8"),
    "juillet EDT",
  );
});

Deno.test("a double-spaced page with room for one line still prints", async () => {
  assert.equal(await pr("-d -l1", "a\nb\n"), "a\n\nb\n\n");
});

Deno.test("long lines survive the reuse of memory", async () => {
  const text = Array.from({ length: 9000 }, (_, at) => `${at} ${"é x".repeat(at % 50)}y\n`).join(
    "",
  );
  assert.ok(await pr("-t", text) === text);
  assert.ok(
    (await pr("-t -2 -J -l9000", text)).split(/[\t\n]/).sort().join() ===
      text.split("\n").sort().join(),
  );
});

Deno.test("--bsd has BSD's header, last page, separators and width", async () => {
  assert.equal(await pr("--bsd -Dd -hx -o2 -l11 -F", "a\n"), "\n\n  d x Page 1\n\n\n  a\n\f");
  assert.equal(await pr("--bsd -t -3 -s,", numbers(4)), "1,3,\n2,4,\n");
  assert.equal(await pr("--bsd -t -2 -s,", `${"x".repeat(300)}\ny\n`), `${"x".repeat(255)},y\n`);
});

Deno.test("with --bsd a form feed ends the line and the page, and -m cuts even one file", async () => {
  assert.equal(
    await pr("--bsd -Dd -hx -l13 -F", "a\n\f\nb\n"),
    "\n\nd x Page 1\n\n\na\n\n\f\n\nd x Page 2\n\n\n\nb\n\f",
  );
  using files = folder({ f: "abcdefgh\n" });
  assert.equal(await pr("--bsd -t -m -w5", "", files.at("f")), "abcde\n");
  assert.equal(await pr("--bsd -t -m -w5", "abcdefgh\n"), "abcde\n");
});

Deno.test("merged files that ended on a skipped page leave no separator after a form feed", async () => {
  using files = folder({ a: "a\fb\f", b: "c\n" });
  const paths = ["a", "b", "b"].map(files.at);
  assert.equal((await runHere(["pr", "-tm", "-S|", "+2", ...paths])).out, "b\n\f");
});

const output = async (flags, input) => (await runHere(["pr", ...flags], input)).out;

Deno.test("BSD keeps -F's form feeds without a header, and ends a line across at its last cell", async () => {
  assert.equal(await output(["--bsd", "-tF", "-l1"], "x\ny\n"), "x\n\fy\n\f");
  assert.equal(await output(["--bsd", "-3at", "-s:"], "1\n2\n3\n4\n5\n"), "1:2:3\n4:5\n");
});

Deno.test("an empty value for -e, -i or -n is refused", async () => {
  for (const flag of ["--expand-tabs=", "--output-tabs=", "--number-lines="]) {
    const { code, err } = await runHere(["pr", flag]);
    assert.deepEqual([code, /invalid number in the argument/.test(err)], [1, true]);
  }
});

Deno.test("a huge width is refused only if columns would be padded to it", async () => {
  assert.equal(await output(["-2tJ", "-W999999"], "a\nb\n"), "a\tb\n");
  assert.match((await runHere(["pr", "-2t", "-W999999"])).err, /the limit is 100000/);
});

Deno.test("a tab in the data stays a tab after text beyond ASCII, and padding stays spaces", async () => {
  assert.equal(await output(["-2t", "-w40"], "é\tb\nc\n"), "é\tb           c\n");
  assert.equal(await output(["-2t", "-s:"], "abcdefé\tb\nc\n"), "abcdefé\tb:c\n");
});

Deno.test("-D takes GNU's flags on years and offsets", async () => {
  const date = new Date("2021-07-09T14:05Z");
  const format = "%:::z %+6Y %12F %+11F %_z %-:::z %+4d";
  assert.equal(
    await formatDate(date, format, { tz: "IST-5:30" }),
    "+05:30 +02021 002021-07-09 +2021-07-09  +530 +5:30 0009",
  );
  assert.equal(await formatDate(date, "%:::z", { tz: "UTC0" }), "+00");
});
