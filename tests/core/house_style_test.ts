import assert from "node:assert/strict";
import { BlockTable } from "../../core/blocks/block_table.ts";
import { createWriter } from "../../core/blocks/house_style.ts";
import { PROSE } from "../../core/blocks/shape.ts";
import { decode } from "../../core/text/bytes.ts";
import { markOf, NO_MARK } from "../../core/text/marks.ts";
import { paginate, styledRuns } from "../../mod.ts";

/** The rows of a text, with italics between asterisks. */
async function rowsOf(text, options) {
  const layout = { paragraphs: "auto", columns: 1, rows: "all", width: 200, ...options };
  const pages = await Array.fromAsync(paginate(text, layout));
  return pages.flatMap(({ columns }) => columns[0].rows).map((row) =>
    styledRuns(row).map(({ text, italic }) => italic ? `*${text}*` : text).join("")
  );
}

const smart = async (text, options) => (await rowsOf(text, { smart: true, ...options })).join("\n");

Deno.test("quotation marks are curled, and two hyphens are a dash", async () => {
  const cases = {
    [`"It's 'late'," she said ("very").`]: "“It’s ‘late’,” she said (“very”).",
    [`"'Tis the boys' boat of the '90s."`]: "“’Tis the boys’ boat of the ’90s.”",
    [`so--and -- then---"Go!" "Wait--" --So be it.`]: "so—and — then—“Go!” “Wait—” —So be it.",
    [`say "\x1b[1mloud\x1b[0m" now.`]: "say “loud” now.",
  };
  for (const [given, wanted] of Object.entries(cases)) assert.equal(await smart(given), wanted);
});

Deno.test("flags, addresses, code and tables stay as they were typed", async () => {
  for (
    const text of [
      'use --force (--dry-run), i--; a ---- b, or x="y" for one of 5\'10".',
      "see https://a.test/x--y/_z_/it's or a--b@c.test, and `a--b 'c' _d_`.",
      "its snake_case_name, __init__, _private and src/_a_/b are names.",
      '```\nsay "a" -- _b_\n```',
      '| "a" | b--c |\n|-----|------|\n| _d_ | it\'s |',
    ]
  ) assert.equal(await smart(text), text);
});

Deno.test("underscores make italics, across lines and rows too", async () => {
  assert.equal(await smart('it is _so_, "_very much so_."'), "it is *so*, “*very much so*.”");
  const narrow = { paragraphs: "blank", width: 9, align: "left" };
  assert.equal(await smart("the _old\ngrey boat_ sank.", narrow), "the *old*\n*grey boat*\nsank.");
  assert.equal(
    await smart("_The tide is in,\nThe boat is out,_\nThe end.\n\n_No end to it,\nAt all.\n\nso."),
    "*The tide is in,*\n*The boat is out,*\nThe end.\n\n*No end to it,*\n*At all.*\n\nso.",
  );
});

async function written(pieces, options) {
  const blocks = new BlockTable();
  const writer = await createWriter(blocks, { smart: true, breaksPaths: false, ...options });
  writer.begin(PROSE, { line: 1, hasGap: false });
  for (const piece of pieces) writer.write(piece);
  writer.end();
  return decode(blocks.text.slab.bytes, blocks.start(0), blocks.end(0));
}

Deno.test("text that is marked up keeps its underscores, and its code", async () => {
  const code = `${markOf({ code: true })}"a--b"${NO_MARK}`;
  assert.equal(await written([`_a_ "${code}'s"`], { isMarkedUp: true }), `_a_ “${code}’s”`);
});

Deno.test("a long paragraph is the same in any pieces, and none of its signs is missed", async () => {
  const text = `"It's _so very late_"--use \`a--b\`, \x1b[31m'red'\x1b[0m. `.repeat(1500);
  const whole = await written([text]);
  assert.doesNotMatch(whole, /["']|[^\x1b]_|”--|a—b/);
  for (const size of [1, 7, 5000]) {
    assert.equal(await written(text.match(new RegExp(`.{1,${size}}`, "g"))), whole);
  }
});

Deno.test("a paragraph after another is indented, and blank rows stay around all else", async () => {
  const text = "one.\n\ntwo.\n\n## Head\n\nthree.\n\nfour.\n\n- item\n\nfive.\n\n> said\n\nsix.\n";
  assert.equal(
    (await rowsOf(text, { indentParagraphs: true })).join("|"),
    "one.|  two.||## Head||three.|  four.||- item||five.||> said||six.",
  );
  assert.deepEqual(
    await rowsOf("aa\nbb cc dd\n\n\u3000山\n\fee", {
      indentParagraphs: true,
      paragraphs: "line",
      width: 7,
    }),
    ["aa", "  bb cc", "dd", "\u3000山", "ee"],
  );
});
