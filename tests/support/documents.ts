// Generated Markdown in which every word is different, so that each can be followed to its page.

import { fc } from "./layout.ts";

const count = (min, max) => fc.integer({ min, max });
const part = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
/** The rows of a note, which may be many more than a page has. */
const note = fc.oneof(count(1, 6), count(1, 6), count(20, 90));

const parts = fc.array(
  fc.oneof(
    part("paragraph", { words: count(1, 30), notes: fc.array(note, { maxLength: 2 }) }),
    part("paragraph", { words: count(1, 30), notes: fc.constant([]) }),
    part("heading", { level: count(1, 3), words: count(1, 6) }),
    part("list", { items: count(1, 4), words: count(1, 8) }),
    part("quote", { words: count(1, 12) }),
    part("code", { lines: count(1, 9), words: count(1, 9) }),
    part("table", { rows: count(0, 12), cells: count(1, 5), words: count(1, 4), note }),
    part("picture", { width: count(1, 90), height: count(1, 40) }),
    part("break", {}),
  ),
  { minLength: 1, maxLength: 9, size: "max" },
);

/** Words are `w1`, `w2` and so on. Those of the nth note are `n1x1`, and those of a table's head `h1`. */
function write(parts) {
  const state = { word: 0, head: 0, notes: [], pictures: 0 };
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  const words = (length) => list(length, () => `w${++state.word}`).join(" ");
  const cite = (length) => `[^${state.notes.push(length)}]`;
  const WRITERS = {
    paragraph: (p) => words(p.words) + p.notes.map((own) => `${cite(own)} ${words(2)}`).join(""),
    heading: (p) => `${"#".repeat(p.level)} ${words(p.words)}`,
    list: (p) => list(p.items, (at) => `${at % 3 === 1 ? "  " : ""}- ${words(p.words)}`).join("\n"),
    quote: (p) => `> ${words(p.words)}`,
    code: (p) => `\`\`\`\n${list(p.lines, () => words(p.words)).join("\n")}\n\`\`\``,
    table: (p) =>
      [
        list(p.cells, () => `h${++state.head}`),
        list(p.cells, () => "-"),
        ...list(p.rows, (row) =>
          list(p.cells, (cell) =>
            words(p.words) + (row === 1 && cell === 0 ? cite(p.note) : ""))),
      ].map((cells) =>
        `|${cells.join("|")}|`
      ).join("\n"),
    picture: (p) => `![p${++state.pictures}](${p.width}x${p.height}.png)`,
    break: () => "\f",
  };
  const text = parts.map((one) => WRITERS[one.kind](one));
  const notes = state.notes.map((length, at) =>
    `[^${at + 1}]: ${list(length, (word) => `n${at + 1}x${word + 1}`).join(" ")}`
  );
  return `${[...text, ...notes].join("\n\n")}\n`;
}

export const documents = parts.map(write);

/** Layouts whose columns are wide enough to cut none of those words. */
export const wideLayouts = fc.record({
  columns: count(1, 3),
  rows: fc.oneof(count(1, 6), count(4, 24), count(4, 24), fc.constant("all")),
  widths: fc.array(count(18, 40), { minLength: 3, maxLength: 3 }),
  isUneven: fc.boolean(),
  spacing: count(1, 3),
  paragraphs: fc.constantFrom("markdown", "auto"),
  break: fc.constantFrom("greedy", "optimal"),
  hyphenate: fc.boolean(),
  keep: count(1, 3),
  balance: fc.boolean(),
  autoHeadline: fc.boolean(),
  number: fc.constantFrom(false, false, false, true),
  doubleSpace: fc.constantFrom(false, false, false, true),
  endnotes: fc.constantFrom(false, false, false, true),
}).map(({ widths, isUneven, ...layout }) => ({
  ...layout,
  lang: "en",
  width: isUneven ? widths.slice(0, layout.columns) : widths[0],
}));
