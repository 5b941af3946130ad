// Colours that were chosen for a dark terminal have to be read on white paper.

import type { StyledRun } from "../../../core/mod.ts";
import { channelsOf } from "../file/syntax.ts";
import { BLACK } from "./frame.ts";

const WHITE = "#ffffff";
const LINK = "#0b4a9e";
/** WCAG's ratio of contrast: the least that is left alone on paper, and what a lesser one is raised to. */
const FAINT = 2.3;
const CLEAR = 4.5;
const STEPS = 10;

/** A listing asks for the same few again and again. */
const known = new Map<string, string>();
const MOST_KNOWN = 1000;

/** The colour of a run's text: its own, made darker or lighter if it could not be seen. */
export function colourOf({ color, background, link }: StyledRun): string {
  const own = color ?? (link ? LINK : BLACK);
  if (!color && !background) return own;
  const key = own + background;
  if (known.size === MOST_KNOWN) known.clear();
  if (!known.has(key)) known.set(key, legible(own, background ?? WHITE));
  return known.get(key)!;
}

function legible(own: string, background: string): string {
  const behind = luminanceOf(channelsOf(background));
  const contrastOf = (channels: number[]): number => {
    const luminance = luminanceOf(channels);
    return (Math.max(luminance, behind) + 0.05) / (Math.min(luminance, behind) + 0.05);
  };
  const channels = channelsOf(own);
  if (contrastOf(channels) >= (background === WHITE ? FAINT : CLEAR)) return own;
  const goal = contrastOf(channelsOf(BLACK)) > contrastOf(channelsOf(WHITE)) ? 0 : 255;
  let mixed = channels;
  for (let step = 1; step <= STEPS && contrastOf(mixed) < CLEAR; step++) {
    mixed = channels.map((value) => Math.round(value + (goal - value) * step / STEPS));
  }
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function luminanceOf(channels: number[]): number {
  const [red, green, blue] = channels.map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
