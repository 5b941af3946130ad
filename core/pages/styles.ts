import { hasOnlyMarks, lastMarkIn, MARKS, marksAsEscapes, NO_MARK } from "../text/marks.ts";
import { Style } from "../text/style.ts";

/** Keeps styles within their rows: what is open at a row's end is closed, and opened on the next. */
export class RowStyles {
  readonly #style = new Style();
  #mark = NO_MARK;

  get isOpen(): boolean {
    return !this.#style.isPlain || this.#mark !== NO_MARK;
  }

  /** A row's text with its styles contained. They end with their paragraph. */
  contain(text: string, { endsParagraph }: { endsParagraph: boolean }): string {
    const style = this.#style;
    const opened = style.opening + (this.#mark === NO_MARK ? "" : this.#mark) + text;
    if (!hasOnlyMarks(text)) style.read(text);
    this.#mark = lastMarkIn(text) ?? this.#mark;
    const closed = opened + style.closing;
    if (endsParagraph) {
      style.clear();
      this.#mark = NO_MARK;
    }
    return closed;
  }
}

/** A text without Paperize's own marks: as a terminal's escapes if it `isColoured`, or else gone. */
export function unmarked(text: string, { isColoured }: { isColoured: boolean }): string {
  return isColoured ? marksAsEscapes(text) : text.replace(MARKS, "");
}
