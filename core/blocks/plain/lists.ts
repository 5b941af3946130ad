import { displayWidth } from "../../text/ruler.ts";
import { PROSE, type Shape } from "../shape.ts";
import { noteIndent } from "./indents.ts";
import { type Line, without } from "./line.ts";
import { isDeliberateEnd } from "./line_ends.ts";
import type { Memory, Stanza } from "./stanza.ts";
import { tagOf } from "./tags.ts";

const BULLET = "[-*+•◦▪‣·]|o(?= {2})";
const NUMBER = "\\d{1,3}\\)|(?:\\d{1,3}\\.){1,4}|\\(?[a-zа-я]\\)|\\((?:\\d{1,3}|[ivx]{2,4})\\)";
/** A short flag with its explanation beside it, as in a manual page. */
const FLAG = "--?\\w{1,3}(?= {3})";
const MARKER = new RegExp(`^(${BULLET}|${NUMBER}|${FLAG})[ \\t]+(?=\\S)`);
const BULLET_OR_ONE = /^([-*•◦▪‣]|0*[01][.)]|(\d+\.)+1\.)$/;

/** A number or a letter may belong to a wrapped sentence, so only a 1 or a bullet interrupts one. */
export function startsItem({ bare, tag }: Line, { isInList }: { isInList: boolean }): boolean {
  if (tag) return true;
  const marker = MARKER.exec(bare)?.[1];
  return marker !== undefined && (isInList || BULLET_OR_ONE.test(marker));
}

/** Where a list item's text starts, if a line starts an item. */
export function textColumnOf({ bare, indent, tag }: Line): number | undefined {
  const whole = tag ?? MARKER.exec(bare)?.[0];
  return whole === undefined ? undefined : indent + whole.length;
}

/** Sets a list item, with the lines up to `findEnd()` that go on with it. It is a `Rule` otherwise. */
export function setItem(stanza: Stanza, at: number, findEnd: () => number): number {
  const { lines, setter, memory } = stanza;
  const line = lines[at];
  const tag = line.tag ?? tagOf(line, lines[at + 1]);
  const whole = tag ?? MARKER.exec(line.bare)?.[0];
  if (
    !whole || at === 0 && stanza.goesOn && !startsItem(line, { isInList: memory.items.length > 0 })
  ) return at;

  memory.tagColumn = tag ? line.indent + tag.length : undefined;
  const end = findEnd();
  const next = at + 1 < end ? lines[at + 1] : undefined;
  const firstPrefix = whole.trimEnd() + (tag ? "  " : " ");
  const restPrefix = " ".repeat(displayWidth(firstPrefix));
  const indent = indentOfItem(memory, line);
  // Some lists hang their text under its first word, and some only a little way in.
  const column = Math.min(
    line.indent + whole.length,
    next && next.indent > line.indent ? next.indent : Infinity,
  );
  memory.items = memory.items.filter((item) => item.column <= line.indent);
  memory.items.push({ start: line.indent, column, indent, prefix: restPrefix });

  const shape: Shape = { ...PROSE, role: "item", indent, firstPrefix, restPrefix };
  setter.openItem(whole.trimEnd());
  setter.begin(line, { shape, text: without(line.text, { first: whole.length }) });
  const run = lines.slice(at, end);
  for (let index = 1; index < run.length; index++) {
    if (!isDeliberateEnd(stanza, { run, index })) setter.join(run[index]);
    else if (run[index].indent < column) return at + index;
    else setter.begin(run[index], { shape: { ...shape, firstPrefix: restPrefix } });
  }
  return end;
}

/** An item inside another starts under that one's text. Any other is indented as prose is. */
function indentOfItem(memory: Memory, line: Line): number {
  const parent = memory.items.findLast(({ column }) => column <= line.indent);
  if (parent) return parent.indent + parent.prefix.length;
  return noteIndent(memory, line);
}

/** The shape of a later paragraph of a list item, if a line is indented as one. Else the list ends. */
export function laterParagraph(memory: Memory, line: Line): Shape | undefined {
  if (memory.items.length === 0) return undefined;
  memory.items = memory.items.filter(({ column }) => column <= line.indent + 1 && line.indent > 0);
  const item = memory.items.at(-1);
  return item &&
    {
      ...PROSE,
      role: "item",
      indent: item.indent,
      firstPrefix: item.prefix,
      restPrefix: item.prefix,
    };
}
