import { CELLS, traitsOf } from "./traits.ts";

/**
 * A grapheme cluster as far as it has been read. `Intl.Segmenter` is slow and real text has few
 * distinct clusters, so each answer is kept as an edge from one cluster to a longer one.
 */
class Cluster {
  readonly cells: number;
  readonly #text: string;
  readonly #longer = new Map<number, Cluster | null>();

  constructor(text: string) {
    this.#text = text;
    this.cells = cellsOf(text);
  }

  /** The cluster that a code point turns this one into, or null if it starts the next. */
  extend(codePoint: number): Cluster | null {
    let longer = this.#longer.get(codePoint);
    if (longer === undefined) {
      const text = this.#text + String.fromCodePoint(codePoint);
      segmenter ??= new Intl.Segmenter("en");
      const joined = segmenter.segment(text).containing(0)!.segment.length === text.length;
      // No script needs more; past that length, marks are only piled on.
      longer = !joined ? null : text.length > 64 ? this : new Cluster(text);
      this.#longer.set(codePoint, longer);
      answers++;
    }
    return longer;
  }
}

const MOST_ANSWERS = 50_000;
const firsts = new Map<number, Cluster>();
let answers = 0;
let segmenter: Intl.Segmenter | undefined;
let emojiSequence: RegExp | undefined;
let addsUp: RegExp | undefined;

/** The cluster of one code point. */
export function startCluster(codePoint: number): Cluster {
  if (answers > MOST_ANSWERS) {
    firsts.clear();
    answers = 0;
  }
  let cluster = firsts.get(codePoint);
  if (!cluster) firsts.set(codePoint, cluster = new Cluster(String.fromCodePoint(codePoint)));
  return cluster;
}

function cellsOf(cluster: string): number {
  emojiSequence ??= new RegExp(
    "^(?:\\p{Regional_Indicator}{2}|" +
      "\\p{Emoji}(?:[\ufe0f\u20e3\\p{Emoji_Modifier}]|\u200d\\p{Extended_Pictographic}))",
    "u",
  );
  if (emojiSequence.test(cluster)) return 2;
  const widths = Array.from(cluster, (character) => traitsOf(character.codePointAt(0)!) & CELLS);
  // As in glibc's `wcwidth`, the letters and spacing marks of an Indic syllable each take a cell.
  addsUp ??= /[\u0900-\u0dff\p{Mc}]/u;
  if (addsUp.test(cluster)) return widths.reduce((sum, cells) => sum + cells);
  // Thai and Lao AM and the half-width voicing marks join a cluster, yet take a cell of their own.
  return /.[\u0e33\u0eb3\uff9e\uff9f]/.test(cluster) ? 2 : widths.find((cells) => cells > 0) ?? 0;
}
