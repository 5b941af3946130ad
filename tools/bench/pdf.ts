// A count of the rows of a PDF whose spaces are too wide.

import { paperizeStream } from "../../mod.ts";
import { run } from "../build.ts";

export const NOVEL_SIZE = 400_000;
/** In points: half an em of the usual type. */
const WIDEST_SPACE = 5;

/** The share of loose rows in a novel, as Paperize and groff set it. Files go into a folder. */
export async function countLooseRows(
  novel: string,
  folder: string,
): Promise<{ paperize: number; groff: number }> {
  await Deno.writeFile(`${folder}/own.pdf`, paperizeStream(novel, { format: "pdf" }));
  await Deno.writeTextFile(`${folder}/peer.ms`, msSource(novel));
  await run("sh", ["-c", "groff -k -ms -Tpdf -Ww peer.ms > peer.pdf"], { cwd: folder });
  return {
    paperize: await shareOfLooseRows(`${folder}/own.pdf`),
    groff: await shareOfLooseRows(`${folder}/peer.pdf`),
  };
}

/** Of a PDF's rows that have several words, the share whose median space is over half an em. */
export async function shareOfLooseRows(path: string): Promise<number> {
  const boxes = await run("pdftotext", ["-bbox-layout", path, "-"]);
  const medians = boxes.split("<line ").slice(1).flatMap((row) => {
    const words = [...row.matchAll(/<word xMin="(.*?)".*?xMax="(.*?)"/g)];
    const spaces = words.slice(1).map(([, left], at) => Number(left) - Number(words[at][2]));
    spaces.sort((one, other) => one - other);
    const { length } = spaces;
    return length === 0 ? [] : [(spaces[length - 1 >> 1] + spaces[length >> 1]) / 2];
  });
  return medians.filter((space) => space > WIDEST_SPACE).length / medians.length;
}

/** A text with blank lines between its paragraphs, for groff's ms macros, in two columns. */
export function msSource(novel: string): string {
  const lines = novel.replaceAll("\\", "\\e").split("\n");
  return `.nr LL 17.4c\n.2C\n.PP\n${lines.map((line) => line ? `\\&${line}\n` : ".PP\n").join("")}`;
}
