import assert from "node:assert/strict";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { randomFrom, runs, SEED } from "../support/random.ts";

const decoder = new TextDecoder();

/** GNU pr hangs on some inputs, and `timeout` then gives status 124. */
function gnuPr(args) {
  const { code, stdout, stderr } = new Deno.Command("timeout", { args: ["0.5", "pr", ...args] })
    .outputSync();
  return { code, out: decoder.decode(stdout), err: decoder.decode(stderr) };
}

function hasGnuPr() {
  try {
    return /GNU coreutils\) 9\.1\n/.test(gnuPr(["--version"]).out);
  } catch {
    return false;
  }
}

const ignore = !hasGnuPr();
if (ignore) console.warn("Skipping the comparison with GNU pr: version 9.1 is not installed.");

function randomFile({ int, chance, pick, list }) {
  const feeds = pick([0, 0, 0.03, 0.25]);
  const blanks = pick([[" "], [" ", " ", "  ", "\t", "         ", " \t"]]);
  const word = () =>
    list(int(1, 9), () => pick(chance(0.01) ? "\x07\x08\x7f" : "abcdefgh:,.1")).join("");
  const line = () => {
    const words = list(pick([0, 1, 1, 2, 3, 6, 25]), () => word() + pick(blanks)).join("");
    const text = (chance(0.15) ? pick(blanks) : "") + (chance(0.8) ? words.trimEnd() : words);
    return text +
      (chance(feeds) ? pick(["\f", "\f\n", "\n\f", "\n\f\n", "\f\f", "\n\f\n\f\n"]) : "\n");
  };
  const text = list(pick([0, 1, 2, int(3, 12), int(3, 40), int(50, 150)]), line).join("");
  return chance(0.2) ? text.replace(/\n$/, "") : text;
}

function randomFlag({ int, pick }) {
  return pick([
    () => pick(["-a", "-b", "-c", "-d", "-f", "-F", "-J", "-r", "-t", "-T", "-v"]),
    () => pick(["-a", "-d", "-f", "-J", "-t", "-m", "-m"]),
    () => `-${int(1, 5)}`,
    () => pick([`-${int(2, 3)}`, `--columns=${int(1, 9)}`, "-m"]),
    () => pick([`+${int(1, 4)}`, `+${int(1, 2)}:${int(2, 4)}`, `--pages=${int(1, 3)}`]),
    () => `-l${pick([int(1, 10), int(11, 16), int(12, 30)])}`,
    () => `-${pick("wW")}${pick([int(1, 20), int(20, 100), int(20, 100)])}`,
    () => `-${pick("ei")}${pick(["", "", "4", "1", ":", ":3", "11"])}`,
    () => `-n${pick(["", "", "3", ":", ":2", " 8", "8"])}`,
    () =>
      pick([`-o${int(0, 12)}`, `-N${int(-3, 120)}`, `-h${pick(["x", "a long title ".repeat(5)])}`]),
    () => pick(["-s", "-s", "-s:", "-s ", "-s\t", "-S", "-S|", "-S | ", "-S\t", "-S  ", "-S-\t-"]),
  ])();
}

Deno.test({
  name: "pr agrees with GNU pr, byte for byte, on random files and flags",
  ignore,
  async fn() {
    using files = folder();
    let compared = 0;
    for (let index = 0; index < runs(400); index++) {
      const random = randomFrom(SEED * 1e6 + index);
      const flags = random.list(random.int(0, 5), () => randomFlag(random));
      const texts = random.list(
        random.pick(flags.includes("-m") ? [1, 2, 2, 3, 4] : [1, 1, 1, 2]),
        () => randomFile(random),
      );
      // A merged page is dated now, and the minute may turn between the two runs.
      const args = [
        ...flags.includes("-m") ? ["-Ddate"] : [],
        ...flags,
        ...texts.map((text, at) => files.write(`${at}`, text)),
      ];
      const expected = gnuPr(args);
      const { code, out, err } = await runHere(["pr", ...args]);
      if (expected.code > 1) continue;
      compared++;
      assert.deepEqual({ code, out, err, flags, texts }, { ...expected, flags, texts });
    }
    console.log(`compared ${compared} of ${runs(400)} cases; GNU pr hung or crashed on the rest`);
    assert.ok(compared > runs(400) / 2);
  },
});
