// Fonts as people have them: large, variable, in families, on other terms, or of no use.

import assert from "node:assert/strict";
import { installedFontFiles } from "../../formatters/pdf/files.ts";
import { builtInFont } from "../../formatters/pdf/fonts/built_in.ts";
import { familyOf } from "../../formatters/pdf/fonts/family.ts";
import { Font } from "../../formatters/pdf/fonts/font.ts";
import { programOf } from "../../formatters/pdf/fonts/subset.ts";
import {
  changed,
  DEBIAN,
  hasFonts,
  installedOnly,
  ofColourLayers,
  withTerms,
} from "../support/fonts.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { pdf, pdfBytes, pdfTest, pixelsOf, readPdf } from "../support/pdf.ts";
import { PROGRAM, run } from "../support/process.ts";

const STYLED = "plain **bold** *italic* ***both***";
const MARKDOWN = { paragraphs: "markdown", noHeader: true, onWarning: assert.fail };
const WISH = { isBold: false, isSerif: true };

const inkOf = async (bytes) =>
  (await pixelsOf(bytes)).reduce((sum, row) => row.reduce((ink, grey) => ink + 255 - grey, sum), 0);

async function refusalOf(font) {
  using files = folder({ "in.txt": "Boats" });
  const { code, err } = await runHere([
    files.at("in.txt"),
    "-o",
    files.at("a.pdf"),
    "--font",
    font,
  ]);
  assert.equal(code, 3);
  assert.match(err, /^paperize: cannot use font .*\n$/);
  return err;
}

pdfTest("a font of 80 MB is used, and only what is needed of it is embedded", async () => {
  const sans = builtInFont("sans").bytes;
  const large = new Uint8Array(80 << 20);
  large.set(sans);
  // Its first table now reaches to the end of the file.
  const view = new DataView(large.buffer);
  view.setUint32(24, large.length - view.getUint32(20));
  using files = folder({ large });
  const bytes = await pdfBytes("Boats", { font: files.at("large"), noHeader: true });
  assert.deepEqual((await readPdf(bytes)).fonts, ["DejaVuSans"]);
  assert.ok(bytes.length < 10_000);
});

Deno.test({
  name: "20,000 different characters are cut from a Chinese font",
  ignore: !hasFonts("collection"),
  fn() {
    const { regular } = familyOf(DEBIAN.collection);
    const glyphs = Array.from({ length: 20_000 }, (_, index) => regular.glyphOf(0x4e00 + index));
    const { isSubset, bytes } = programOf(regular, glyphs);
    assert.ok(isSubset && bytes.length > 5e6 && bytes.length < regular.bytes.length / 2);
  },
});

Deno.test("a font that cannot be cut is embedded whole", () => {
  const font = new Font(changed({ maxp: (table) => table.setUint32(0, 0x7fff0000) }));
  assert.deepEqual(programOf(font, [1]), {
    bytes: font.bytes,
    format: "TrueType",
    isSubset: false,
  });
});

Deno.test("an installed font that fails gives way to the next", () => {
  const faulty = {
    blank: changed({ glyf: (_, bytes) => bytes.fill(0) }),
    colour: ofColourLayers(),
    noisy: changed({ cmap: (_, bytes) => bytes.fill(0xff) }),
    short: builtInFont("sans").bytes.subarray(0, 5000),
    restricted: withTerms(0x2),
    bitmapsOnly: withTerms(0x200),
    gone: builtInFont("sans").bytes,
  };
  using files = folder({ ...faulty, sound: builtInFont("monoBold").bytes });
  for (const name of Object.keys(faulty)) {
    const installed = installedOnly(files.at(name), files.at("sound"));
    assert.ok(installed.all.length > 0);
    if (name === "gone") Deno.removeSync(files.at(name));
    assert.equal(installed.fontFor("ა", WISH).name, "DejaVuSansMono-Bold", name);
  }
});

Deno.test("a font that would leave no ink is refused", async () => {
  using files = folder({ colour: ofColourLayers(), bitmaps: changed({ glyf: "CBDT" }) });
  const paths = [files.at("colour"), files.at("bitmaps")];
  for (const path of hasFonts("bitmaps") ? [...paths, DEBIAN.bitmaps] : paths) {
    assert.match(await refusalOf(path), /: it has no outlines/);
  }
});

pdfTest("a font with pictures beside its outlines is used for its outlines", async () => {
  using files = folder({ both: changed({ FFTM: "COLR" }) });
  assert.deepEqual((await pdf("Boats", { ...MARKDOWN, font: files.at("both") })).fonts, [
    "DejaVuSans",
  ]);
});

pdfTest("a variable font is set at 400 and 700, whatever its default is", async () => {
  const inter = Deno.readFileSync(DEBIAN.variable);
  // The same designs, from the regular to the black, now go from 100 to 700.
  const fvar = (table) =>
    [100, 100, 700].forEach((weight, at) =>
      table.setUint16(table.getUint16(4) + 4 + 4 * at, weight)
    );
  using files = folder({ inter, thin: changed({ fvar }, inter) });
  const set = (text, name) => pdfBytes(text, { ...MARKDOWN, fontSize: 18, font: files.at(name) });
  const [usual, regular, bold] = [
    await set("Hill Hill", "inter"),
    await set("Hill Hill", "thin"),
    await set("**Hill Hill**", "thin"),
  ];
  assert.ok(await inkOf(regular) > 1.3 * await inkOf(usual));
  assert.ok(await inkOf(bold) > 1.2 * await inkOf(regular));
  const widthOf = async (bytes) => (await readPdf(bytes)).pages[0].words[0].right;
  assert.ok(await widthOf(bold) > await widthOf(regular));
  assert.deepEqual(
    (await readPdf(await set(STYLED, "thin"))).fonts,
    ["Regular", "Bold", "Italic", "BoldItalic"].map((style) => `Inter-${style}`),
  );
}, { needs: hasFonts("variable") });

pdfTest("an installed family is found by its name, with its own bold and italic", async () => {
  const styles = ["", "-Bold", "-Italic", "-BoldItalic"].map((style) => `DejaVuSerif${style}`);
  for (const font of ["DejaVu Serif", "dejavu-serif"]) {
    assert.deepEqual((await pdf(STYLED, { ...MARKDOWN, font })).fonts, styles);
  }
  const { fonts } = await pdf(STYLED, { ...MARKDOWN, font: "DejaVu Serif Bold" });
  assert.deepEqual(fonts, ["DejaVuSerif-Bold"]);
  assert.match(await refusalOf("Dejavu Serf"), /has this name; did you mean "DejaVu Serif"/);
  assert.match(await refusalOf("qqqq"), /has this name\n/);
}, { needs: hasFonts("family") });

Deno.test({
  name: "any font of a collection is found by its name",
  ignore: !hasFonts("collection"),
  fn() {
    const { regular } = familyOf("Noto Serif CJK KR", installedOnly(DEBIAN.collection));
    assert.equal(regular.name, "NotoSerifCJKkr-Regular");
  },
});

pdfTest("a font's terms may forbid its outlines, or a part of it", async () => {
  using files = folder({ whole: withTerms(0x100), bitmaps: withTerms(0x200), free: withTerms(0) });
  assert.match(await refusalOf(files.at("bitmaps")), /its licence does not let its outlines/);
  const bytes = await pdfBytes("Boats", { ...MARKDOWN, font: files.at("whole") });
  const { all, raw } = await readPdf(bytes);
  assert.deepEqual([raw.trim(), all("/FontName")], ["Boats", ["/DejaVuSans"]]);
  // Hebrew is drawn from copies of the font's outlines.
  const hebrew = await pdfBytes("שלום", { ...MARKDOWN, font: files.at("whole") });
  await readPdf(hebrew);
  assert.ok(bytes.length > 300_000 && hebrew.length > 300_000);
  assert.ok(installedOnly(files.at("whole"), files.at("free")).fontFor("ა", WISH).mayBeSubset);
});

pdfTest("the command finds fonts in $XDG_DATA_HOME", async () => {
  using files = folder({ "in.txt": "Boats" });
  Deno.mkdirSync(files.at("fonts"));
  files.write("fonts/a.ttf", builtInFont("serifItalic").bytes);
  const { code, err } = await run([...PROGRAM, "in.txt", "--font", "Literata", "-o", "a.pdf"], {
    cwd: files.path,
    env: { XDG_DATA_HOME: files.path },
  });
  assert.deepEqual([code, err], [0, ""]);
  assert.deepEqual((await readPdf(Deno.readFileSync(files.at("a.pdf")))).fonts, [
    "Literata-Italic",
  ]);
});

Deno.test("fonts are looked for where Windows and macOS keep them", () => {
  using files = folder();
  const assets = "System/Library/AssetsV2/com_apple_MobileAsset";
  const [windows, mac] = ["Win/Fonts/a.TTF", `${assets}_Font7/3f.asset/AssetData/PingFang.ttc`];
  for (const path of [windows, mac, `${assets}_Voices/b.ttf`]) {
    Deno.mkdirSync(files.at(path.replace(/[^/]*$/, "")), { recursive: true });
    files.write(path, "");
  }
  const variable = (name) => name === "WINDIR" ? files.at("Win") : undefined;
  const on = (os) => installedFontFiles({ os, root: files.path, variable });
  assert.deepEqual([on("windows"), on("darwin")], [[files.at(windows)], [files.at(mac)]]);
});
