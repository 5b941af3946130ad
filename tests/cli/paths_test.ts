import assert from "node:assert/strict";
import {
  isAbsolute,
  isNetworkPath,
  keyboardPath,
  namesProgram,
  splitPath,
} from "../../cli/io/paths.ts";

Deno.test("Windows divides a path at either slash or after a drive, and Unix only at /", () => {
  assert.deepEqual(splitPath("a/b\\*.c", "windows"), ["a/b\\", "*.c"]);
  assert.deepEqual(splitPath("C:*.c", "windows"), ["C:", "*.c"]);
  assert.deepEqual(splitPath("a/b\\*.c", "linux"), ["a/", "b\\*.c"]);
  assert.deepEqual(splitPath("C:x", "darwin"), ["", "C:x"]);
});

Deno.test("a drive makes a path absolute only on Windows", () => {
  const paths = ["/a", "C:\\a", "\\\\host\\a", "a"];
  assert.deepEqual(paths.filter((path) => isAbsolute(path, "windows")), paths.slice(0, 3));
  assert.deepEqual(paths.filter((path) => isAbsolute(path, "linux")), ["/a"]);
});

Deno.test("a program's name has no case on Windows", () => {
  assert.ok(namesProgram("C:\\bin\\PR.EXE", "pr", "windows"));
  assert.ok(namesProgram("/bin/pr", "pr", "linux"));
  assert.ok(!namesProgram("/bin/PR", "pr", "linux") && !namesProgram("lpr.exe", "pr", "windows"));
});

Deno.test("the console is a device, and a share is on the network", () => {
  const keyboard = keyboardPath("windows");
  assert.ok(isAbsolute(keyboard, "windows"));
  const paths = ["\\\\host\\a", "//host/a", "\\\\?\\UNC\\host\\a", "\\\\?\\C:\\a", keyboard];
  assert.deepEqual(paths.filter((path) => isNetworkPath(path, "windows")), paths.slice(0, 3));
});
