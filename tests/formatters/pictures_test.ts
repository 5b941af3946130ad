// Pictures in pdf and html: how they are drawn, and which are not.

import assert from "node:assert/strict";
import { findFormatter } from "../../formatters/registry.ts";
import { paperize } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { fc } from "../support/layout.ts";
import { attribute, elements, textIn } from "../support/markup.ts";
import { pdfBytes, pdfTest, readPdf } from "../support/pdf.ts";
import { GIF, inkOf, INTERLACED_PNG, JPEG, png, svg, turnedJpeg } from "../support/pictures.ts";
import { PROGRAM, run } from "../support/process.ts";
import { seeded } from "../support/random.ts";

const SHEET = { noHeader: true, columns: 2, balance: false };

/** The output for some Markdown, whose folder is the root, and the warnings. */
async function made(text, pictures, options) {
  using files = folder(pictures);
  const warnings = [];
  const bytes = await pdfBytes({ name: files.at("a.md"), text }, {
    ...SHEET,
    root: files.path,
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return { bytes, warnings, source: new TextDecoder().decode(bytes) };
}

const inkFor = async (picture, attributes = 'width="200"', options = {}) =>
  await inkOf((await made(`<img src="a" ${attributes}>`, { a: picture }, options)).bytes);
const imagesIn = ({ source }) => source.match(/\/Subtype\/Image|<img /g)?.length ?? 0;

function assertNear(found, expected, message) {
  const isNear = found.every((value, at) => Math.abs(value - expected[at]) < 3);
  assert.ok(isNear, `${message}: ${found} is not ${expected}`);
}

pdfTest("every kind is drawn at its width, and what is clear shows the paper", async () => {
  const kinds = {
    grey: png(),
    rgb: png({ colour: 2, ink: [0, 0, 0], paper: [255, 255, 255] }),
    rgba: png({ colour: 6, ink: [0, 0, 0, 255], paper: [0, 0, 0, 0] }),
    deep: png({ colour: 4, depth: 16, ink: [0, 0, 255, 255], paper: [0, 0, 0, 0] }),
    palette: png({ colour: 3, ink: [1], paper: [0], PLTE: [0, 0, 0, 0, 0, 0], tRNS: [0] }),
    keyed: png({ paper: [9], tRNS: [0, 9] }),
    interlaced: INTERLACED_PNG,
    jpeg: JPEG,
    gif: GIF,
    svg: svg(),
  };
  for (const [kind, picture] of Object.entries(kinds)) {
    const { left, width, height } = await inkFor(picture);
    assertNear([left, width, height], [42.5, 75, 37.5], kind);
  }
});

pdfTest("a JPEG is turned as its Exif says", async () => {
  const corners = [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0], [1, 0], [1, 1], [0, 1]];
  const tops = [];
  for (const [index, [across, down]] of corners.entries()) {
    const { left, top, width, height } = await inkFor(turnedJpeg(index + 1), 'width="100"');
    const tall = index < 4 ? 18.75 : 75;
    tops[tall] ??= top;
    const expected = [42.5 + across * 37.5, tops[tall] + down * tall, 37.5, tall];
    assertNear([left, top, width, height], expected, index + 1);
  }
});

pdfTest("a picture has its own size or the one asked for, and no more than its room", async () => {
  const black = (width, height) => png({ width, height, paper: [0] });
  const cases = [
    [black(120, 60), "", [90, 45]],
    [black(120, 60), 'height="120"', [180, 90]],
    [black(120, 60), 'style="width: 20%"', [102, 51]],
    [black(120, 60), 'width="none"', [90, 45]],
    [black(340, 34), "", [245, 24.5]],
    [black(2000, 200), "", [510, 51]],
    [black(90, 20), "", [52.6, 11.7]],
  ];
  for (const [picture, attributes, expected] of cases) {
    const { width, height } = await inkFor(picture, attributes);
    assertNear([width, height], expected, attributes);
  }
  const { top, height } = await inkFor(black(200, 4000), "");
  assert.ok(top >= 42 && height > 600 && top + height < 800);
  assertNear([(await inkFor(black(120, 60), "", { font: "mono" })).width], [90], "in cells");
});

pdfTest("a picture is in the file once, and all of it is its link", async () => {
  const pdf = await made("[![a](a)](https://a.test/)\n\n![b](./a?raw=true)", {
    a: png({ width: 120, height: 60 }),
  });
  const [left, bottom, right, top] = (await readPdf(pdf.bytes)).all("/Rect");
  assert.equal(imagesIn(pdf), 1);
  assertNear([right - left, top - bottom], [90, 45], "the link");
});

Deno.test("several documents share an image", async () => {
  using files = folder({ a: JPEG });
  const sources = ["1.md", "2.md"].map((name) => ({ name: files.at(name), text: "![a](a)" }));
  const source = new TextDecoder().decode(await pdfBytes(sources, { root: files.path }));
  assert.equal(imagesIn({ source }), 1);
});

pdfTest("the text of an SVG is drawn, even if it is in HTML", async () => {
  const label = '<div xmlns="http://www.w3.org/1999/xhtml">Ferry</div>';
  const small = await inkFor(svg('<text y="30">Ferry</text>'));
  const large = await inkFor(svg('<text y="30" style="font: 32px Times">Ferry</text>'));
  const html = await inkFor(svg(`<foreignObject width="100" height="50">${label}</foreignObject>`));
  assertNear([large.width, html.width], [2 * small.width, small.width], "widths");
  assert.ok(small.area > 50);
});

Deno.test("one that cannot be drawn is its text, marked, with one warning", async () => {
  const faults = [
    [undefined, /is missing/],
    ["words", /is not a PNG/],
    [png().subarray(0, 50), /is damaged/],
    [png({ rows: 7 }), /is damaged/],
    [png({ rows: 900 }), /is damaged/],
    [png({ width: 10001, height: 10000, rows: 1 }), /over the limit of 100 million pixels/],
    [JPEG.subarray(0, -9), /is damaged/],
    [GIF.subarray(0, -9), /is damaged/],
    [svg("<g>"), /is damaged/],
  ];
  for (const [picture, fault] of faults) {
    const files = picture ? { "a.png": picture } : {};
    for (const format of ["pdf", "html"]) {
      const output = await made("![Plan](a.png) <img src=a.png width=9>", files, { format });
      assert.equal(imagesIn(output), 0);
      assert.equal(output.warnings.length, 1);
      assert.match(output.warnings[0], new RegExp(`a\\.png.*${fault.source}`));
      if (format === "html") assert.match(output.source, /<em>\[image: Plan\]/);
    }
  }
});

Deno.test("damage anywhere in a file never costs the document", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(png({ colour: 4, ink: [0, 9], paper: [9, 0] }), png(), turnedJpeg(6), GIF),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (sound, changes) => {
        const a = sound.slice();
        for (const [at, byte] of changes) a[at % a.length] = byte;
        const format = sound === GIF ? "html" : "pdf";
        const output = await made("![a](a)", { a }, { format });
        assert.equal(output.warnings.length, imagesIn(output) > 0 ? 0 : 1);
      },
    ),
    seeded(100),
  ));

Deno.test("a drawing that needs too much memory is given up, and the next is drawn", async () => {
  const huge = '<pattern id="p" width="90" height="400"><rect width="9" height="9"/></pattern>' +
    '<rect width="15" height="9" fill="url(#p)"/>';
  const pdf = await made("![a](a) ![b](b)", { a: svg(huge), b: svg() });
  assert.equal(imagesIn(pdf), 1);
  assert.match(pdf.warnings.join(), /picture a is too large/);
});

Deno.test("remote pictures share one warning, and badges one row", async () => {
  const badges = ["CI", "npm", "Docs"].map((name) =>
    `![${name}](https://a.test/${name}/badge.svg)`
  );
  const { source, warnings } = await made(badges.join("\n"), {}, { format: "html" });
  assert.match(warnings.join("\n"), /^[^\n]*never fetched[^\n]*CI\/badge.svg and 2 more$/);
  assert.deepEqual(elements(source, "span").map(textIn), ["[CI] [npm] [Docs]"]);
});

/** A document's folder, with a picture in it, one outside it, and links to both. */
function project() {
  const files = folder({ "out.png": png() });
  for (const name of ["doc", "doc-more", "work"]) Deno.mkdirSync(files.at(name));
  for (const name of ["doc/in é.png", "doc-more/a.png", "work/w.png"]) files.write(name, png());
  Deno.symlinkSync("../out.png", files.at("doc/link.png"));
  Deno.symlinkSync("..", files.at("doc/up"));
  Deno.symlinkSync("in é.png", files.at("doc/near.png"));
  return files;
}

Deno.test("the library reads only below its root, however an address is spelt", async () => {
  using files = project();
  const isRead = async (address, root) => {
    const source = { name: files.at("doc/a.md"), text: `![a](<${address}>)` };
    return (await paperize(source, { format: "html", root })).includes("<img");
  };
  for (const address of ["in é.png", "/in%20%C3%A9.png", "near.png", files.at("doc/in é.png")]) {
    assert.ok(await isRead(address, files.at("doc")), address);
    assert.ok(!await isRead(address, undefined), address);
  }
  const outside = ["../out.png", "%2e%2e%2fout.png", "..%5cout.png", "link.png", "up/out.png"];
  for (const address of [...outside, "../doc-more/a.png", files.at("out.png")]) {
    assert.ok(!await isRead(address, files.at("doc")), address);
    assert.ok(await isRead(address, files.path), address);
  }
  assert.ok(!await isRead(`file://${files.at("out.png")}`, files.path));
  await assert.rejects(isRead("a", files.at("out.png")), /invalid `root`.*expected a folder/);
});

Deno.test("the command reads the document's folder and the working one", async () => {
  using files = project();
  files.write("doc/a.md", "![a](near.png) ![b](../work/w.png) ![c](../out.png)");
  const command = (...flags) =>
    run([...PROGRAM, "../doc/a.md", "-f", "html", ...flags], { cwd: files.at("work") });
  const { code, out, err } = await command();
  assert.deepEqual([code, imagesIn({ source: out })], [0, 2]);
  assert.match(err, /^[^\n]*out\.png is outside[^\n]*--root[^\n]*\n$/);
  assert.equal(imagesIn({ source: (await command("--root", "..")).out }), 3);
});

pdfTest("an SVG loads no file", async () => {
  using files = folder({ "b.png": png() });
  const showing = (address) => svg(`<image width="100" height="50" href="${address}"/>`);
  assert.equal((await inkFor(showing(files.at("b.png")))).area, 0);
  assert.ok((await inkFor(showing(`data:image/png;base64,${png().toBase64()}`))).area > 2000);
});

Deno.test("html embeds a picture with its text, and does not repeat it without end", async () => {
  const { source } = await made('[![A "plan"](a)](/b) '.repeat(9), { a: JPEG }, { format: "html" });
  const [image] = elements(source, "img");
  assert.deepEqual([attribute(image, "src"), attribute(image, "alt"), image.parentNode.tagName], [
    `data:image/jpeg;base64,${JPEG.toBase64()}`,
    'A "plan"',
    "a",
  ]);
  assert.equal(source.match(/class="picture picture-1"/g).length, 8);
  assert.equal(source.split(JPEG.toBase64()).length - 1, 2);
});

Deno.test("pages with pictures that have been through JSON render to the same bytes", async () => {
  const text = `![a](a) ![b](data:image/png;base64,${
    png({ width: 40 }).toBase64()
  })\n\nA|B\n-|-\n![c](c)|d`;
  async function* copies(pages) {
    for await (const page of pages) yield JSON.parse(JSON.stringify(page));
  }
  for (const name of ["pdf", "html"]) {
    const own = await findFormatter(name);
    const format = { ...own, render: (pages, ...rest) => own.render(copies(pages), ...rest) };
    const [copied, direct] = [
      await made(text, { a: png(), c: JPEG }, { format, title: "a" }),
      await made(text, { a: png(), c: JPEG }, { format: name, title: "a" }),
    ];
    assert.equal(imagesIn(direct), 3);
    assert.deepEqual(copied, direct);
  }
});

Deno.test("merged files each have their own pictures", async () => {
  using files = project();
  files.write("doc/a.png", JPEG);
  const sources = ["doc", "doc-more"].map((name) => ({
    name: files.at(`${name}/a.md`),
    text: "![a](a.png)",
  }));
  const html = await paperize(sources, { format: "html", merge: true, root: files.path });
  assert.deepEqual(html.match(/(?<=src="data:image\/)\w+/g), ["jpeg", "png"]);
});
