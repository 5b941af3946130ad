import { ClusterFont, type Cut, nameOf, type Sign } from "../file/cluster_font.ts";

/** Signs as they are shown: in which font, and by what string. */
interface Coded {
  font: ClusterFont;
  operand: string;
}

/** The fonts of one cut. Only the latest has room. */
interface Series {
  latest?: ClusterFont;
  known: Map<string, Coded>;
}

/** The cluster fonts of one document, which are made as they are needed. */
export class ClusterFonts {
  readonly #series = new Map<Cut["font"], Map<string, Series>>();
  #count = 0;

  /** Gives codes to the signs of one cluster. They stay together, in one font. */
  code(signs: Sign[], cut: Cut): Coded {
    const series = this.#seriesOf(cut);
    const name = signs.map(nameOf).join("\n");
    let coded = series.known.get(name);
    if (coded) return coded;
    let operand = series.latest?.operandOf(signs);
    if (operand === undefined) {
      series.latest = new ClusterFont(cut, `/C${this.#count++}`);
      operand = series.latest.operandOf(signs)!;
    }
    series.known.set(name, coded = { font: series.latest!, operand });
    return coded;
  }

  #seriesOf({ font, isSlanted, isEmboldened, tallness, rise }: Cut): Series {
    if (!this.#series.has(font)) this.#series.set(font, new Map());
    const ofFont = this.#series.get(font)!;
    const name = `${isSlanted} ${isEmboldened} ${tallness} ${rise}`;
    if (!ofFont.has(name)) ofFont.set(name, { known: new Map() });
    return ofFont.get(name)!;
  }
}
