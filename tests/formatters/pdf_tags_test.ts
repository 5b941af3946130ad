import assert from "node:assert/strict";
import { folder } from "../support/folder.ts";
import { pdf, pdfBytes, pdfTest } from "../support/pdf.ts";
import { run } from "../support/process.ts";

/** The tags as Poppler prints them, and the stretches of text in them. */
async function tagsOf(input, options) {
  using files = folder({ "a.pdf": await pdfBytes(input, options) });
  const { out, err } = await run(["pdfinfo", "-struct-text", files.at("a.pdf")]);
  assert.equal(err, "");
  const texts = Array.from(out.matchAll(/^ *"(.*)"$/gm), ([, text]) => text);
  const tree = out.split("\n").filter((line) => /^ *[A-Z]/.test(line) && !line.includes("Object"));
  return { texts, tree: tree.map((line) => line.replace(/:| \(\w+\)/g, "")).join("\n") };
}

const numbered = (word, count) =>
  Array.from({ length: count }, (_, at) => `${word}${at}`).join(" ");

pdfTest(
  "the tags hold every word once and in order, with a spanning table and a footnote",
  async () => {
    const rows = Array.from(
      { length: 70 },
      (_, at) => [`boat${at}`, numbered(`r${at}c`, 30), `fare${at}`],
    );
    const [before, after] = [numbered("before", 300), numbered("after", 900)];
    const text = `# Title\n\n${before}[^a] cited\n\nBoat|Route|Fare\n-|-|-\n${
      rows.map((cells) => cells.join("|")).join("\n")
    }\n\n${after}\n\n[^a]: Noted words\n`;
    const { texts } = await tagsOf({ name: "a.md", text }, {
      columns: 2,
      footer: "foot",
      number: true,
    });
    const expected = `Title ${before}1 cited 1 Noted words Boat Route Fare ${
      rows.flat().join(" ")
    } ${after}`;
    assert.deepEqual(texts.join(" ").match(/\S+/g), expected.split(" "));
  },
);

pdfTest("each kind of block has its tag", async () => {
  const text =
    "## Head\n\nSee [it](https://example.com).[^1]\n\n- a\n  1. b\n\n> c\n\nd|e\n-|-\nf|\n\n```\ng\n```\n\n[^1]: h\n";
  const { tree } = await tagsOf({ name: "a.md", text });
  assert.equal(
    tree.replaceAll("  ", ".").replaceAll("\n", " "),
    "Document .H2 .P ..Link .L ..LI ...Lbl ...LBody ....P ....L .....LI ......Lbl ......LBody .......P " +
      ".BlockQuote ..P .Table ..TR ...TH ...TH ..TR ...TD ...TD .Code .Note ..Lbl ..P",
  );
});

pdfTest("a picture is a figure with its text", async () => {
  const svg = btoa(
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9z"/></svg>',
  );
  const { all } = await pdf({ name: "a.md", text: `![A sail](data:image/svg+xml;base64,${svg})` });
  assert.deepEqual([all("/S").includes("/Figure"), all("/Alt")], [true, ["u:A sail"]]);
});

pdfTest("an added hyphen is copied as a soft one, and the author's own as it is", async () => {
  const text = "well-known extraordinarily incomprehensible telecommunications ".repeat(8).trim();
  for (const font of ["serif", "mono"]) {
    const options = { width: 24, columns: 1, noHeader: true, font };
    const { raw } = await pdf(text, options);
    assert.match(raw, /\p{L}\u00ad\n/u);
    assert.deepEqual(
      raw.replace(/\u00ad\n/g, "").replace(/-\n/g, "-").match(/\S+/g),
      text.split(" "),
    );
    assert.equal((await tagsOf(text, options)).texts.join("").trim(), text);
  }
});

pdfTest(
  "a listing has an element for each page, with its lines but not their numbers",
  async () => {
    const lines = Array.from({ length: 300 }, (_, at) => `x = y[${at}] \\`);
    const { tree, texts } = await tagsOf(lines.join("\n"), { listing: true });
    assert.match(tree, /^Document(\n {2}Code){2,5}$/);
    assert.deepEqual(texts, lines);
  },
);

pdfTest(
  "a book's title page and contents are read first, though they are written last",
  async () => {
    const text = "---\ntitle: Tides\n---\n\n# One\n\nFirst.\n\n# Two\n\nSecond.\n";
    const { texts, tree } = await tagsOf({ name: "a.md", text }, { book: true });
    assert.equal(
      texts.join(" ").replace(/ \.+/g, ""),
      "Tides Contents One 1 Two 2 One First. Two Second.",
    );
    assert.match(tree, /TOC\n +TOCI\n +Link/);
  },
);
