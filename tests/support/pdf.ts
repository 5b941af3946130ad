// Makes PDFs, and reads them back with qpdf and Poppler.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { paperizeStream } from "../../mod.ts";
import { folder } from "./folder.ts";
import { has, run } from "./process.ts";

const HAS_READERS = has("qpdf") && has("pdftotext");

export const pdfTest = (name, fn, { needs = true } = {}) =>
  Deno.test({ name, fn, ignore: !HAS_READERS || !needs });

/** Whether a font for a language is installed. If not, its tests are skipped, except in CI. */
export function hasFontFor(language) {
  const found = has("fc-list") &&
    new Deno.Command("fc-list", { args: [`:lang=${language}`] }).outputSync().stdout.length > 0;
  if (!found) console.warn(`Skipping the tests that need a font for ${language}.`);
  return found || Deno.env.has("PAPERIZE_TEST_ALL");
}

export const bytesOf = (stream) => new Response(stream).bytes();

export const pdfBytes = (input, options) =>
  bytesOf(paperizeStream(input, { format: "pdf", ...options }));

export const pdf = async (input, options) => await readPdf(await pdfBytes(input, options));

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Checks a PDF's syntax, and that no word is over another or nearer the edge than `margin`. */
export async function readPdf(bytes, { margin = 42.5 } = {}) {
  using files = folder({ "a.pdf": bytes });
  const read = async (program, ...args) => {
    const { code, out, err } = await run([program, ...args], { cwd: files.path });
    // Poppler remarks on a page with no words.
    assert.deepEqual(
      [code, err.replaceAll("no word list\n", "")],
      [0, ""],
      `${program}: ${out.slice(0, 500)}`,
    );
    return out;
  };
  await read("qpdf", "--check", "a.pdf");
  const pages = (await read("pdftotext", "-bbox", "a.pdf", "-")).split("<page ").slice(1).map(
    pageOf,
  );
  for (const page of pages) checkPlaces(page, margin);
  const { outlines, qpdf: [, objects] } = JSON.parse(await read("qpdf", "--json", "a.pdf"));
  const dictionaries = Object.values(objects).map(({ value }) => value ?? {});
  return {
    pages,
    outlines,
    /** The word with this text. */
    word: (text) => pages.flatMap(({ words }) => words).find((word) => word.text === text),
    /** The values of a key, in all the dictionaries that have it. */
    all: (key) => dictionaries.flatMap((entries) => entries[key] ?? []),
    /** In the order in which it was drawn, and as Poppler would read the page. */
    raw: await read("pdftotext", "-raw", "a.pdf", "-"),
    text: (await read("pdftotext", "a.pdf", "-")).replace(/[\u202a-\u202c]/g, ""),
    fonts: (await read("pdffonts", "a.pdf")).match(/(?<=^[A-Z]{6}\+)\S+(?=.* yes yes yes)/gm) ?? [],
  };
}

/** The same PDF, but that its line numbers can be copied, and so read back. */
export async function withNumbers(bytes) {
  using files = folder({ "a.pdf": bytes });
  await run(["qpdf", "--qdf", "a.pdf", "b.pdf"], { cwd: files.path });
  const plain = Buffer.from(Deno.readFileSync(files.at("b.pdf"))).toString("latin1");
  return Buffer.from(plain.replaceAll("/ActualText()", "/NoSuchText()"), "latin1");
}

function pageOf(xml) {
  const [width, height] = /width="(.*?)" height="(.*?)"/.exec(xml).slice(1).map(Number);
  const words = [...xml.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)]
    .map((match) => {
      const [left, top, right, bottom] = match.slice(1, 5).map(Number);
      const text = match[5].replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
      return { text, left, top, right, bottom, size: Math.round(100 * (bottom - top)) / 100 };
    });
  return { width, height, words };
}

function checkPlaces({ width, height, words }, margin) {
  for (const [index, word] of words.entries()) {
    const edge = Math.min(word.left, word.top, width - word.right, height - word.bottom);
    assert.ok(edge > margin - 0.6, `${word.text} is ${edge} from the edge`);
    const under = words.find((other, at) =>
      at < index && Math.min(word.right, other.right) - Math.max(word.left, other.left) > 1 &&
      Math.min(word.bottom, other.bottom) - Math.max(word.top, other.top) > 1
    );
    assert.ok(!under, `${word.text} is over ${under?.text}`);
  }
}

/** The rows of the first page's pixels, in grey, at 144 to the inch. */
export async function pixelsOf(bytes) {
  using files = folder({ "a.pdf": bytes });
  await run(["pdftoppm", "-r", "144", "-gray", "-singlefile", "a.pdf", "a"], { cwd: files.path });
  const file = Deno.readFileSync(files.at("a.pgm"));
  const [width, height] = new TextDecoder().decode(file.subarray(3, 20)).split(/\s/).map(Number);
  const start = file.length - width * height;
  return Array.from({ length: height }, (_, y) => file.subarray(start + y * width).slice(0, width));
}
