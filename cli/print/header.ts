import { formatDate } from "../../formatters/shared/dates/date.ts";
import { printable } from "../../formatters/shared/pr_header.ts";
import { environment } from "../io/system.ts";
import type { Document } from "./documents.ts";

/** A time as Multics writes it, to a tenth of a minute: `02/20/85  1423.5`, then `est Wed`. */
async function multicsTime(date: Date, { hasZone }: { hasZone: boolean }): Promise<string> {
  if (Number.isNaN(date.getTime())) return "";
  const tenths = Math.floor(date.getUTCSeconds() / 6);
  const format = `%m/%d/%y  %H%M.${tenths}${hasZone ? " %#Z %a" : ""}`;
  return await formatDate(date, format, { tz: environment("TZ") });
}

/** What comes before a document's first line. */
export async function headerOf({ source, archived }: Document): Promise<string> {
  const time = typeof archived === "string"
    ? archived
    : await multicsTime(archived ?? new Date(), { hasZone: !archived });
  const line = `\n\t\t${printable(source.name || "user_input")}\t${printable(time)}\n\n`;
  return archived === undefined ? `${line}\n` : line;
}
