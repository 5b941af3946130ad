// A PDF's tags are a tree of elements, whose leaves are numbered stretches of the pages' content.

import { reference } from "../file/syntax.ts";
import type { PdfWriter } from "../file/writer.ts";

/** Whom a stretch of content belongs to. It gives the operators that stand around that. */
export interface Owner {
  begin(): string;
  readonly end: string;
}

/** What is on the page, but is no part of the text. */
export function artifact(properties = ""): Owner {
  const operator = properties ? `/Artifact<<${properties}>>BDC\n` : "/Artifact BMC\n";
  return { begin: () => operator, end: "EMC\n" };
}

/** It comes into the file only once it has content, and is written as soon as it is closed. */
export class Element implements Owner {
  readonly end = "EMC\n";
  readonly #tree: TagTree;
  readonly #type: string;
  readonly #parent: Element | undefined;
  readonly #entries: string;
  readonly #kids: string[] = [];
  readonly #openChildren = new Set<Element>();
  #object = 0;
  /** That of its first content. */
  #page = 0;

  constructor(
    tree: TagTree,
    { type, parent, entries = "" }: { type: string; parent?: Element; entries?: string },
  ) {
    this.#tree = tree;
    this.#type = type;
    this.#parent = parent;
    this.#entries = entries;
  }

  child(type: string, entries?: string): Element {
    return new Element(this.#tree, { type, parent: this, entries });
  }

  /** Gives it a place after its parent's other kids, and returns its object. */
  place(): number {
    if (this.#object > 0) return this.#object;
    this.#object = this.#tree.writer.reserve();
    const parent = this.#parent;
    if (!parent) this.#tree.adopt(this.#object);
    else {
      parent.place();
      parent.#kids.push(reference(this.#object));
      parent.#openChildren.add(this);
    }
    return this.#object;
  }

  begin(): string {
    const { page } = this.#tree;
    const mark = this.#tree.markFor(this.place());
    this.#page ||= page;
    this.#kids.push(
      page === this.#page ? `${mark}` : `<</Type/MCR/Pg ${reference(page)}/MCID ${mark}>>`,
    );
    return `/${this.#type}<</MCID ${mark}>>BDC\n`;
  }

  /** Takes an annotation of this page as a kid. Returns the key by which that finds it again. */
  annotate(annotation: number): number {
    const key = this.#tree.keyFor(reference(this.place()));
    this.#kids.push(`<</Type/OBJR/Pg ${reference(this.#tree.page)}/Obj ${reference(annotation)}>>`);
    return key;
  }

  close(): void {
    if (this.#object === 0) return;
    for (const child of this.#openChildren) child.close();
    const parent = this.#parent;
    if (parent) parent.#openChildren.delete(this);
    const above = reference(parent ? parent.#object : this.#tree.document);
    const page = this.#page ? `/Pg ${reference(this.#page)}` : "";
    const kids = this.#kids.join(" ");
    this.#tree.writer.addPacked(
      `/Type/StructElem/S/${this.#type}/P ${above}${page}${this.#entries}/K[${kids}]`,
      this.#object,
    );
  }
}

/** The root of the elements, and the index that leads from a page's content back to them. */
export class TagTree {
  readonly writer: PdfWriter;
  readonly document: number;
  /** The object of the page that is being drawn. */
  page = 0;
  /** Whether that will stand before those that came first. */
  isInFront = false;
  readonly #front: number[] = [];
  readonly #body: number[] = [];
  /** The element of each stretch of the page. */
  #marks: number[] = [];
  /** What each key leads to. */
  readonly #parents: string[] = [];

  constructor(writer: PdfWriter) {
    this.writer = writer;
    this.document = writer.reserve();
  }

  adopt(element: number): void {
    (this.isInFront ? this.#front : this.#body).push(element);
  }

  markFor(element: number): number {
    return this.#marks.push(element) - 1;
  }

  keyFor(parent: string): number {
    return this.#parents.push(parent) - 1;
  }

  /** Returns the page's key. */
  endPage(): number {
    const marks = this.writer.addPackedArray(this.#marks.map(reference).join(" "));
    this.#marks = [];
    return this.keyFor(reference(marks));
  }

  /** Writes the root, and returns its object. */
  write(): number {
    const { writer } = this;
    const root = writer.reserve();
    const kids = [...this.#front, ...this.#body].map(reference).join(" ");
    writer.addPacked(`/Type/StructElem/S/Document/P ${reference(root)}/K[${kids}]`, this.document);
    const parents = this.#parents.map((parent, key) => `${key} ${parent}`).join(" ");
    const index = writer.addPacked(`/Nums[${parents}]`);
    return writer.add(
      `/Type/StructTreeRoot/K ${reference(this.document)}/ParentTree ${reference(index)}` +
        `/ParentTreeNextKey ${this.#parents.length}`,
      root,
    );
  }
}
