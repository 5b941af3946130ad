// The numbers that are printed on pages.

import type { Page } from "../../../core/mod.ts";

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export function roman(number: number): string {
  const [sign, value] = ROMAN.find(([, value]) => value <= number) ?? [];
  return value ? sign + roman(number - value) : "";
}

/** Numbers the pages of one source after another. */
export class Folios {
  /** Those of the first page, and of the latest. */
  first = 1;
  last = 0;
  readonly #runsOn: boolean;
  #offset = 0;
  #count = 0;

  /** If it `runsOn`, a source's numbers follow those of the one before. */
  constructor({ runsOn }: { runsOn: boolean }) {
    this.#runsOn = runsOn;
  }

  beginSource(): void {
    this.#offset = this.#runsOn ? this.last : 0;
  }

  /** The number of the next page, and whether that is the back of its sheet. */
  next(page: Page): { folio: string; isEven: boolean } {
    this.last = page.number + this.#offset;
    if (this.#count++ === 0) this.first = this.last;
    return { folio: String(this.last), isEven: (this.first + this.#count) % 2 === 1 };
  }

  /** Says that a page is left out, and takes no number. */
  skip(): void {
    this.#offset--;
  }
}
