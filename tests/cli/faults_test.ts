// Faults, on the real process.

import assert from "node:assert/strict";
import { folder } from "../support/folder.ts";
import { has, PAPERIZE, PROGRAM, run, shell, start } from "../support/process.ts";

const onLinux = (name, fn, needs = []) =>
  Deno.test({ name, fn, ignore: Deno.build.os !== "linux" || !needs.every(has) });

/** Root may read and write anything, unless it gives that power up. */
const UNPRIVILEGED = Deno.uid() === 0
  ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"]
  : [];

Deno.test("the output may be the input, and keeps its mode", async () => {
  using files = folder({ f: "ab\n" });
  Deno.chmodSync(files.at("f"), 0o640);
  await run([...PROGRAM, "f", "-w3", "-o", "f"], { cwd: files.path });
  assert.deepEqual([files.read("f"), Deno.statSync(files.at("f")).mode & 0o777, files.names()], [
    "ab \n",
    0o640,
    ["f"],
  ]);
});

Deno.test("a symbolic link is followed, even to a file that is not there yet", async () => {
  using files = folder();
  Deno.symlinkSync("target", files.at("link"));
  await run([...PROGRAM, "-w1", "-o", files.at("link")], { input: "a" });
  assert.deepEqual([files.read("target"), Deno.lstatSync(files.at("link")).isSymlink], [
    "a\n",
    true,
  ]);
});

Deno.test("a FIFO is written to, not replaced", async () => {
  using files = folder();
  const { out } = await shell(
    `mkfifo p; cat p & echo a | ${PAPERIZE} -w1 -o p; wait; test -p p && echo fifo`,
    { cwd: files.path },
  );
  assert.equal(out, "a\nfifo\n");
});

Deno.test("a closed pipe ends the run quietly", async () => {
  for (const command of ["", "-p", "-p --typeset", "pr", "print"]) {
    const { out, err } = await shell(
      `yes | ${PAPERIZE} ${command} | head -n1 > /dev/null; echo \${PIPESTATUS[1]}`,
    );
    assert.deepEqual([command, out, err], [command, "0\n", ""]);
  }
});

onLinux("a full disk gives one line", async () => {
  for (
    const [command, code, err] of [
      ["> /dev/full", 3, "paperize: write error: No space left on device\n"],
      ["-o /dev/full", 3, "paperize: cannot write /dev/full: No space left on device\n"],
      ["pr > /dev/full", 1, "pr: write error: No space left on device\n"],
    ]
  ) assert.deepEqual(await shell(`echo a | ${PAPERIZE} ${command}`), { code, out: "", err });
});

onLinux("a write that fails in mid-file keeps the old file", async () => {
  using files = folder({ out: "old" });
  const { code, err } = await shell(`trap '' XFSZ; ulimit -f 20000; yes | ${PAPERIZE} -o out`, {
    cwd: files.path,
  });
  assert.deepEqual([code, err, files.read("out"), files.names()], [
    3,
    "paperize: cannot write out: File too large\n",
    "old",
    ["out"],
  ]);
});

onLinux("a file that cannot be read or written gives one line and status 3", async () => {
  using files = folder({ secret: "a", locked: "old", good: "a", binary: new Uint8Array(9) });
  Deno.chmodSync(files.at("secret"), 0);
  Deno.chmodSync(files.at("locked"), 0o444);
  for (
    const [args, message] of [
      [["secret"], "secret: Permission denied"],
      [["."], ".: Is a directory"],
      [["gone\n"], "gone\\x0a: No such file or directory"],
      [["binary"], "binary: a binary file, not text (if it is text, name its --encoding)"],
      [["good", "-o", "locked"], "cannot write locked: Permission denied"],
      [["good", "-o", "."], "cannot write .: Is a directory"],
      [["good", "-o", "no/out"], "cannot write no/out: No such file or directory"],
    ]
  ) {
    assert.deepEqual(await run([...UNPRIVILEGED, ...PROGRAM, ...args], { cwd: files.path }), {
      code: 3,
      out: "",
      err: `paperize: ${message}\n`,
    });
  }
  assert.deepEqual([files.names(), files.read("locked")], [
    ["binary", "good", "locked", "secret"],
    "old",
  ]);
}, ["setpriv"]);

Deno.test("one bad file does not stop the others, nor cost an old output file", async () => {
  using files = folder({ a: "a", b: "b", old: "old" });
  const paperize = (output) =>
    run([...PROGRAM, "-w1", "a", "gone", "b", "-o", output], { cwd: files.path });
  assert.deepEqual(await paperize("-"), {
    code: 3,
    out: "a\n\n%%%\n\nb\n",
    err: "paperize: gone: No such file or directory\n",
  });
  assert.deepEqual([(await paperize("new")).code, files.read("new")], [3, "a\n\n%%%\n\nb\n"]);
  assert.match((await paperize("old")).err, /old is left as it was/);
  assert.equal(files.read("old"), "old");
});

Deno.test("Ctrl-C ends a run, keeps the old output and leaves no temporary file", async () => {
  // Waiting for input, busy reading a file, and busy writing one huge page.
  for (
    const args of [["-"], ["--typeset", ...Array(500).fill("big")], [
      "-w100000",
      "-r999999",
      "-c1",
      "big",
    ]]
  ) {
    using files = folder({ out: "old", big: "some words to lay out\n".repeat(50_000) });
    const process = start([...PROGRAM, "-o", "out", ...args], { cwd: files.path });
    await process.until(() => files.names().length === 3);
    process.child.kill("SIGINT");
    const { code, err } = await process.end({ keepsInputOpen: true });
    assert.deepEqual([code, err, files.read("out"), files.names()], [130, "", "old", [
      "big",
      "out",
    ]]);
  }
});

Deno.test("each page is written as it fills, while the input stays open", async () => {
  for (const args of [["pr", "-l12"], ["pr", "-2", "-l11"], ["print"], ["-f", "pr", "-r2"]]) {
    const process = start([...PROGRAM, ...args]);
    await process.type("one\ntwo\n");
    await process.until(/one\s+two/);
    await process.type("six\nten\n");
    await process.until(/six\s+ten/);
    assert.equal((await process.end()).code, 0);
  }
});

Deno.test("a complete selection ends the run, while the input stays open", async () => {
  for (const args of [["--for", "1", "-w1"], ["print", "-for", "1"], ["pr", "+1:1", "-l1"]]) {
    const process = start([...PROGRAM, ...args]);
    await process.type("y\ny\n");
    assert.deepEqual(await process.end({ keepsInputOpen: true }), { code: 0, out: "y\n", err: "" });
  }
});

Deno.test("file names may have spaces, a leading dash or any letters", async () => {
  using files = folder({ "a b": "1\n", "-c": "2\n", "утро": "3\n" });
  for (const args of [["-fpr", "--no-header"], ["pr", "-t"], ["print", "-nhe"]]) {
    assert.equal(
      (await run([...PROGRAM, ...args, "a b", "--", "-c", "утро"], { cwd: files.path })).out,
      "1\n2\n3\n",
    );
  }
});

onLinux("under a memory cap, limits are refused and huge pages cost only their text", async () => {
  const capped = (line) => shell(`ulimit -d 900000; ${line}`);
  for (
    const [flags, name] of [
      ["-w 100001", "width"],
      ["-s 100001", "spacing"],
      ["--indent 100001", "indent"],
      ["-c 10001", "columns"],
      ["-r 2147483648", "rows"],
      ["pr -10001", "columns"],
      ["pr -w 100001", "WIDTH"],
      ["print -line_length 100001", "line_length"],
    ]
  ) {
    const { code, err } = await capped(`${PAPERIZE} ${flags}`);
    assert.deepEqual([code, err.split("\n").length, err.includes(name)], [1, 2, true], flags);
  }
  const line = await capped(`tr '\\0' x < /dev/zero | ${PAPERIZE} --paragraphs verbatim`);
  assert.match(line.err, /^paperize: input: line 1 is over the limit of 64 MiB for one line\n/);
  assert.equal((await capped(`seq 4 | ${PAPERIZE} pr -t -2 -s, -l 100000000`)).out, "1,3\n2,4\n");
  assert.equal(
    (await capped(`echo a | ${PAPERIZE} -c 10000 -r 2147483647 -w 100000 -s 100000 | wc -c`)).out,
    "100001\n",
  );
  assert.equal(
    (await capped(`seq 6000 | ${PAPERIZE} -r 1 -c 10000 -w 100000 -s 100000 | wc -c`)).out,
    "1199900001\n",
  );
});

Deno.test("a worker that fails gives one line, and the old output stays", async () => {
  using files = folder({
    in: "some words\n".repeat(200_000),
    out: "old",
    "spoil.js": `const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (job) { postMessage.call(this, { ...job, text: null }); };`,
  });
  for (const flag of ["--no-typeset", "--typeset"]) {
    const spoilt = PROGRAM.toSpliced(-1, 0, "--preload", files.at("spoil.js"));
    const { code, err } = await run([...spoilt, "-qp", flag, "in", "-o", "out"], {
      cwd: files.path,
    });
    assert.match(err, /^paperize: a worker for --parallel failed: TypeError[^\n]+\n$/);
    assert.deepEqual([code, files.read("out"), files.names().length], [3, "old", 3]);
  }
});

onLinux("a file whose name is not UTF-8 is not said to be missing", async () => {
  using files = folder();
  const { err } = await shell(`echo a > $'caf\\xe9'; ${PAPERIZE} -o - caf*; rm caf*`, {
    cwd: files.path,
  });
  assert.match(err, /^paperize: caf.: Deno cannot open a file whose name is not UTF-8[^\n]*\n$/);
});
