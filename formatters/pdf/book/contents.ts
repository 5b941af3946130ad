import type { Heading } from "../page/headings.ts";

/** A heading that the contents list. */
export interface Listed {
  heading: Heading;
  depth: number;
}

/**
 * The chapters, and the sections right below them. A text without chapters has its two highest
 * levels listed, but not its title.
 */
export function listedOf(headings: readonly Heading[]): Listed[] {
  const named = headings.filter(({ title, isNested }) => title !== "" && !isNested);
  if (!named.some(({ isChapter }) => isChapter)) {
    const own = named.filter(({ isHeadline }) => !isHeadline);
    const highest = own.reduce((least, { level }) => Math.min(least, level), Infinity);
    return own.map((heading) => ({ heading, depth: heading.level - highest }))
      .filter(({ depth }) => depth <= 1);
  }
  let level = NaN;
  return named.flatMap((heading) => {
    if (heading.isChapter) level = heading.level;
    return heading.isChapter || heading.level === level + 1
      ? { heading, depth: heading.level - level }
      : [];
  });
}
