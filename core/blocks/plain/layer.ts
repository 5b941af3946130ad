import type { BlockWriter } from "../block_writer.ts";
import { Nest } from "../nest.ts";
import { PROSE } from "../shape.ts";
import { type Fence, fenceOpenedBy, setFenced } from "./fences.ts";
import { figureEnd } from "./figures.ts";
import { mayBeHeading } from "./heading_signs.ts";
import { withoutPadding } from "./justified.ts";
import type { Line } from "./line.ts";
import { isCaption, listOf, SHORTEST_LIST, TALLEST_ENTRY } from "./lone_lines.ts";
import type { PlainOptions } from "./options.ts";
import { findPrefixed, inside, type Prefixed } from "./prefixes.ts";
import { setBlock } from "./rules.ts";
import { LineSetter } from "./line_setter.ts";
import { Memory, MOST_LINES, type Stanza } from "./stanza.ts";
import { withTags } from "./tags.ts";

/** Prefixes that are nested deeper are left in the text, as words. */
const DEEPEST = 24;
/** A letter keeps so many blank lines in a run. */
const MOST_ROOM = 6;

/** Reads the lines at one depth of quoting. What is quoted or commented goes to a layer of its own. */
export class Layer {
  readonly #writer: BlockWriter;
  readonly #options: PlainOptions;
  readonly #depth: number;
  readonly #nest: Nest;
  readonly #setter: LineSetter;
  readonly #memory = new Memory();
  #lines: Line[] = [];
  #blanksBefore = Infinity;
  #goesOn = false;
  /** The blank lines after `#lines`, which wait with them to see whether they are a heading. */
  #blanks: Line[] = [];
  /** Lone lines before `#lines`, which wait to see whether they are headings or a list. */
  readonly #lone: { line: Line; blanks: Line[] }[] = [];
  #fence: Fence | undefined;
  #inner: { layer: Layer; sign: string } | undefined;

  constructor(
    writer: BlockWriter,
    options: PlainOptions,
    { depth = 0, hasGap = true, nest = new Nest() } = {},
  ) {
    this.#writer = writer;
    this.#options = options;
    this.#depth = depth;
    this.#nest = nest;
    this.#setter = new LineSetter(writer, { hasGap, nest, memory: this.#memory });
  }

  push(line: Line): void {
    if (this.#fence) {
      const outcome = this.#fence(line);
      if (outcome !== "after") setFenced(line, this.#setter);
      if (outcome !== "inside") this.#fence = undefined;
      if (outcome !== "after") return;
    }
    if (line.bare === "") return this.#pushBlank(line);
    if (this.#blanks.length > 0) this.#startStanza(line);
    const fence = fenceOpenedBy(line, { isFirst: this.#lines.length === 0 });
    if (fence) {
      this.#finish();
      this.#fence = fence;
      return setFenced(line, this.#setter);
    }
    // The last line is kept back, since what it is may depend on the one after it.
    if (this.#lines.length > MOST_LINES) this.#lines = this.#set(this.#lines, { kept: 1 });
    this.#lines.push(line);
    if (this.#lines.length === 2) this.#setLone(0, this.#lines[0]);
  }

  /** Makes way for a line that is too long to look at, which is a paragraph by itself. */
  beginLongLine(number: number): void {
    this.#finish();
    this.#setter.endParagraph();
    this.#setter.leaveAll();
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

  /** Makes way for a stanza that starts with a line. A lone line before it may go on waiting. */
  #startStanza(first: Line): void {
    const [line, second] = this.#lines;
    const mayBeListed = line && !second && !this.#goesOn &&
      (this.#lone.length > 0 || this.#memory.list || isCaption(line));
    if (!mayBeListed) return this.#finish(first);
    this.#lone.push({ line, blanks: this.#blanks });
    this.#lines = [];
    this.#blanks = [];
    this.#setLone(SHORTEST_LIST - 1, first);
  }

  /** Sets all but the last few of the lone lines. `next` is the line after them. */
  #setLone(kept: number, next: Line | undefined): void {
    const lone = this.#lone;
    const memory = this.#memory;
    while (lone.length > kept) {
      const ahead = lone.slice(1).map(({ line }, at) => ({
        line,
        blanksBefore: lone[at].blanks.length,
      }));
      const { line, blanks } = lone.shift()!;
      memory.list = listOf({ line, blanksBefore: this.#blanksBefore }, { ahead, memory });
      this.#set([line], { next: ahead[0]?.line ?? next, isListed: memory.list !== undefined });
      this.#setBlanks(blanks, { followText: true });
    }
  }

  /** Sets all that waits. `next` is the line after that, if it is known. */
  #finish(next?: Line): void {
    let lines = this.#lines;
    if (lines.length === 1 && (this.#lone.length > 0 || this.#memory.list) && !this.#goesOn) {
      this.#lone.push({ line: lines[0], blanks: this.#blanks });
      lines = [];
      this.#blanks = [];
    }
    this.#setLone(0, lines[0] ?? next);
    if (lines.length > 0) this.#set(lines, { next });
    this.#setBlanks(this.#blanks, { followText: lines.length > 0 });
    this.#lines = [];
    this.#blanks = [];
  }

  #setBlanks(blanks: Line[], { followText }: { followText: boolean }): void {
    this.#leaveInner();
    this.#setter.close();
    for (const blank of blanks) this.#setter.blank(blank);
    this.#blanksBefore = (followText ? 0 : this.#blanksBefore) + blanks.length;
    this.#goesOn = false;
  }

  /** Sets lines, though not the last that are to be `kept`. Returns those that it has not set. */
  #set(
    given: Line[],
    { kept = 0, next, isListed = false }: { kept?: number; next?: Line; isListed?: boolean },
  ): Line[] {
    const hasGaps = given.some(({ hasWideGap }) => hasWideGap);
    const lines = hasGaps ? withTags(withoutPadding(given, this.#memory), this.#memory) : given;
    if (lines.length > TALLEST_ENTRY) this.#memory.list = undefined;
    if (this.#options.isLetter && this.#memory.hasText && !this.#goesOn) {
      this.#setter.keepRoom(Math.min(this.#blanksBefore, MOST_ROOM) - 1, lines[0]);
    }
    const stanza: Stanza = {
      lines,
      next,
      isListed,
      blanksBefore: this.#goesOn ? 0 : this.#blanksBefore,
      goesOn: this.#goesOn,
      isInner: this.#depth > 0,
      memory: this.#memory,
      setter: this.#setter,
      options: this.#options,
    };
    let at = 0;
    while (at < lines.length - kept) {
      let prefixed = this.#depth < DEEPEST
        ? findPrefixed(stanza, { at, open: this.#inner?.sign })
        : undefined;
      // The comments in a listing are part of it.
      if (prefixed && figureEnd(stanza, at) > at) prefixed = undefined;
      if (prefixed) this.#setPrefixed(lines.slice(at, prefixed.end), prefixed);
      else this.#leaveInner();
      at = prefixed?.end ?? setBlock(stanza, at);
      this.#memory.hasText = true;
    }
    if (kept > 0) this.#setter.flush();
    this.#memory.lastLine = lines[at - 1];
    this.#goesOn = true;
    return given.slice(at);
  }

  #setPrefixed(lines: Line[], { sign }: Prefixed): void {
    if (this.#inner?.sign !== sign) {
      this.#leaveInner();
      this.#setter.close();
      const { hasGap } = this.#setter.placeOf(0);
      const nest = this.#nest;
      this.#setter.leaveAll();
      nest.open({ kind: /[>|]$/.test(sign) ? "quote" : "comment", sign: sign.trim() });
      const layer = new Layer(this.#writer, this.#options, {
        depth: this.#depth + 1,
        hasGap,
        nest,
      });
      this.#inner = { layer, sign };
    }
    for (const line of lines) this.#inner!.layer.push(inside(line, sign));
  }

  #leaveInner(): void {
    if (!this.#inner) return;
    this.#inner.layer.end();
    this.#setter.leaveAll();
    this.#inner = undefined;
  }
}
