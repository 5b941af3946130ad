// Runs are flat, and markup nests. This turns the one into the other.

import type { StyledRun } from "../../core/mod.ts";
import { type SpanStyle, STYLES } from "../shared/elements/inline.ts";
import { groupsOf } from "../shared/groups.ts";

/** Text, a picture, or a span in some style. No span starts or ends with a blank. */
export type Inline = string | Picture | Span;

export interface Picture {
  image: string;
  text: string;
}

export interface Span {
  style: SpanStyle;
  /** For a link. */
  address?: string;
  children: Inline[];
}

export function hasMarkup(run: StyledRun): boolean {
  return run.image !== undefined || STYLES.some((style) => run[style]);
}

export function inlinesOf(runs: readonly StyledRun[]): Inline[] {
  if (!runs.some(hasMarkup)) return [runs.map(({ text }) => text).join("")];
  return nest(runs.flatMap(withBlanksApart), 0);
}

function withBlanksApart(run: StyledRun): StyledRun[] {
  const { text, image } = run;
  if (image !== undefined) return [{ ...run, code: false }];
  const start = text.length - text.trimStart().length;
  const end = Math.max(start, text.trimEnd().length);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)]
    .filter((part) => part !== "").map((part) => ({ ...run, text: part }));
}

function nest(runs: StyledRun[], depth: number): Inline[] {
  const inlines: Inline[] = [];
  function add(inline: Inline): void {
    const last = inlines.at(-1);
    if (typeof inline === "string" && typeof last === "string") {
      inlines[inlines.length - 1] = last + inline;
    } else inlines.push(inline);
  }
  if (depth === STYLES.length) {
    for (const { text, image } of runs) add(image === undefined ? text : { image, text });
    return inlines;
  }
  const style = STYLES[depth];
  for (const group of groupsOf(runs, (last, next) => last[style] === next[style])) {
    const first = group.findIndex(isVisible);
    if (!group[0][style] || first < 0) {
      nest(group, first < 0 ? STYLES.length : depth + 1).forEach(add);
      continue;
    }
    const end = group.findLastIndex(isVisible) + 1;
    const address = style === "link" ? group[0].link : undefined;
    for (const { text } of group.slice(0, first)) add(text);
    add({ style, address, children: nest(group.slice(first, end), depth + 1) });
    for (const { text } of group.slice(end)) add(text);
  }
  return inlines;
}

function isVisible({ text, image }: StyledRun): boolean {
  return image !== undefined || text.trim() !== "";
}
