import type { Page } from "../../../core/mod.ts";
import { isHeadline } from "../../shared/bands.ts";
import { groupsOf } from "../../shared/groups.ts";
import { wordsOf } from "../page/headings.ts";

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** If a title page can take the place of a page's headline: the lines that that has below the title. */
export function linesUnder(title: string, { headline = [] }: Page): string[] | undefined {
  const own = wordsOf(headline.filter(({ role }) => role === "heading"));
  const hasMore = headline.some(({ runs }) =>
    runs?.some((run) => run.image || run.picture || run.link || run.note)
  );
  if (own === "" || hasMore || lettersOf(own) !== lettersOf(title)) return undefined;
  const rest = headline.filter(({ role }) => role !== "heading");
  return Array.from(groupsOf(rest, (last) => !last.endsParagraph), wordsOf).filter(Boolean);
}

/** The lines of a title page below its title: the text's own, and what those do not say. */
export function creditsOf(
  own: string[],
  { author, date }: { author: string; date: string },
): string[] {
  const said = lettersOf(own.join(""));
  return [...[author, date].filter((text) => !said.includes(lettersOf(text))), ...own];
}

/** A page without its headline. It is left out if it has nothing else. */
export function withoutHeadline(page: Page): Page | undefined {
  const bands = page.bands!.filter((band) => !isHeadline(band, page));
  const hasText = bands.some(({ columns }) => columns.some(({ rows }) => rows.length > 0));
  return hasText ? { ...page, bands } : undefined;
}
