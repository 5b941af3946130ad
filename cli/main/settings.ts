// The engine's settings for a request: its layout, suited to the screen and to its format.

import { defaultLayout, type Layout, type Settings, settle } from "../../core/for_commands.ts";
import { UsageError } from "../command.ts";
import type { Run } from "../run.ts";
import { SCREEN_FORMATS } from "./format.ts";
import type { Request } from "./request.ts";

const HINTS = {
  markdown: "the text looks like Markdown; --paragraphs markdown would read it as that",
  hardWrapped: "the text looks hard-wrapped; --paragraphs blank would rejoin its lines",
};

export async function settingsOf(
  request: Request,
  { run, paths }: { run: Run; paths: string[] },
): Promise<Settings> {
  const { formatter, options } = request;
  const layout = await layoutOf(request, paths.length);
  const defaults = defaultLayout(formatter, { options, given: layout });
  const settings = settle(layout, { defaults, sources: paths.length, warn: run.warn });
  if (settings.layout.merge && paths.indexOf("-") !== paths.lastIndexOf("-")) {
    throw new UsageError("--merge can read standard input for only one column");
  }
  const { paragraphs, reflow } = settings.layout;
  const mayHint = paragraphs === "line" || paragraphs === "auto" && !reflow;
  if (mayHint && !layout.paragraphs && !run.reporter.isQuiet) {
    let isFirst = true;
    settings.onHint = (hint): void => {
      if (isFirst) run.reporter.note(HINTS[hint]);
      isFirst = false;
    };
  }
  return settings;
}

async function layoutOf(
  { format, formatter, options, layout, flags }: Request,
  sources: number,
): Promise<Partial<Layout>> {
  if (layout.pack && (flags.fit || SCREEN_FORMATS.includes(format))) {
    layout = (await import("./fit.ts")).packToScreen(layout);
  }
  if (!flags.fit) return layout;
  return (await import("./fit.ts")).fitToScreen(layout, {
    format,
    defaults: formatter.defaults ?? {},
    hasFooter: options.footer !== undefined,
    sources,
  });
}
