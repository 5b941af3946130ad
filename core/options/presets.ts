import type { Layout } from "./layout.ts";

/** The fields that each preset stands for. Any of them can be overruled. */
export const PRESETS: Partial<Record<keyof Layout, Partial<Layout>>> = {
  typeset: {
    paragraphs: "auto",
    align: "justify",
    break: "optimal",
    hyphenate: true,
    keep: 2,
    balance: true,
  },
};

/** Some fields of a layout, on top of those that their presets stand for. */
export function withPresets(fields: Partial<Layout>): Partial<Layout> {
  const chosen = Object.entries(PRESETS).filter(([name]) => fields[name as keyof Layout]);
  return Object.assign({}, ...chosen.map(([, preset]) => preset), fields);
}
