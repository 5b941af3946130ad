// What the Markdown and HTML formats share: making users' text safe to put in a document.

import { stripEscapes } from "../../core/mod.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const CONTROLS = /[\x00-\x09\x0b-\x1f\x7f-\x9f]/g;

/** Text without terminal escapes and control characters, which have no width and no place here. */
export function visible(text: string): string {
  return stripEscapes(text).replace(CONTROLS, "");
}

/** A text as the content of an HTML element. */
export function escapeHtml(text: string): string {
  if (!/[^ !#-%'-;=?-~]/.test(text)) return text;
  return visible(text).replace(/[&<>"]/g, (special) => ENTITIES[special]);
}
