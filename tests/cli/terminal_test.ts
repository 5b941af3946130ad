// What the commands do on a real pseudo-terminal.

import assert from "node:assert/strict";
import { stripEscapes } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { onTerminal, PAPERIZE, pause, terminalTest } from "../support/process.ts";

/** Checks that the program has shown `shown`, and shows nothing more until a line is typed. */
async function answerPause(terminal, shown) {
  await terminal.until(shown);
  await pause(400);
  assert.match(terminal.seen.out, shown);
  await terminal.type("\n");
}

terminalTest("pr -p rings and waits before each page, even when its input is a pipe", async () => {
  const terminal = onTerminal(`printf 'one\\ntwo\\n' | ${PAPERIZE} pr -p -l1`);
  await answerPause(terminal, /^\x07$/);
  await answerPause(terminal, /one\r\n\x07$/);
  await terminal.until(/two/);
  assert.equal((await terminal.end()).code, 0);
});

terminalTest("BSD's -f waits before the first page only, and GNU's not at all", async () => {
  const terminal = onTerminal(`printf 'one\\ntwo\\n' | ${PAPERIZE} pr --bsd -f -l1`);
  await answerPause(terminal, /^\x07$/);
  assert.equal((await terminal.end({ keepsInputOpen: true })).out, "\x07\r\none\r\n\ftwo\r\n\f");
  assert.equal(
    (await onTerminal(`echo a | ${PAPERIZE} pr -f -t`).end({ keepsInputOpen: true })).out,
    "a\r\n",
  );
});

terminalTest("pr holds its diagnostics back until the end", async () => {
  using files = folder({ a: "text\n" });
  const { code, out } = await onTerminal(`${PAPERIZE} pr -t gone a`, { cwd: files.path }).end({
    keepsInputOpen: true,
  });
  assert.deepEqual([code, out], [1, "text\r\npr: gone: No such file or directory\r\n"]);
});

terminalTest("an interrupt lets the held diagnostics out", async () => {
  using files = folder({ a: "text\n" });
  const terminal = onTerminal(`${PAPERIZE} pr -t gone a -`, { cwd: files.path });
  await terminal.until(/^text\r\n$/);
  await terminal.type("\x03");
  const { code, out } = await terminal.end({ keepsInputOpen: true });
  assert.equal(code, 130);
  assert.match(out, /pr: gone: No such file/);
});

terminalTest("print -stop waits before every page", async () => {
  const terminal = onTerminal(`echo go; printf 'one\\ntwo\\n' | ${PAPERIZE} print -stop -pl 1`);
  await answerPause(terminal, /^go\r\n$/);
  await answerPause(terminal, /one\r\n$/);
  assert.match((await terminal.end({ keepsInputOpen: true })).out, /two\r\n$/);
});

terminalTest("print -wait waits before the first page only", async () => {
  const terminal = onTerminal(`echo go; printf 'one\\ntwo\\n' | ${PAPERIZE} print -wait -pl 1`);
  await answerPause(terminal, /^go\r\n$/);
  assert.match((await terminal.end({ keepsInputOpen: true })).out, /one\ftwo\f$/);
});

terminalTest("print with no path refuses to read the terminal", async () => {
  const { code, out } = await onTerminal(`${PAPERIZE} print`).end({ keepsInputOpen: true });
  assert.deepEqual([code, out.includes("no path")], [1, true]);
});

terminalTest("--fit takes its size from the terminal", async () => {
  const { out } = await onTerminal(
    `stty cols 75 rows 6; seq 9 | COLUMNS= LINES= ${PAPERIZE} --fit --paragraphs naur`,
  ).end({ keepsInputOpen: true });
  const [firstPage] = stripEscapes(out).split("\r\n\r\n");
  assert.deepEqual(firstPage.split("\r\n").map(({ length }) => length), [75, 75]);
});

terminalTest(
  "a long run shows its progress and clears it, unless the pages go to the terminal",
  async () => {
    const slowly = (flags) => onTerminal(`{ echo a; read < /dev/tty; } | ${PAPERIZE} -w1 ${flags}`);
    const [toFile, toTerminal] = [slowly("> /dev/null"), slowly("")];
    await toFile.until(/MB read/);
    await pause(500);
    await Promise.all([toFile.type("\n"), toTerminal.type("\n")]);
    assert.match((await toFile.end({ keepsInputOpen: true })).out, /\r\x1b\[K$/);
    assert.equal((await toTerminal.end({ keepsInputOpen: true })).out, "\r\na\r\n");
  },
);

terminalTest("-o /dev/tty reaches the terminal", async () => {
  const terminal = onTerminal(`echo a | ${PAPERIZE} -w1 -o /dev/tty > /dev/null`);
  assert.equal((await terminal.end({ keepsInputOpen: true })).out, "a\r\n");
});
