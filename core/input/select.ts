import type { Layout } from "../options/layout.ts";
import { matcher, readRange } from "../options/notations.ts";
import { ByteWriter, find, LF, type Span, textOf } from "../text/bytes.ts";
import { expandTabs, sliceCells } from "../text/cells.ts";
import { stripEscapes } from "../text/escapes.ts";
import { checkLineLength } from "./line_limit.ts";
import type { LineNumbers } from "./line_numbers.ts";

type Test = (line: string) => boolean;

export type Selection = Pick<Layout, "from" | "to" | "for" | "last" | "match" | "exclude" | "cut">;

interface SelectOptions {
  selection: Selection;
  /** Is told which lines are selected. */
  numbers: LineNumbers;
  /** Is told if the text ends before the line that `from` names. */
  onNoStart?(): void;
}

/** Passes on the selected lines of a text, and stops reading once there can be no more. */
export async function* select(
  text: AsyncIterable<Uint8Array>,
  { selection, numbers, onNoStart }: SelectOptions,
): AsyncGenerator<Uint8Array> {
  const selector = new Selector(selection, numbers);
  for await (const chunk of text) {
    yield selector.push(chunk);
    if (selector.isComplete) break;
  }
  yield* selector.end();
  if (selection.from !== undefined && !selector.hasStarted) onNoStart?.();
}

function testsOf(patterns: Layout["match"]): Test[] {
  return [patterns ?? []].flat().map(matcher);
}

/** Applies, in this order: `from` or `last`, `to`, `match`, `exclude`, `for` and `cut`. */
class Selector {
  isComplete = false;
  hasStarted = false;
  readonly #from: number | Test;
  readonly #to: number | Test;
  readonly #match: Test[];
  readonly #exclude: Test[];
  readonly #cut: [number, number] | undefined;
  readonly #last: number | undefined;
  readonly #numbers: LineNumbers;
  /** Whether a pattern is in use, which needs each line as a string. */
  readonly #readsText: boolean;
  readonly #in = new ByteWriter();
  readonly #scratch = new ByteWriter();
  readonly #out = new ByteWriter();
  /** For `last`: a ring of the latest lines. */
  readonly #tail: Span[] = [];
  readonly #tailText = new ByteWriter();
  #wanted: number;
  #line = 0;
  /** Whether a line whose start was handled without waiting for its end is selected. */
  #openLine: boolean | undefined;
  #isLastLine = false;

  constructor(selection: Selection, numbers: LineNumbers) {
    const { from = 1, to = Infinity } = selection;
    this.#from = typeof from === "number" ? from : matcher(from);
    this.#to = typeof to === "number" ? to : matcher(to);
    this.#match = testsOf(selection.match);
    this.#exclude = testsOf(selection.exclude);
    this.#cut = selection.cut === undefined ? undefined : readRange(selection.cut);
    this.#last = selection.last;
    this.#wanted = selection.for ?? Infinity;
    this.#numbers = numbers;
    this.#readsText = typeof from !== "number" || typeof to !== "number" ||
      this.#match.length + this.#exclude.length > 0;
  }

  push(chunk: Uint8Array): Uint8Array {
    const input = this.#in;
    const searched = input.length;
    input.append(chunk);
    const { slab, end } = input;
    for (let at = input.start + searched; !this.isComplete && input.start < end;) {
      const stop = find(slab.bytes, LF, at, end);
      // Numbers alone select a line by its start, so it may be of any length.
      if (stop === end && (this.#readsText || this.#cut || this.#last)) {
        checkLineLength(input.length, this.#line + 1);
        break;
      }
      this.#take({ slab, start: input.start, end: stop }, stop < end);
      at = Math.min(stop + 1, end);
      input.start = at;
    }
    return this.#out.take();
  }

  *end(): Generator<Uint8Array> {
    if (!this.isComplete && this.#in.length > 0) this.#take(this.#in, false);
    const tail = this.#tail;
    for (let number = this.#line - tail.length + 1; tail.length && number <= this.#line; number++) {
      const line = tail[(number - 1) % this.#last!];
      if (this.#wanted > 0 && this.#passes(this.#textOf(line), number)) this.#write(line, true);
      if (this.#out.length > 1 << 15) yield this.#out.take();
    }
    yield this.#out.take();
  }

  #take(line: Span, isWhole: boolean): void {
    const isSelected = this.#openLine ?? this.#selects(line);
    if (isSelected) this.#write(line, isWhole);
    this.#openLine = isWhole ? undefined : isSelected;
    this.isComplete = isWhole && (this.#isLastLine || this.#wanted === 0);
  }

  #selects(line: Span): boolean {
    const number = ++this.#line;
    const text = this.#textOf(line);
    const from = this.#from;
    const to = this.#to;
    this.#isLastLine = typeof to === "number" ? number >= to : this.hasStarted && to(text);
    this.hasStarted ||= typeof from === "number" ? number >= from : from(text);
    if (this.#last === undefined) return this.hasStarted && this.#passes(text, number);
    // A copy, since the line's own slab would keep a whole chunk alive.
    this.#tailText.copy(line.slab, line.start, line.end);
    this.#tail[(number - 1) % this.#last] = this.#tailText.finish();
    return false;
  }

  #textOf(line: Span): string {
    return this.#readsText ? stripEscapes(textOf(line)) : "";
  }

  #passes(text: string, number: number): boolean {
    if (this.#match.length > 0 && !this.#match.some((test) => test(text))) return false;
    if (this.#exclude.some((test) => test(text))) return false;
    this.#numbers.add(number);
    this.#wanted--;
    return true;
  }

  #write(line: Span, isWhole: boolean): void {
    if (this.#cut) {
      expandTabs(this.#scratch, line);
      sliceCells(
        this.#out,
        this.#scratch.finish(),
        this.#cut,
      );
    } else this.#out.copy(line.slab, line.start, line.end);
    // A line that `cut` left empty is still a line.
    if (isWhole || this.#cut) this.#out.byte(LF);
  }
}
