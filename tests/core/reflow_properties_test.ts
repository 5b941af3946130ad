import assert from "node:assert/strict";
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
