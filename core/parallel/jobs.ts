// The messages between the main thread and a worker. Each job gets one result, in order.

import type { Remark } from "../errors.ts";
import type { Mode } from "../rows/read_items.ts";
import type { Settings } from "../settings.ts";
import type { Packed } from "./packing.ts";

/** The part of the settings that can be sent. */
type PlainSettings = Pick<Settings, "layout" | "textWidths" | "height">;

export function plainSettings({ layout, textWidths, height }: Settings): PlainSettings {
  return { layout: { ...layout, parallel: false }, textWidths, height };
}

/** Whole paragraphs, to be broken into rows. */
export interface BreakJob {
  kind: "break";
  text: Uint8Array<ArrayBuffer>;
  settings: PlainSettings;
  mode: Mode;
}

export interface BreakResult {
  packed: Packed;
  /** How many line ends the text had. */
  lines: number;
}

/** The next bytes of a source, to be made into pages. No bytes mean the end. */
export interface PageJob {
  kind: "page";
  text: Uint8Array<ArrayBuffer>;
  settings: PlainSettings;
  name: string;
}

export interface PageResult {
  packed: Packed;
  warnings: Remark[];
  isHardWrapped: boolean;
  /** Whether these are the last pages. */
  isDone: boolean;
  /** Why the input could not be laid out any further. */
  fault?: Remark;
}

/** What a worker sends, in place of a result, when it cannot go on. */
export interface Failure {
  failure: string;
}

export type Job = BreakJob | PageJob;
export type ResultOf<J extends Job> = J extends BreakJob ? BreakResult : PageResult;
