import type { HanLanguage } from "../language.ts";
import { builtInFont, type BuiltInName } from "./built_in.ts";
import { covers, IGNORABLE, unshapedScript } from "./coverage.ts";
import type { Font } from "./font.ts";
import { EAST_ASIAN } from "./han.ts";
import { INSTALLED, type InstalledFonts } from "./installed.ts";

/** DejaVu has some of these, but a font that was made for the script looks better. */
const OTHER_SCRIPT = /^[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}\p{sc=Inherited}]/u;
/** A picture by nature, or by what follows it: a selector, a keycap, a joiner or a tone of skin. */
const EMOJI = /^\p{Emoji_Presentation}(?!\ufe0e)|^\p{Emoji}[\ufe0f\u20e3\u200d\p{Emoji_Modifier}]/u;

type Source = BuiltInName | "installed";

interface FallbackOptions {
  language?: string;
  han?: HanLanguage;
  /** Gets the name of each script that a typeface's own font has, and cannot shape. */
  unshaped: Set<string>;
  installed?: InstalledFonts;
}

interface Wish {
  /** The typeface's own font, and that of the cluster before. */
  first: Font;
  previous?: Font;
  isBold: boolean;
  isSerif: boolean;
}

/** The fonts for whatever a typeface lacks, in a text of one language. */
export class Fallbacks {
  readonly language: string;
  readonly han: HanLanguage;
  readonly #unshaped: Set<string>;
  readonly #installed: InstalledFonts;

  constructor(
    { language = "und", han = "zh-Hans", unshaped, installed = INSTALLED }: FallbackOptions,
  ) {
    this.language = language;
    this.han = han;
    this.#unshaped = unshaped;
    this.#installed = installed;
  }

  /** The language whose forms of a piece's letters are wanted. */
  languageOf(piece: string): string {
    return EAST_ASIAN.test(piece) ? this.han : this.language;
  }

  fontFor(cluster: string, { first, previous, isBold, isSerif }: Wish): Font {
    if (covers(first, cluster)) return first;
    const [base = cluster] = cluster.replace(IGNORABLE, "");
    const script = first.glyphOf(base.codePointAt(0)!) !== 0 && unshapedScript(first, base);
    if (script) this.#unshaped.add(script);

    const han = EAST_ASIAN.test(base) ? this.han : undefined;
    const isEmoji = EMOJI.test(cluster);
    const isOtherScript = han !== undefined || OTHER_SCRIPT.test(base);
    if (previous && !isEmoji && !isOtherScript && covers(previous, cluster)) return previous;
    const sources: Source[] = isEmoji
      ? ["emoji", "sans", "mono", "installed"]
      : isOtherScript
      ? ["installed", "sans", "mono", "emoji"]
      : ["sans", "mono", "emoji", "installed"];
    // If no font has all of the cluster, its letter matters more than its marks.
    for (const text of [cluster, base]) {
      if (covers(first, text)) return first;
      for (const source of sources) {
        const font = source === "installed"
          ? this.#installed.fontFor(text, { isBold, isSerif, han })
          : builtInFont(source);
        if (font && covers(font, text)) return font;
      }
    }
    return builtInFont("mono"); // Its glyph for a missing character is a box.
  }
}
