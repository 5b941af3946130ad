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
  listing: { paragraphs: "verbatim", number: true, hang: true, width: 80, align: "left" },
};

/** Some fields of a layout, on top of those that their presets stand for. */
export function withPresets(fields: Partial<Layout>): Partial<Layout> {
  const chosen = Object.entries(PRESETS).filter(([name]) => fields[name as keyof Layout]);
  const preset: Partial<Layout> = Object.assign({}, ...chosen.map(([, preset]) => preset));
  // A page's width that is given is shared among the columns, whatever width a preset has for them.
  if (fields.pageWidth !== undefined) delete preset.width;
  return { ...preset, ...fields };
}
