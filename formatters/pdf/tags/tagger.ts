import type { Row, StyledRun } from "../../../core/mod.ts";
import { textString } from "../file/syntax.ts";
import { TagFlow } from "./flow.ts";
import { artifact, Element, type Owner, type TagTree } from "./tree.ts";

export const ORNAMENT: Owner = artifact();
export const CAPTIONS = {
  header: artifact("/Type/Pagination/Subtype/Header"),
  footer: artifact("/Type/Pagination/Subtype/Footer"),
};
export const LINE_NUMBERS: Owner = copiedAs("");
/** For a font that has no code for a soft one. */
export const ADDED_HYPHEN: Owner = copiedAs("\u00ad");

/** Poppler copies an artifact too, unless that says what text it stands for. */
function copiedAs(text: string): Owner {
  const operators = `/Artifact BMC\n/Span<</ActualText${text ? textString(text) : "()"}>>BDC\n`;
  return { begin: () => operators, end: "EMC\nEMC\n" };
}

/** The key of the flow that notes are in. Those of a page's text count from 0. */
const NOTES = -1;

/** Knows whom the text that is being drawn belongs to. */
export class Tagger {
  owner: Owner = ORNAMENT;
  readonly #tree: TagTree;
  readonly #flows = new Map<number, TagFlow>();
  #isContents = false;
  /** That of the row, unless it is an artifact. */
  #flow: TagFlow | undefined;
  /** The link that the last text was in. It goes on in the next row, if that starts with it. */
  #link: { address: string; parent: Element; element: Element } | undefined;
  readonly #links = new WeakMap<StyledRun, Element>();

  constructor(tree: TagTree) {
    this.#tree = tree;
  }

  /** Closes all the elements of one source, or of the last. */
  beginSource({ isContents = false } = {}): void {
    for (const flow of this.#flows.values()) flow.close();
    this.#flows.clear();
    this.#isContents = isContents;
  }

  /** Turns to a row of the nth text of the page. Only merged files make several. */
  enter(row: Row, nth: number): void {
    const { block, ornament, isRepeated, kind } = row;
    this.#flow = undefined;
    this.owner = ORNAMENT;
    if (kind === "blank" || ornament === "rule" || isRepeated) return;
    const key = block?.within[0]?.kind === "note" && nth === 0 ? NOTES : nth;
    if (!this.#flows.has(key)) this.#flows.set(key, new TagFlow(this.#tree));
    this.#flow = this.#flows.get(key)!;
    this.#flow.isContents = this.#isContents;
    this.owner = this.#flow.enter(row);
  }

  /** Draws something for another owner than the row's. */
  drawFor(owner: Owner, draw: () => void): void {
    const own = this.owner;
    this.owner = owner;
    draw();
    this.owner = own;
  }

  /** See `TagFlow` for these two. */
  label(nth: number): Owner {
    return this.#flow?.label(nth) ?? ORNAMENT;
  }

  cell(column: number, { block }: Row): Owner {
    return this.#flow?.cell(column, { isHead: block?.table?.isHead ?? false }) ?? ORNAMENT;
  }

  figure(text: string): Owner {
    const { owner } = this;
    return owner instanceof Element ? owner.child("Figure", `/Alt${textString(text)}`) : owner;
  }

  /** The owner of a run of the row, which has one of its own if it is a link. */
  ownerOf(run: StyledRun): Owner {
    const { owner: parent } = this;
    const { link: address } = run;
    if (!address || !(parent instanceof Element)) {
      this.#link = undefined;
      return parent;
    }
    if (address !== this.#link?.address || parent !== this.#link.parent) {
      this.#link = { address, parent, element: parent.child("Link") };
    }
    this.#links.set(run, this.#link.element);
    return this.#link.element;
  }

  /** Reserves an annotation for a link that has just been drawn, and gives its entry for the tags. */
  annotate(run?: StyledRun): { object: number; entries: string } {
    const { owner } = this;
    const object = this.#tree.writer.reserve();
    if (!(owner instanceof Element)) return { object, entries: "" };
    const element = (run && this.#links.get(run)) ?? owner.child("Link");
    return { object, entries: `/StructParent ${element.annotate(object)}` };
  }
}
