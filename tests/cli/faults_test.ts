// Faults, on the real process.

import assert from "node:assert/strict";
import { folder } from "../support/folder.ts";
import { has, PAPERIZE, pause, PROGRAM, run, shell, start } from "../support/process.ts";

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
      ["-o /dev/fd/1 > /dev/full", 3, "paperize: write error: No space left on device\n"],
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
      [["no`width`x"], "no`width`x: No such file or directory"],
      [["a (os error 1) b"], "a (os error 1) b: No such file or directory"],
      [
        ["good", "-o", "`width` (os error 1)/x"],
        "cannot write `width` (os error 1)/x: No such file or directory",
      ],
      [["good/"], "good/: Not a directory"],
      [["gone/../good"], "gone/../good: No such file or directory"],
      [["good", "-o", "new/"], "cannot write new/: No such file or directory"],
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

/** Whether a process has a file open whose name has been removed. */
const hasUnnamedFile = ({ pid }) =>
  [...Deno.readDirSync(`/proc/${pid}/fd`)].some(({ name }) => {
    try {
      return /paperize-.*deleted/.test(Deno.readLinkSync(`/proc/${pid}/fd/${name}`));
    } catch {
      return false;
    }
  });

onLinux("a signal ends any run, keeps the old output and leaves no temporary file", async () => {
  for (
    const [signal, status, ...args] of [
      ["SIGINT", 130, "-"],
      ["SIGTERM", 143, "fifo"],
      ["SIGINT", 130, "--match", "/(a+)+b/", "slow"],
      ["SIGKILL", 137, "--typeset", ...Array(500).fill("big")],
      ["SIGHUP", 129, "-w100000", "-r999999", "-c1", "big"],
    ]
  ) {
    using files = folder({
      out: "old",
      slow: "a".repeat(99),
      big: "some words to lay out\n".repeat(50_000),
    });
    await run(["mkfifo", files.at("fifo")]);
    const process = start([...PROGRAM, "-o", "out", ...args], { cwd: files.path });
    await process.until(() => hasUnnamedFile(process.child));
    await pause(100);
    process.child.kill(signal);
    const { code, err } = await process.end({ keepsInputOpen: true });
    assert.deepEqual([code, err, files.read("out"), files.names().length], [status, "", "old", 4]);
  }
});

Deno.test("an output file of many blocks is whole", async () => {
  using files = folder();
  const { code } = await shell(`seq 1500000 > in; ${PAPERIZE} print in -osw out; cmp in out`, {
    cwd: files.path,
  });
  assert.equal(code, 0);
});

Deno.test("a path through a link and .. names the file that the system would open", async () => {
  using files = folder({ out: "kept\n" });
  const inFolder = async (line) => (await shell(line, { cwd: files.path })).out;
  await inFolder(
    "mkdir -p real/sub; ln -s real/sub link; echo old > real/out; ln -s ../out real/sub/o",
  );
  files.write("real/p.js", 'export default { name: "p", *render() { yield "real"; } }');
  assert.equal(await inFolder(`${PAPERIZE} pr -t link/../out`), "old\n");
  assert.equal(await inFolder(`${PAPERIZE} print -nhe 'link/../o?t'`), "old\n");
  assert.equal(await inFolder(`${PAPERIZE} -f link/../p.js`), "real");
  for (const [path, text] of [["link/o", "one"], ["link/../out", "two"]]) {
    await inFolder(`echo ${text} | ${PAPERIZE} -w3 -o ${path}`);
    assert.deepEqual([files.read("out"), files.read("real/out")], ["kept\n", `${text}\n`]);
  }
});

/** Runs a command on a non-blocking pipe, socket or terminal, and reads from that slowly. */
const SLOW_READER = `
import os, socket, subprocess, sys, time, tty
kind, *command = sys.argv[1:]
near, far = {"pipe": os.pipe, "terminal": os.openpty,
             "socket": lambda: [end.detach() for end in socket.socketpair()]}[kind]()
if kind == "terminal": tty.setraw(far)
os.set_blocking(far, False)
subprocess.Popen(command, stdout=far)
os.close(far)
try:
    while chunk := os.read(near, 3001):
        sys.stdout.buffer.write(chunk)
        time.sleep(0.001)
except OSError: pass
`;

onLinux("output is exact on a non-blocking stream with a slow reader", async () => {
  const lengths = [0, 3, 70, 1023, 1024, 4095, 4096, 9000];
  const lines = Array.from({ length: 500 }, (_, at) => `${at}`.padEnd(lengths[at % 8], "x"));
  const text = `${lines.join("\n")}\n${"short\n".repeat(30_000)}`;
  using files = folder({ text: `${text}\f` });
  for (const kind of ["pipe", "socket", "terminal"]) {
    const { out, err } = await run([
      "python3",
      "-c",
      SLOW_READER,
      kind,
      ...PROGRAM,
      "pr",
      "-t",
      files.at("text"),
    ]);
    assert.deepEqual([kind, err, out === `${text}\f`], [kind, "", true]);
  }
}, ["python3"]);

onLinux("input may come from a non-blocking pipe", async () => {
  const unblock = "python3 -c 'import os; os.set_blocking(0, False)'";
  assert.deepEqual(await shell(`{ sleep 1; echo a; } | { ${unblock}; ${PAPERIZE} pr -t; }`), {
    code: 0,
    out: "a\n",
    err: "",
  });
}, ["python3"]);

Deno.test("a stray byte neither holds back a live pipe nor spoils later UTF-8", async () => {
  const process = start([...PROGRAM, "pr", "-t"]);
  await process.type(Uint8Array.of(0x4d, 0xfc, 0x0a));
  await process.until(/Mü\n/);
  await process.type("café\n");
  await process.until(/café\n/);
  assert.equal((await process.end()).code, 0);
});

Deno.test("a warning keeps a file's name as it is", async () => {
  using files = folder({ "`width`": Uint8Array.of(0xe9) });
  const { err } = await run([...PROGRAM, "-o-", "`width`"], { cwd: files.path });
  assert.match(err, /^paperize: `width`: .* use --encoding /);
});

Deno.test("--format pr follows a TZ that spells out its rules", async () => {
  using files = folder({ a: "a" });
  const env = { TZ: "CET-1CEST,M3.5.0,M10.5.0/3" };
  assert.match(
    (await run([...PROGRAM, "-fpr", files.at("a")], { env })).out,
    /^2021-07-09 16:05 /m,
  );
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
    in: "some words\n\n".repeat(200_000),
    out: "old",
    "spoil.js": `const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (job) { postMessage.call(this, { ...job, width: 40n }); };`,
  });
  for (const flag of ["--hyphenate", "--typeset"]) {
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
