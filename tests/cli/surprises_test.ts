// Commands that are taken as they were meant, or else say that they will disappoint.

import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";

Deno.test("a choice may be typed in capitals", async () => {
  const typed = "-f HTML --paper Letter --margin 1IN --align Right --paragraphs Blank";
  const given = await runHere(typed.split(" "), "a\nb");
  assert.deepEqual(given, await runHere(typed.toLowerCase().split(" "), "a\nb"));
  assert.deepEqual([given.code, given.out.includes("215.9mm")], [0, true]);
  assert.match(await paperize("a", { format: "html", paper: "A5" }), /148mm/);
  const { code, err } = await runHere(["-f", "pdf", "--paper", "B9"]);
  assert.equal(code, 1);
  assert.match(err, /^paperize: invalid --paper "B9": expected one of a3, a4, .*\n$/);
});

Deno.test("plain text in a file that is named as something else gets a warning", async () => {
  using files = folder({ "in.json": "text" });
  const write = async (name, ...args) => {
    const { code, err } = await runHere(["-o", files.at(name), ...args], "text");
    assert.deepEqual([code, files.read(name).includes("text")], [0, true]);
    return err;
  };
  for (const name of ["a.docx", "a.ps", "a.EPUB", "a.json"]) {
    assert.match(
      await write(name),
      /^paperize: .* gets plain text, as there is no format for .*\n$/,
    );
  }
  for (const name of ["a.txt", "a", "a.docx.out", "a.html"]) assert.equal(await write(name), "");
  for (const args of [["-q"], ["-f", "paperize"], ["-f", "json"], [files.at("in.json")]]) {
    assert.equal(await write("a.json", ...args), "");
  }
});

Deno.test("type that has to be too small to read gets one warning", async () => {
  const text = "A line of the ferry's log.\n\n".repeat(700);
  for (const format of ["pdf", "html"]) {
    const warningOf = async (flags, input = text) => {
      const { code, err } = await runHere(["-f", format, ...flags.split(" ")], input);
      assert.equal(code, 0);
      return err;
    };
    for (const flags of ["-r all", "-r all --font-size 9", "-r 250 -c 1", "-w 400"]) {
      assert.match(
        await warningOf(flags),
        /^paperize: .* is [0-3](\.\d+)? points, which is too small .* --rows .*\n$/,
      );
    }
    for (const flags of ["--font-size 3", "-r all -q", "-r 100"]) {
      assert.equal(await warningOf(flags), "");
    }
    assert.equal(await warningOf("-r all", "Short."), "");
  }
});
