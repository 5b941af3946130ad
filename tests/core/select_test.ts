import assert from "node:assert/strict";
import { chunked, chunkSizes, column, fc, rowsOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const VERBATIM = { paragraphs: "verbatim", width: 50 };

function model(texts, { from, to, last, match = [], exclude = [], for: count, cut }) {
  const holds = (text, pattern) =>
    typeof pattern === "string" ? text.includes(pattern) : pattern.test(text);
  let lines = texts.map((text, at) => ({ text, line: at + 1 }));
  const start = from === undefined
    ? 0
    : typeof from === "number"
    ? from - 1
    : texts.findIndex((text) => from.test(text));
  if (start < 0) return [];
  const end = to instanceof RegExp
    ? texts.findIndex((text, at) => at > start && to.test(text)) + 1 || undefined
    : to;
  lines = lines.slice(start, end).slice(last ? -last : 0)
    .filter(({ text }) => match.length === 0 || match.some((pattern) => holds(text, pattern)))
    .filter(({ text }) => !exclude.some((pattern) => holds(text, pattern)))
    .slice(0, count);
  return lines.map(({ text, line }) => ({
    line,
    text: cut ? text.slice(cut[0] - 1, cut[0] + cut[1]) : text,
  }));
}

const count = fc.integer({ min: 1, max: 9 });
const expression = fc.constantFrom(/^a/, /b$/, /c.a/, /^$/);
const patterns = fc.array(fc.oneof(expression, fc.constantFrom("a", "bc", ".")), { maxLength: 2 });

Deno.test("selection agrees with a plain model on arrays, in any chunks", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.string({ unit: fc.constantFrom(..."abc.é"), maxLength: 6 }), {
        minLength: 1,
        maxLength: 14,
        size: "max",
      }),
      fc.record({
        from: fc.oneof(count, expression),
        to: fc.oneof(count, expression),
        last: count,
        for: count,
        match: patterns,
        exclude: patterns,
        cut: fc.tuple(count, fc.nat(4)),
      }, { requiredKeys: [] }),
      chunkSizes,
      fc.boolean(),
      async (texts, selection, sizes, isUnterminated) => {
        fc.pre(
          !(selection.from && selection.last) &&
            !(selection.to < selection.from && typeof selection.to === "number"),
        );
        const input = texts.join("\n") + (isUnterminated && texts.at(-1) ? "" : "\n");
        const { cut } = selection;
        const rows = await rowsOf(chunked(input, sizes), {
          ...VERBATIM,
          ...selection,
          cut: cut && `${cut[0]}:${cut[0] + cut[1]}`,
        });
        assert.deepEqual(rows.map(({ line, text }) => ({ line, text })), model(texts, selection));
      },
    ),
    seeded(600),
  ));

Deno.test("reading stops when the selection is complete", async () => {
  for (
    const selection of [{ for: 2 }, { to: 2 }, { to: "/y/" }, { last: 2, to: 3 }, {
      rows: 2,
      pages: "1",
    }]
  ) {
    let isClosed = false;
    const endless = function* () {
      try {
        for (;;) yield "y\n";
      } finally {
        isClosed = true;
      }
    };
    assert.deepEqual([await column(endless(), { ...VERBATIM, ...selection }), isClosed], [[
      "y",
      "y",
    ], true]);
  }
});

Deno.test("numbers stay the input's over many dropped lines", async () => {
  const rows = await rowsOf("a\nb\n".repeat(9000), { ...VERBATIM, match: "b" });
  assert.ok(rows.length === 9000 && rows.every(({ line }, at) => line === 2 * at + 2));
});

Deno.test("cut counts cells, and keeps the escapes of what it drops", async () => {
  assert.deepEqual(
    await column("山川海\n\tab\n\x1b[1mabcdef\x1b[0m", { ...VERBATIM, cut: "2:5" }),
    [" 川", "    ", "\x1b[1mbcde\x1b[0m"],
  );
});

Deno.test("a pattern sees the text without its colours, and keeps no state", async () => {
  assert.equal(
    (await column("\x1b[1merror\x1b[0m\nerror\nerror\nok", { ...VERBATIM, match: /^error$/g }))
      .length,
    3,
  );
});

Deno.test("/RE/i ignores case, and a path is still a string", async () => {
  const kept = (match) =>
    column("Foo\n/var/img\nvar\n", { match, paragraphs: "verbatim", width: 9 });
  assert.deepEqual([await kept("/foo/i"), await kept("/var/img")], [["Foo"], ["/var/img"]]);
});
