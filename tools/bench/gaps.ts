import { paperize } from "../../mod.ts";
import { run } from "../build.ts";

export const NARROW = 24;

/** A text, a paragraph on each line, as input to nroff: justified, hyphenated and on one page. */
export function nroffSource(prose: string): string {
  const paragraphs = prose.replaceAll("\\", "\\e").replace(/^.+$/gm, "\\&$&\n.sp");
  return `.ll ${NARROW}n\n.ad b\n.hy 1\n.ss 12 0\n${paragraphs}`;
}

function wideGaps(text: string): number {
  return text.match(/(?<=\S) {3,}(?=\S)/g)?.length ?? 0;
}

/** How many gaps of three or more spaces each way of setting a text leaves in a narrow column. */
export async function countGaps(prose: string, folder: string): Promise<Record<string, number>> {
  const layout = { columns: 1, width: NARROW };
  const source = `${folder}/gaps.roff`;
  await Deno.writeTextFile(source, nroffSource(prose));
  return {
    default: wideGaps(await paperize(prose, layout)),
    nroff: wideGaps(await run("groff", ["-k", "-Tutf8", "-Ww", source])),
    "--typeset": wideGaps(await paperize(prose, { ...layout, typeset: true })),
  };
}
