// Stretches that are copied from a sign to their end, blank lines and all.

import { DIFF_START, type Fence as AnyFence } from "../plain/fences.ts";
import { SIGN_FIRST } from "./clues.ts";
import type { Line } from "./line.ts";

type Fence = AnyFence<Line>;

const until = (last: RegExp): Fence => ({ text }) => last.test(text) ? "last" : "inside";
const before = (next: RegExp): Fence => ({ text }) => next.test(text) ? "after" : "inside";

const DIFF_LINE = /^([-+@\\ ]|(diff|index|new|old|deleted|similarity|rename|copy|Binary) |\r?$)/;
const YAML_LINE = /^([\w"'.-]+ ?[:=]|[-#\s[]|$)/;
const SIGNATURE = /^[> ]*-- ?\r?$/;
const MAY_OPEN = /^[-+`~$<@\\d]/;

/** Follows a text from line to line, and knows whether it is in such a stretch. */
export class Fences {
  #open: Fence | undefined;

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  /** Whether a line is fenced in. `isFirst` says that no text comes just before it. */
  holds(line: Line, { isFirst }: { isFirst: boolean }): boolean {
    const outcome = this.#open?.(line) ?? "after";
    if (outcome === "last") this.#open = undefined;
    if (outcome !== "after") return true;
    this.#open = (hasSign(line.prefix) ? openedByPrefix(line) : undefined) ??
      (mayOpen(line) ? openedByText(line, { isFirst }) : undefined);
    return this.#open !== undefined;
  }
}

/** Each sign that opens a fence is an odd character, or has a dash first in some word. */
function mayOpen({ text, clues }: Line): boolean {
  return (clues & SIGN_FIRST) !== 0 && MAY_OPEN.test(text);
}

function hasSign(prefix: string): boolean {
  return prefix !== "" && prefix.trim() !== "";
}

function openedByPrefix({ raw, prefix }: Line): Fence | undefined {
  const untilBlank: Fence = ({ text }) => text === "" ? "after" : "inside";
  // Three of a quote's signs are an interpreter's prompt, unless they start the line.
  if (/[^>] *>>> $/.test(prefix)) return untilBlank;
  if (!SIGNATURE.test(raw)) return undefined;
  // Two dashes are also a blank line of some languages' comments.
  return (line) => line.prefix.startsWith(prefix.trimEnd()) ? "after" : untilBlank(line);
}

function openedByText(
  { raw, text, number }: Line,
  { isFirst }: { isFirst: boolean },
): Fence | undefined {
  if (number === 1 && /^(---|\+\+\+)$/.test(text)) {
    return (line) => line.text === text ? "last" : YAML_LINE.test(line.raw) ? "inside" : "after";
  }
  if (DIFF_START.test(raw)) {
    return (line) => DIFF_LINE.test(line.raw) ? "inside" : "after";
  }
  // Tildes may as well be an underline or a rule.
  const [, sign] = /^(?:[-+] +)?(`{3,})[^`]*$/.exec(text) ??
    (isFirst && /^(~~~)(?!~)/.exec(text) || []);
  if (sign) return until(new RegExp(`^${sign}+$`));
  if (text === "$$") return until(/\$\$$/);
  if (text.startsWith("<!--") && !text.includes("-->")) return until(/-->/);
  const [, tag] = /^<(pre|code|script|style)\b(?!.*<\/\1>)/.exec(text) ?? [];
  if (tag) return until(new RegExp(`</${tag}>`));
  if (/^[@\\](code|verbatim)\b(?!.*end\1)/.test(text)) {
    return until(/[@\\]end(code|verbatim)|\*\/$/);
  }
  if (/^\\begin\{(?!document)\w+\*?\}(?!.*\\end)/.test(text)) return until(/\\end\{/);
  return /^@examples?\b/.test(text) ? before(/^@[a-z]|\*\/$/) : undefined;
}
