import assert from "node:assert/strict";
import { BlockTable } from "../../core/blocks/block_table.ts";
import { BlockWriter } from "../../core/blocks/block_writer.ts";
import { Output } from "../../core/blocks/rewrap/output.ts";
import { PlainRewrapper } from "../../core/blocks/rewrap/plain.ts";
import { Stanzas } from "../../core/blocks/rewrap/stanzas.ts";
import { decode, encode } from "../../core/text/bytes.ts";
import { paperize } from "../../mod.ts";
import { chunked, chunkSizes, fc } from "../support/layout.ts";
import { githubHtml } from "../support/markup.ts";
import { seeded } from "../support/random.ts";

const reflow = (text, width, name = "") => paperize({ name, text }, { reflow: true, width });
const widths = fc.integer({ min: 20, max: 90 });

const WORDS = "a of the the tide boats The Heron tide, harbour. extraordinarily well-kept été";
const SIGNS = "half- end\\ @tag [a]: - * + 1. 2) # > // a) -- | == --- *** ``` ~~~ <b> <div> " +
  "name: Note: so: (it): $$ `a `b` *so* [a](b) [a 12 noqa TODO";
const word = fc.oneof(
  { weight: 7, arbitrary: fc.constantFrom(...WORDS.split(" ")) },
  { weight: 1, arbitrary: fc.constantFrom(...SIGNS.split(" ")) },
);
const text = fc.array(word, { minLength: 1, maxLength: 18, size: "max" })
  .map((words) => words.join(" "));
const linesOf = (line, maxLength = 8) =>
  fc.array(line, { minLength: 1, maxLength, size: "max" }).map((lines) => `${lines.join("\n")}\n`);
const prefixed = (...prefixes) =>
  fc.tuple(fc.constantFrom(...prefixes), text).map((parts) => parts.join(""));

const comments = fc.constantFrom("# ", "  // ", "\t-- ", ";; ", "> ", "** ").chain((sign) =>
  fc.tuple(
    fc.constant(sign),
    linesOf(fc.oneof(
      { weight: 6, arbitrary: prefixed(sign, sign, sign, sign, `${sign}- `, `${sign}  `) },
      { weight: 1, arbitrary: fc.constant(sign.trimEnd()) },
    )),
  )
);
const markdown = linesOf(fc.oneof(
  { weight: 6, arbitrary: prefixed("", "", "", "", "- ", "  ", "> ", "1. ", "   ", "> - ", "## ") },
  { weight: 1, arbitrary: text.map((line) => `${line}  `) },
  { weight: 3, arbitrary: fc.constantFrom("", "", "", "", "---", "```", "[a]: b", "-|-") },
));
const trailers = linesOf(prefixed("Signed-off-by: ", "Fixes: ", "Change-Id: "), 3);
const messages = fc.tuple(
  linesOf(prefixed("", "", "", "* ", "  ")),
  fc.constantFrom("", "\n"),
  trailers,
);

async function assertSettles(text, width, name) {
  const once = await reflow(text, width, name);
  assert.equal(await reflow(once, width, name), once);
  return once;
}

const letters = (text) => text.replace(/[^\p{L}\d]/gu, "");

Deno.test("no line of a comment leaves its prefix, and a second run changes nothing", async () => {
  let changed = 0;
  const names = fc.constantFrom("", "a.py", "a.ts");
  await fc.assert(
    fc.asyncProperty(comments, widths, names, async ([sign, text], width, name) => {
      const once = await assertSettles(text, width, name);
      const inner = (whole) =>
        whole.split("\n").slice(0, -1).map((line) => {
          assert.ok(line.startsWith(sign.trimEnd()), line);
          return letters(line);
        }).join("");
      assert.equal(inner(once), inner(text));
      changed += Number(once !== text);
    }),
    seeded(400),
  );
  assert.ok(changed > 100, `${changed} were wrapped`);
});

Deno.test("Markdown renders as it did, and a second run changes nothing", async () => {
  let changed = 0;
  const meaning = (text) =>
    githubHtml(text).split(/(<pre>[^]*?<\/pre>)/)
      .map((part, index) => index % 2 ? part : part.replace(/\s+/g, " "));
  await fc.assert(
    fc.asyncProperty(markdown, widths, async (text, width) => {
      const once = await assertSettles(text, width, "a.md");
      assert.deepEqual(meaning(once), meaning(text));
      changed += Number(once !== text);
    }),
    seeded(400),
  );
  assert.ok(changed > 150, `${changed} were wrapped`);
});

Deno.test("a commit keeps its subject and trailers, and a second run changes nothing", async () => {
  const subject = "Keep the gates of the outer harbour shut while the tide is out\n\n";
  await fc.assert(
    fc.asyncProperty(messages, widths, async (parts, width) => {
      const text = subject + parts.join("");
      const once = await assertSettles(text, width);
      assert.ok(once.startsWith(subject) && once.endsWith(`\n${parts[2]}`), once);
      assert.equal(letters(once), letters(text));
    }),
    seeded(400),
  );
});

Deno.test("reflow gives the same wherever its input is cut", async () => {
  await fc.assert(
    fc.asyncProperty(markdown, widths, chunkSizes, async (text, width, sizes) => {
      assert.equal(await reflow(chunked(text, sizes).values(), width), await reflow(text, width));
    }),
    seeded(100),
  );
});

/** Words that mean something to a pattern, and that have as few clues as they can. */
const TELLING = [
  "eslint-a|tslint-a|jshint-a|stylelint-a|prettier-a|biome-a|deno-a|markdownlint-a|clang-a|pylint:a",
  "flake8:a|ruff:a|mypy:a|pyright:a|isort:a|fmt:a|rubocop:a|swiftlint:a|lint:a|vim:a|vi:a|ex:a|noqa",
  "nosec|nolint|NOLINT|NOSONAR|shellcheck|pragma|frozen_string_literal|istanbul ignore|c8 ignore",
  "coding:a|type: a|SPDX-a|Copyright ©|Code generated a|TODO|FIXME|XXX|import a|from a import b",
  "package a|def a(|else:|diff -u a b|a_b|a.bc|f(x)|(a):|(a b):|a)|я)|(iv)|1.|12|Name:|name:|Fixes:",
  ":a:|:::|!!!|..|....|. . . .|\"\"\"|'''|___|____|---|--|-|_-_|a-|a‐|a—|a–|—|«|»a|‹|›|•|◦|·|;|?|!",
  "“|“The|”|…|_so_|a\xad|a\xa0b|a\u2009b|a\x85|\u2028|\u3000a|山川|ไทย|\t| |  |\r|\f|\x1b[1m|\ufeff|end.",
].join("|").split("|");

/** The blocks that a way of reading makes. */
function blocksFrom(read, width) {
  const blocks = new BlockTable();
  const writer = new BlockWriter(blocks, { breaksPaths: false });
  read(new Output(writer, { width, keepsTabs: true, isExact: true }));
  return Array.from({ length: blocks.count }, (_, block) => {
    const [start, end] = [blocks.start(block), blocks.end(block)];
    const lines = [blocks.lineAt(block, start), blocks.lineAt(block, end)];
    return { shape: blocks.shape(block), text: decode(blocks.text.slab.bytes, start, end), lines };
  });
}

function assertCluesChangeNothing(text, width) {
  const quickly = (output) => {
    const reader = new PlainRewrapper(output);
    reader.push(encode(text));
    reader.end();
  };
  const withAllClues = (output) => {
    const stanzas = new Stanzas(output);
    text.split("\n").slice(0, -1).forEach((raw, index) => stanzas.push(raw, index + 1));
    stanzas.end();
  };
  assert.deepEqual(blocksFrom(quickly, width), blocksFrom(withAllClues, width), text);
}

Deno.test("no word's meaning is missed for want of a clue, wherever it stands", () => {
  const line = "The boats came in with the tide and lay along the quay";
  for (const word of [...TELLING, ...SIGNS.split(" ")]) {
    for (const odd of [word, `${word} ${line}`, `${line} ${word} and so on`, `${line} ${word}`]) {
      for (const lines of [[odd], [odd, line], [line, odd, line], [`${line}.`, odd], [odd, odd]]) {
        assertCluesChangeNothing(`First.\n\n${lines.join("\n")}\n\n${line}\n\n`, 60);
      }
    }
  }
});

Deno.test("a text is read with its clues as it is with all patterns tried", () => {
  const words = fc.array(
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...WORDS.split(" ")) },
      { weight: 1, arbitrary: fc.constantFrom(...TELLING) },
    ),
    { maxLength: 12, size: "max" },
  );
  const line = fc.tuple(fc.constantFrom("", "", "", "", "", "  ", "> ", "# ", "- ", "/* "), words)
    .map(([prefix, words]) => prefix + words.join(" "));
  fc.assert(fc.property(linesOf(line), widths, assertCluesChangeNothing), seeded(3000));
});
