import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { runHere } from "../support/in_process.ts";
import { fc, lines, rowsOf, textOf } from "../support/layout.ts";

const TABLE = { table: true };

/** The text of each row's cells, without the rule. */
async function cellsOf(input, layout = TABLE) {
  return (await rowsOf(input, layout)).filter(({ cells, ornament }) => cells && !ornament)
    .map(({ cells }) => cells.map(({ text }) => text).join("|"));
}

Deno.test("a table has a head, and its numbers are flush right", async () => {
  const { out } = await runHere(["--table"], 'boat,fare,note\nHeron,"$1,204.50",a\nTern,n/a,7\n');
  assert.equal(
    out,
    "boat        fare  note\n-----  ---------  ----\nHeron  $1,204.50  a\nTern         n/a  7\n",
  );
});

Deno.test("numbers are known as any country writes them, and dates are not numbers", async () => {
  const alignOf = async (value) => (await rowsOf(`a;b\n${value};x`, TABLE))[2].cells[0].align;
  for (const value of ["-1.2e-3", "1 200,50 €", "12,34,567", "(3)", "5%", "１２．５", "٣٫٥"]) {
    assert.equal(await alignOf(value), "right", value);
  }
  for (const value of ["2024-03-01", "1.3.2024", "4 boats", "n/a"]) {
    assert.equal(await alignOf(value), "left", value);
  }
});

Deno.test("one row of words does not make a column of numbers ragged", async () => {
  assert.deepEqual((await lines("a,b\nkilos,x\n1,x\n20,x\n", TABLE)).slice(3), [
    "    1  x",
    "   20  x",
  ]);
});

for (
  const [name, text, cells] of [
    ["semicolons win over decimal commas", "\ufeffa;b,c\r\n1,5;2\r\n", ["a|b,c", "1,5|2"]],
    ["tabs divide fields", "a, b\tc\n1\t2\n", ["a, b|c", "1|2"]],
    ["a first line may name the delimiter", "sep=|\na,b|c\n", ["a,b|c"]],
    ["empty rows and columns are dropped", ",a,,b,\n,,,,\n\n,1,,2,\n", ["a|b", "1|2"]],
    ["a field may have line ends", 'a,b\n"x\r\n\r\n""y""",2\n', ["a|b", "x|2", '"y"|']],
    ["a ragged row loses no field", "a,b\n1,2,3\n4\n", ["a|b|", "1|2|3", "4||"]],
    ["a head may lack its first field", ",a\n0,x\n", ["|a", "0|x"]],
    ["a title is not the head", "Fares,,\na,b,c\n1,2,3\n", ["a|b|c", "1|2|3"]],
    ["notes above an empty row are not the head", "Made,today\n\na,b,c\n1,2,3\n", [
      "a|b|c",
      "1|2|3",
    ]],
    ["even blanks win over uneven commas", "a on (rw,x)\nb on (ro,y,z)\n", [
      "a|on|(rw,x)",
      "b|on|(ro,y,z)",
    ]],
  ]
) Deno.test(name, async () => assert.deepEqual(await cellsOf(text), cells));

Deno.test("a title stands above the table, and fields between blanks have no head", async () => {
  assert.deepEqual(await lines("Fares;\na;b\n", TABLE), ["Fares", "", "a  b", "-  -"]);
  assert.deepEqual(await lines("a  bb\n ccc\td\n", TABLE), ["a    bb", "ccc  d"]);
});

Deno.test("auto reads a spreadsheet by its name, even if it has one column", async () => {
  const input = { name: "A.CSV", text: 'boat\n"Heron, grey"\nGrey Puffin\n' };
  assert.deepEqual(await cellsOf(input, { paragraphs: "auto" }), [
    "boat",
    "Heron, grey",
    "Grey Puffin",
  ]);
});

Deno.test("a stray quotation mark costs a warning, and no row", async () => {
  const warnings = [];
  const layout = { ...TABLE, onWarning: (text) => warnings.push(text) };
  assert.deepEqual(await cellsOf('a,b\n"Big" Joe,1\nAl,2\n', layout), [
    "a|b",
    '"Big" Joe|1',
    "Al|2",
  ]);
  assert.match(warnings.join(), /^input: line 2 has a stray quotation mark[^"]*$/);
});

Deno.test("a row knows its line, after a field with line ends", async () => {
  assert.equal((await rowsOf('a,b\n"x\ny",1\n\nz,2\n', TABLE)).at(-1).line, 5);
});

Deno.test("a table is as wide as it needs, unless it is given a width", async () => {
  const text = `a,b\n${"word ".repeat(40)},1\n`;
  assert.equal((await lines(text, TABLE)).length, 3);
  assert.equal((await lines(text, { ...TABLE, width: 102 })).length, 4);
});

Deno.test("a long table is written in parts, with nothing between them", async () => {
  const numbers = Array.from({ length: 3000 }, (_, index) => String(1000 + index));
  const written = await lines(`a,b\n${numbers.map((number) => `${number},x\n`).join("")}`, TABLE);
  assert.deepEqual(written.slice(2), numbers.map((number) => `${number}  x`));
});

Deno.test("no letter is lost, whatever the quoting and the width", async () => {
  const pieces = [
    "x",
    "xx",
    "山",
    ",",
    ";",
    "\t",
    '"',
    '""',
    " ",
    "\n",
    "\r",
    "\f",
    "\x07",
    "\x1b[1;4m",
  ];
  const count = (text) => text.match(/[x山]/g)?.length ?? 0;
  const widths = fc.constantFrom(undefined, 3, 20);
  await fc.assert(fc.asyncProperty(textOf(pieces, 60), widths, async (text, width) => {
    assert.equal(count(await paperize(text, { ...TABLE, width })), count(text));
  }));
});

Deno.test("a table past a limit is refused", async () => {
  await assert.rejects(paperize("a,b\n".repeat(4_200_000), TABLE), /over the limit of 16 MB/);
  await assert.rejects(paperize("a,".repeat(20_000), TABLE), /over the limit of 16384 columns/);
});
