import type { BlockWriter } from "../block_writer.ts";
import { PROSE } from "../shape.ts";
import { type Fence, fenceOpenedBy, frontMatterOpenedBy, setFenced } from "./fences.ts";
import { mayBeHeading } from "./headings.ts";
import { noteIndent } from "./indents.ts";
import type { Line } from "./line.ts";
import { noteMargin } from "./line_ends.ts";
import type { PlainOptions } from "./options.ts";
import { findPrefixed, inside, type Prefixed } from "./prefixes.ts";
import { setBlock } from "./rules.ts";
import { type Prose, Setter } from "./setter.ts";
import { Memory, MOST_LINES, type Stanza } from "./stanza.ts";

/** Prefixes that are nested deeper are left in the text, as words. */
const DEEPEST = 24;

/** Reads the lines at one depth of quoting. What is quoted or commented goes to a level of its own. */
export class Level {
  readonly #writer: BlockWriter;
  readonly #options: PlainOptions;
  readonly #depth: number;
  readonly #setter: Setter;
  readonly #memory = new Memory();
  #lines: Line[] = [];
  #blanksBefore = Infinity;
  #goesOn = false;
  /** The blank lines after `#lines`, which wait with them to see whether they are a heading. */
  #blanks: Line[] = [];
  #fence: Fence | undefined;
  #inner: { level: Level; sign: string } | undefined;

  constructor(writer: BlockWriter, options: PlainOptions, { depth = 0, hasGap = true } = {}) {
    this.#writer = writer;
    this.#options = options;
    this.#depth = depth;
    this.#setter = new Setter(writer, { options, hasGap: hasGap && !options.keepsLayout });
  }

  push(line: Line): void {
    if (this.#fence) {
      const outcome = this.#fence(line);
      if (outcome !== "after") setFenced(line, this.#setter);
      if (outcome !== "inside") this.#fence = undefined;
      if (outcome !== "after") return;
    }
    if (line.bare === "") return this.#pushBlank(line);
    if (this.#blanks.length > 0) this.#finish(line);
    const fence = fenceOpenedBy(line, { isFirst: this.#lines.length === 0 }) ??
      (this.#options.keepsLayout ? frontMatterOpenedBy(line) : undefined);
    if (fence) {
      this.#finish();
      this.#fence = fence;
      return setFenced(line, this.#setter);
    }
    // The last line is kept back, since what it is may depend on the one after it.
    if (this.#lines.length > MOST_LINES) this.#setAllBut(1);
    this.#lines.push(line);
  }

  /** Takes a whole stanza that follows a blank line, unless that is in a fence. Returns whether it has. */
  pushProse(prose: Prose): boolean {
    if (this.#fence || this.#lines.length > 0 && this.#blanks.length === 0) return false;
    if (this.#blanks.length > 0) this.#finish(prose.first);
    const memory = this.#memory;
    noteIndent(memory, prose.first);
    noteMargin(memory, prose.widths);
    memory.items.length = 0;
    memory.code = undefined;
    memory.hasText = true;
    this.#blanksBefore = 0;
    this.#setter.setProse(prose);
    return true;
  }

  /** Makes way for a line that is too long to look at, which is a paragraph by itself. */
  beginLongLine(number: number): void {
    this.#finish();
    this.#setter.endParagraph();
    this.#writer.begin(PROSE, this.#setter.placeOf(number));
    this.#setter.endParagraph();
  }

  /** Sets all that is waiting, as at the end of the text or of a page. */
  end(): void {
    this.#finish();
  }

  #pushBlank(line: Line): void {
    this.#blanks.push(line);
    if (!mayBeHeading(this.#lines) || this.#blanks.length > MOST_LINES) this.#finish();
  }

  /** Sets the stanza and the blank lines after it. `next` is the line after those, if it is known. */
  #finish(next?: Line): void {
    const hadLines = this.#lines.length > 0;
    this.#setAllBut(0, next);
    this.#leaveInner();
    this.#setter.close();
    for (const blank of this.#blanks) this.#setter.blank(blank, { isKept: false });
    this.#blanksBefore = (hadLines ? 0 : this.#blanksBefore) + this.#blanks.length;
    this.#blanks = [];
    this.#goesOn = false;
  }

  #setAllBut(kept: number, next?: Line): void {
    const lines = this.#lines;
    const stanza: Stanza = {
      lines,
      next,
      blanksBefore: this.#goesOn ? 0 : this.#blanksBefore,
      goesOn: this.#goesOn,
      isInner: this.#depth > 0,
      memory: this.#memory,
      setter: this.#setter,
      options: this.#options,
    };
    let at = 0;
    while (at < lines.length - kept) {
      const prefixed = this.#depth < DEEPEST
        ? findPrefixed(stanza, { at, open: this.#inner?.sign })
        : undefined;
      if (prefixed) this.#setPrefixed(lines.slice(at, prefixed.end), prefixed);
      else this.#leaveInner();
      at = prefixed?.end ?? setBlock(stanza, at);
      this.#memory.hasText = true;
    }
    if (kept > 0) this.#setter.flush();
    this.#lines = lines.slice(at);
    this.#goesOn = true;
  }

  #setPrefixed(lines: Line[], { sign, isNew }: Prefixed): void {
    if (isNew || this.#inner?.sign !== sign) {
      this.#leaveInner();
      this.#setter.close();
      const { hasGap } = this.#setter.placeOf(0);
      const level = new Level(this.#writer, this.#options, { depth: this.#depth + 1, hasGap });
      this.#inner = { level, sign };
    }
    for (const line of lines) this.#inner!.level.push(inside(line, sign));
  }

  #leaveInner(): void {
    this.#inner?.level.end();
    this.#inner = undefined;
  }
}
