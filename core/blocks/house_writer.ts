import type { Span } from "../text/bytes.ts";
import { stripEscapes } from "../text/escapes.ts";
import { decodeLosslessly } from "../text/lossless.ts";
import type { BlockTable } from "./block_table.ts";
import { type BlockOptions, BlockWriter, type Place } from "./block_writer.ts";
import type { Shape } from "./shape.ts";
import { Smartener } from "./smart.ts";

const INDENT = "  ";
/** Chinese and Japanese are typed with an indent of their own. */
const IDEOGRAPHIC_SPACE = "\u3000";
const LITERAL_ROLES = ["code", "table", "rule"];

interface Options extends BlockOptions {
  smart?: boolean;
  indentsParagraphs?: boolean;
  isMarkedUp?: boolean;
}

/** A writer that applies a `HouseStyle`. */
export class HouseWriter extends BlockWriter {
  readonly #smartener: Smartener | undefined;
  readonly #indentsParagraphs: boolean;
  /** A block is begun at its first word, which decides whether it is a paragraph to indent. */
  #waiting: { shape: Shape; place: Place; text: string } | undefined;
  #isSmart = false;
  #followsParagraph = false;

  constructor(blocks: BlockTable, options: Options) {
    super(blocks, options);
    const { smart, indentsParagraphs = false, isMarkedUp } = options;
    this.#smartener = smart ? new Smartener({ findsItalics: !isMarkedUp }) : undefined;
    this.#indentsParagraphs = indentsParagraphs;
  }

  override begin(shape: Shape, place: Place): void {
    this.end();
    this.#waiting = { shape, place, text: "" };
    // A line of contents has the role of a table, but it is a title.
    const isLiteral = LITERAL_ROLES.includes(shape.role) && !shape.leader;
    this.#isSmart = this.#smartener !== undefined && !isLiteral;
    this.#smartener?.begin({ isVerse: shape.role === "verse", hasGap: place.hasGap });
  }

  override write(text: string): void {
    this.#pass(this.#isSmart ? this.#smartener!.push(text) : text);
  }

  override writeBytes({ slab, start, end }: Span): void {
    this.write(decodeLosslessly(slab.bytes.subarray(start, end)));
  }

  override end(): void {
    if (this.#isSmart) this.#pass(this.#smartener!.end());
    this.#isSmart = false;
    if (this.#waiting) this.#start(undefined);
    super.end();
  }

  override line(...args: Parameters<BlockWriter["line"]>): void {
    super.line(...args);
    this.#followsParagraph = false;
  }

  override pageBreak(line: number): void {
    super.pageBreak(line);
    this.#followsParagraph = false;
  }

  #pass(text: string): void {
    if (!this.#waiting) return super.write(text);
    this.#waiting.text += text;
    const first = /[^ \t\n\v]/.exec(stripEscapes(text))?.[0];
    if (first !== undefined) this.#start(first);
  }

  /** Begins the block that has waited, whose first character is now known, if it has one. */
  #start(first: string | undefined): void {
    const { shape, place, text } = this.#waiting!;
    this.#waiting = undefined;
    const isParagraph = first !== undefined && isPlainParagraph(shape);
    if (isParagraph && this.#followsParagraph && place.hasGap && this.#indentsParagraphs) {
      const own = first === IDEOGRAPHIC_SPACE ? shape : withIndent(shape);
      this.open(own, { ...place, hasGap: false });
    } else this.open(shape, place);
    if (first !== undefined || shape.firstPrefix !== "") this.#followsParagraph = isParagraph;
    super.write(text);
  }
}

/** One with pictures is set off by gaps, and they keep the whole width. */
function isPlainParagraph(shape: Shape): boolean {
  const { role, isJustified, isCentred, indent, firstPrefix, restPrefix } = shape;
  return role === "body" && isJustified && !isCentred && indent === 0 && firstPrefix === "" &&
    restPrefix === "" && shape.widest === undefined;
}

/** The later stages know a shape again by its identity, and so work out its margins only once. */
const indented = new WeakMap<Shape, Shape>();

function withIndent(shape: Shape): Shape {
  if (!indented.has(shape)) indented.set(shape, { ...shape, firstPrefix: INDENT });
  return indented.get(shape)!;
}
