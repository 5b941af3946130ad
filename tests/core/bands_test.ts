import assert from "node:assert/strict";
import { lines } from "../support/layout.ts";

const LAYOUT = { paragraphs: "markdown", columns: 2, width: 10, spacing: 2, align: "left" };
const WIDE = "Departure|Passengers\n-|-\npier|forty\n";

Deno.test("a wide table goes across the columns, which are balanced above it and go on below", async () => {
  assert.deepEqual(await lines(`aaaa bbbb cccc\n\n### Boats\n\n${WIDE}\ndddd eeee ffff`, LAYOUT), [
    "aaaa bbbb   cccc",
    "",
    "Boats",
    "",
    "Departure  Passengers",
    "---------  ----------",
    "pier       forty",
    "",
    "dddd eeee",
    "ffff",
  ]);
});

Deno.test("what cannot start at the foot of a page starts the next", async () => {
  const output = await lines(`aaaa\n\n${WIDE}`, { ...LAYOUT, rows: 4 });
  assert.deepEqual(output.slice(0, 5), ["aaaa", "", "%%%", "", "Departure  Passengers"]);
});

Deno.test("nothing spans with across, with merge or in the pr format", async () => {
  for (const options of [{ across: true }, { merge: true, columns: 1 }, { format: "pr" }]) {
    const output = await lines(WIDE, { ...LAYOUT, ...options });
    assert.doesNotMatch(output.join("\n"), /Departure {2}Passengers/);
  }
});

Deno.test("a table's head is set again in each column", async () => {
  assert.deepEqual(await lines("A|B\n-|-\n1|2\n3|4\n5|6", { ...LAYOUT, rows: 4 }), [
    "A  B        A  B",
    "-  -        -  -",
    "1  2        5  6",
    "3  4",
  ]);
});

const NOTED = "aaaa[^a]\\\nbbbb\\\ncccc\\\ndddd\n\n[^a]: nn mm oo pp";

Deno.test("a note takes rows from the foot of its column", async () => {
  assert.deepEqual(await lines(NOTED, { ...LAYOUT, rows: 5 }), [
    "aaaa[1]     cccc",
    "bbbb        dddd",
    "----------",
    "[1] nn mm",
    "    oo pp",
  ]);
});

Deno.test("a long note goes on in the next column", async () => {
  assert.deepEqual((await lines(NOTED, { ...LAYOUT, rows: 3 })).slice(0, 3), [
    "aaaa[1]     bbbb",
    "----------  ----------",
    "[1] nn mm       oo pp",
  ]);
});

Deno.test("a reference moves on if the first row of its note does not fit", async () => {
  assert.deepEqual(await lines("aaaa\\\nbbbb\\\ncccc[^a]\n\n[^a]: nn", { ...LAYOUT, rows: 4 }), [
    "aaaa        cccc[1]",
    "bbbb",
    "            ----------",
    "            [1] nn",
  ]);
});

Deno.test("notes are numbered as they come, and one that nothing cites comes last", async () => {
  const text = "[^c]: cc\n\na[^Z] b[^a] z[^z]\n\n[^a]: aa\n[^z]: zz\n\n    more";
  for (const options of [{}, { endnotes: true }]) {
    assert.deepEqual(
      await lines(text, { ...LAYOUT, columns: 1, width: 20, rows: "all", ...options }),
      [
        "a[1] b[2] z[1]",
        "",
        "------------",
        "[1] zz",
        "",
        "    more",
        "[2] aa",
        "[3] cc",
      ],
    );
  }
});

Deno.test("in the pr format notes follow the text", async () => {
  const output = await lines(NOTED, { ...LAYOUT, format: "pr", noHeader: true, rows: 4 });
  assert.deepEqual(output.map((line) => line.slice(0, 7).trim()), [
    "aaaa[1]",
    "bbbb",
    "cccc",
    "dddd",
  ]);
});

Deno.test("a note has the number of its own line, whatever was selected", async () => {
  const layout = { ...LAYOUT, columns: 1, width: 20, rows: "all", number: true, exclude: "x" };
  const output = await lines("x\n[^a]: nn\n\nx\nx\naa[^a]", layout);
  assert.deepEqual([output[0], output.at(-1)], ["    6 aa[1]", "    2 [1] nn"]);
});

Deno.test("a note that the headline cites is at the foot of the first column", async () => {
  const text = "# Ebb[^a]\n\naaaa\\\nbbbb\\\ncccc\\\ndddd\\\neeee\\\nffff\n\n[^a]: nn";
  const output = await lines(text, { ...LAYOUT, autoHeadline: true, columns: 1, rows: 6 });
  assert.deepEqual(output.slice(2, 6), ["aaaa", "bbbb", "----------", "[1] nn"]);
});
