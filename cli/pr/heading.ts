import type { Source } from "../../core/for_drop_ins.ts";
import { formatDate, ISO_FORMAT } from "../../formatters/shared/dates/date.ts";
import { printable } from "../../formatters/shared/pr_header.ts";
import { UsageError } from "../command.ts";
import { environment } from "../io/system.ts";
import type { Heading } from "./printer.ts";
import { localeOf, quoteValue } from "./quoting.ts";
import type { Request } from "./request.ts";

const POSIX_FORMAT = "%b %e %H:%M %Y";

/** The BCP 47 tag for a locale such as `de_DE.UTF-8`. English needs none, and null is no locale. */
function tagOf(locale: string): string | undefined | null {
  if (/^(C|POSIX|en)($|[._])/.test(locale)) return undefined;
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(
      locale.replace(/[.@].*/, "").replace("_", "-"),
    )[0] ?? null;
  } catch {
    return null;
  }
}

export function checkLocale({ locale }: Request): void {
  if (locale && tagOf(locale) === null) {
    throw new UsageError(`unknown locale ${quoteValue(locale)}`);
  }
}

/** Standard input and merged files have no name, and take the present time. */
export async function headingOf(
  { name, modified = new Date() }: Omit<Source, "text">,
  request: Request,
): Promise<Heading> {
  const locale = request.locale || localeOf("LC_TIME");
  const isPosix = request.has.has("bsd") ||
    environment("POSIXLY_CORRECT") !== undefined && /^(C|POSIX)$/.test(locale);
  const format = request.dateFormat ?? (isPosix ? POSIX_FORMAT : ISO_FORMAT);
  const date = await formatDate(modified, format, {
    tz: environment("TZ"),
    locale: format === ISO_FORMAT ? undefined : tagOf(locale) ?? undefined,
  });
  return { date, title: request.header ?? printable(name) };
}
