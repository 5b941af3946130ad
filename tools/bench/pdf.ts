// The benchmark's rows for PDF, and a count of the rows whose spaces are too wide.

import { paperizeStream } from "../../mod.ts";
import { run } from "../build.ts";
import type { Row } from "./measure.ts";

const NOVEL_SIZE = 400_000;
/** In points: half an em of the usual type. */
const WIDEST_SPACE = 5;

/** What the rows need of the benchmark. Paths are quoted for a shell. */
interface Bench {
  /** The command that runs Paperize. */
  program: string;
  /** English, a paragraph on each line. */
  prose: string;
  /** The path of a text of short lines, of about so many megabytes. */
  lines(megabytes: number): string;
  /** Writes a file, and returns its path. */
  written(name: string, content: string): string;
}

export function pdfRows({ program, prose, lines, written }: Bench): Row[] {
  const listing = (megabytes: number): string =>
    `${program} -q -f pdf --listing ${lines(megabytes)}`;
  return [
    {
      name: "PDF, a novel of 400 KB",
      peerName: "groff -ms",
      target: 1,
      commands: () => [
        `${program} -q -f pdf ${written("novel.txt", novelOf(prose))}`,
        `groff -k -ms -Tpdf -Ww ${written("novel.ms", msSource(novelOf(prose)))}`,
      ],
    },
    {
      name: "PDF, a listing of 4 MB",
      peerName: "enscript and ps2pdf",
      target: 0.15,
      commands: () => [listing(4), `enscript -q -2r -o - ${lines(4)} | ps2pdf - -`],
    },
    {
      name: "PDF, a listing of 64 MB",
      peerName: "4 MB",
      commands: () => [listing(64), listing(4)],
    },
  ];
}

/** The share of loose rows in a novel, as Paperize and groff set it. Files go into a folder. */
export async function countLooseRows(
  prose: string,
  folder: string,
): Promise<{ paperize: number; groff: number }> {
  const novel = novelOf(prose);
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

function novelOf(prose: string): string {
  const text = prose.replaceAll("\n", "\n\n");
  return text.repeat(Math.ceil(NOVEL_SIZE / text.length)).slice(0, NOVEL_SIZE);
}

/** The same paragraphs for groff's ms macros, in two columns. */
function msSource(novel: string): string {
  const paragraphs = novel.replaceAll("\\", "\\e").split("\n\n");
  return `.2C\n${paragraphs.map((paragraph) => `.PP\n\\&${paragraph}\n`).join("")}`;
}
