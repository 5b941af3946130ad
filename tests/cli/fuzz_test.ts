import assert from "node:assert/strict";
import { flagsOf, takesValue } from "../../cli/command.ts";
import { allCommands } from "../../cli/manual/commands.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { ASCII, BLANKS, IDEOGRAPHS, SCRIPTS, STYLES } from "../support/layout.ts";
import { randomFrom, runs, SEED } from "../support/random.ts";

const VALUES = [
  "1",
  "2",
  "3",
  "7",
  "12",
  "30",
  "0",
  "-1",
  "",
  " ",
  "x",
  "all",
  "2,9",
  "2:3",
  ":",
  "/a/",
  "/(/",
  "/*/",
  "山",
  "\x1b",
  "%",
  "%99Z%",
  "raw",
  "utf-16",
  "9".repeat(30),
  "1e3",
  "__proto__",
  "constructor",
  "{page}",
];
const STRAY = [
  "--",
  "-",
  "--=",
  "-山",
  "--no-",
  "+2",
  "+0:",
  "3",
  "-2",
  "a::",
  "::",
  "*.none",
  "--constructor",
];
const PIECES = [
  ...ASCII,
  ...BLANKS,
  ...SCRIPTS,
  ...IDEOGRAPHS,
  ...STYLES,
  "\f",
  "\b",
  "\r",
  "\v",
  "\x1b",
  "\x1b]",
  "\u00ad",
  "\n    ",
];

/** These write files or wait for the keyboard. */
const LEFT_OUT = ["output", "outputSwitch", "stop", "wait"];

/** The signs of an error that the program did not mean to show. */
const UNMEANT =
  /undefined|is not a function|not iterable|Cannot read|Invalid (array|count|string|typed|code|time)|out of bounds|outside the bounds|NaN|\[object|\n\s+at /;

for (const command of await allCommands()) {
  Deno.test(`${command.name} gives a result or a clear error for any flags and text`, async () => {
    const flags = Object.entries(flagsOf(command)).filter(([key, { names }]) =>
      names.length > 0 && !LEFT_OUT.includes(key)
    );
    using files = folder();
    let successes = 0;
    for (let index = 0; index < runs(300); index++) {
      const { int, chance, pick, list } = randomFrom(SEED * 1e6 + index);
      const text = () => list(int(0, 60), () => pick(PIECES)).join("");
      const flag = ([, spec]) => {
        const name = pick(spec.names);
        const value = pick(
          spec.choices && chance(0.9) ? spec.choices : chance(0.7) ? VALUES.slice(0, 6) : VALUES,
        );
        return !takesValue(spec)
          ? [name]
          : spec.isValueOptional
          ? [name + (name.length > 2 ? "=" : "") + value]
          : [name, value];
      };
      const args = [
        ...command.name === "paperize" ? ["-o", "-"] : [command.name.split(" ")[1]],
        ...list(int(0, 2), (at) => files.write(`f${at}`, text())),
        ...list(int(0, 6), () => chance(0.06) ? [pick(STRAY)] : flag(pick(flags))).flat(),
      ];
      const input = text();
      const { code, err } = await runHere(args, input);
      const context = JSON.stringify({ index, args, input, err });
      assert.ok(
        code === 0 || err !== "" || args.some((arg) => /^(-r$|--no)/.test(arg)),
        context,
      );
      assert.ok(
        [0, 1, 3].includes(code) && /^((\w+: |Try )[^\n]+\n)*$/.test(err) && !UNMEANT.test(err),
        context,
      );
      if (code === 0) successes++;
    }
    assert.ok(successes > runs(300) / 4);
  });
}
