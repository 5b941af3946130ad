import assert from "node:assert/strict";
import { BlockTable } from "../../core/blocks/block_table.ts";
import { PROSE } from "../../core/blocks/shape.ts";
import { hyphenCost, mostBefore, scrapCost, slackCost } from "../../core/rows/costs.ts";
import { AT_CUT, AT_END, AT_HYPHEN, AT_SPACE, Fragments } from "../../core/rows/fragments.ts";
import { OptimalBreaker } from "../../core/rows/optimal.ts";
import { ASCII, fc, IDEOGRAPHS, SCRIPTS, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";
import { blocksOf, breakerOf, listRows } from "../support/stages.ts";

function costOf(breaks, fragments, rules) {
  let { run } = rules;
  let total = 0;
  for (const [at, to] of breaks.entries()) {
    const from = breaks[at - 1] ?? 0;
    const gaps = fragments.gaps(from, to);
    const slack = rules.width - fragments.width(from, to);
    if (slack + gaps * rules.shrink < 0) return Infinity;
    const isLast = to === fragments.count;
    if (isLast && gaps === 0 && fragments.endings[from] === AT_HYPHEN) total += scrapCost(rules);
    else if (!isLast || slack < 0) {
      const next = isLast ? 0 : fragments.width(to, to + 1);
      const most = next > slack ? mostBefore(next, rules) : Infinity;
      total += Math.min(slackCost(slack, gaps, rules), most);
    }
    if (fragments.endings[to] === AT_HYPHEN) total += hyphenCost(run++, rules.longestRun);
    else run = 0;
  }
  return total;
}

const FILLINGS = [
  { filling: "ragged", unit: 1, shrink: 0 },
  { filling: "cells", unit: 1, shrink: 0 },
  { filling: "smooth", unit: 0.75, stretch: 0.5, shrink: 0.25 },
];

Deno.test("the optimal breaker costs as little as the best of all possible breaks", () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(
          fc.integer({ min: 1, max: 6 }),
          fc.constantFrom(AT_SPACE, AT_SPACE, AT_HYPHEN, AT_CUT),
        ),
        { minLength: 1, maxLength: 11, size: "max" },
      ),
      fc.record({ width: fc.integer({ min: 7, max: 18 }), run: fc.nat(2) }),
      fc.constantFrom(...FILLINGS),
      (pieces, limits, { unit, ...filling }) => {
        const fragments = new Fragments();
        const rules = { ...limits, ...filling, longestRun: 2, foot: 0 };
        const count = pieces.length;
        pieces.forEach(([size, ending], at) =>
          fragments.add(unit * size, at === count - 1 ? AT_END : ending, unit)
        );
        const boundaries = pieces.map((_, at) => at + 1);
        const costs = Array.from({ length: 2 ** (count - 1) }, (_, chosen) =>
          costOf(
            boundaries.filter((to) => to === count || chosen >> to - 1 & 1),
            fragments,
            rules,
          ));
        const cost = costOf(new OptimalBreaker().breaks(fragments, rules), fragments, rules);
        assert.ok(cost <= Math.min(...costs) * (1 + 1e-12));
      },
    ),
    seeded(600),
  ));

async function broken(blocks, { width, ...options }) {
  const breaker = await breakerOf(blocks, options);
  breaker.addRows(Infinity, width);
  return listRows(breaker.rows);
}

Deno.test("the short path breaks rows as the general one does", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        textOf([...ASCII, ...SCRIPTS, ...IDEOGRAPHS, ...IDEOGRAPHS, " ", " ", " ", " ", "\n"]),
        textOf([...ASCII, "?", "a)", ...Array(9).fill(" ")]),
      ),
      fc.record({
        width: fc.integer({ min: 1, max: 30 }),
        glue: fc.constantFrom(undefined, "french", "rereading"),
        overflow: fc.constantFrom("split", "overhang"),
      }),
      async (text, options) => {
        const blocks = await blocksOf(text);
        assert.deepEqual(
          await broken(blocks, options),
          await broken(blocks, { ...options, takesShortPath: false }),
        );
      },
    ),
    seeded(1000),
  ));

Deno.test("the last row of a paragraph in a very wide column may be short", async () => {
  const rows = await broken(await blocksOf("ab ".repeat(205)), { width: 599, break: "optimal" });
  assert.deepEqual(rows.map(({ width }) => width), [599, 14]);
});

function oneBlock(text, shape) {
  const blocks = new BlockTable();
  blocks.text.text(text);
  blocks.add({ ...PROSE, ...shape }, 0, blocks.text.end, 1);
  return blocks;
}

const shown = (rows) => rows.map(({ prefix, text }) => prefix + text);

Deno.test("a prefix gives up its indent, then its spaces, and then its place beside the text", async () => {
  const blocks = oneBlock("ab cd", { indent: 9, firstPrefix: "> > - ", restPrefix: "> >   " });
  assert.deepEqual(shown(await broken(blocks, { width: 20 })), ["    > > - ab cd"]);
  assert.deepEqual(shown(await broken(blocks, { width: 10 })), ["> > - ab", "> >   cd"]);
  assert.deepEqual(shown(await broken(blocks, { width: 9 })), [">> - ab", ">>   cd"]);
  assert.deepEqual(shown(await broken(blocks, { width: 3 })), [">> ", "-", "ab", "cd"]);
});

Deno.test("rows that are taken back are broken again at another width", async () => {
  const breaker = await breakerOf(oneBlock("aa bb cc dd ee"));
  breaker.addRows(Infinity, 5);
  breaker.takeBack(1);
  breaker.addRows(Infinity, 8);
  assert.deepEqual(shown(listRows(breaker.rows)), ["aa bb", "cc dd ee"]);
});
