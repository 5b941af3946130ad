import {
  type AnyFormatter,
  checkFormatter,
  checkOptions,
  checkOutput,
  type Layout,
  LAYOUT_OPTIONS,
  measureOf,
  type Page,
  runFormatter,
  suitedLayout,
} from "../../core/for_commands.ts";
import { UsageError } from "../command.ts";
import { systemPath } from "../io/paths.ts";
import { causeOf, messageOf } from "../io/system.ts";

/** The first line of an error, which for a syntax error is followed by a picture of the source. */
function firstLine(message: string): string {
  return message.replace(/\x1b\[[\d;]*m/g, "").trim().split("\n")[0];
}

/** A compiled program can translate TypeScript from Deno 2.8.2 on. */
function runsTypeScript(): boolean {
  return !Deno.build.standalone ||
    Deno.version.deno.localeCompare("2.8.2", "en", { numeric: true }) >= 0;
}

function fileUrl(path: string): string {
  const absolute = Deno.realPathSync(systemPath(path));
  const isWindows = Deno.build.os === "windows";
  const parts = absolute.split(isWindows ? "\\" : "/").map(encodeURIComponent);
  return `file://${isWindows ? "/" : ""}${parts.join("/").replace(/^(\w)%3A/, "$1:")}`;
}

/** Loads a module's default export as a formatter, whose failures then name the module. */
export async function loadPlugin(
  path: string,
  { onStrayError }: { onStrayError: (error: Error) => void },
): Promise<AnyFormatter> {
  // What Deno adds to a system error is kept, since it names the file that the plugin wanted.
  const failure = (error: unknown): Error => {
    const cause = firstLine(messageOf(error).replace(/ \(os error \d+\)/, ""));
    return new Error(`plugin ${path} failed: ${cause}`);
  };
  let plugin: AnyFormatter;
  try {
    const module = await import(fileUrl(path));
    if (!("default" in module)) throw new Error("it has no default export");
    plugin = checkFormatter(module.default);
  } catch (error) {
    const cause = firstLine(causeOf(error, path)).replace(/^invalid `format` .*?: /, "");
    const isUntranslated = error instanceof SyntaxError && /\.m?ts$/.test(path) &&
      !runsTypeScript();
    const advice = isUntranslated
      ? `; a binary built on Deno ${Deno.version.deno} loads only .js plugins`
      : "";
    throw new UsageError(`cannot load plugin ${path}: ${cause}${advice}`);
  }
  addEventListener("error", (event) => onStrayError(failure(event.error)));
  addEventListener("unhandledrejection", (event) => onStrayError(failure(event.reason)));

  const { name, description, defaults, options, showsHeadline, showsBands, isBinary } = plugin;
  return {
    name,
    description,
    defaults,
    options,
    showsHeadline,
    showsBands,
    isBinary,
    defaultsFor(options, given): Partial<Layout> {
      try {
        return checkOptions(plugin.defaultsFor?.(options, given) ?? {}, LAYOUT_OPTIONS);
      } catch (error) {
        throw failure(error);
      }
    },
    suit: plugin.suit &&
      ((opening, asked) =>
        suitedLayout(plugin, { opening, ...asked }).catch((error) => {
          throw failure(error);
        })),
    measure: (options, layout) =>
      measureOf(plugin, { options, layout }).catch((error) => {
        throw failure(error);
      }),
    async *render(pages, options, { warn }) {
      // The engine's errors pass through the plugin, which must neither be blamed nor hide them.
      const faults: unknown[] = [];
      async function* watched(): AsyncGenerator<Page> {
        try {
          yield* pages;
        } catch (error) {
          faults.push(error);
          throw error;
        }
      }
      try {
        for await (const piece of runFormatter(plugin, { pages: watched(), options, warn })) {
          yield checkOutput(piece);
        }
      } catch (error) {
        faults.push(failure(error));
      }
      if (faults.length > 0) throw faults[0];
    },
  };
}
