// Compares the names of fonts, as people type them.

const MOST_NAMES = 3;
/** A name that shares less than this with another is not worth offering. */
const LEAST_LIKENESS = 0.25;

/** A name without what people leave out or write differently: case, spaces and hyphens. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** The few names that are most like one, the likest first. */
export function nearestNames(name: string, names: string[]): string[] {
  const own = pairsOf(name);
  const likenessOf = (other: Set<string>): number =>
    2 * own.intersection(other).size / (own.size + other.size);
  return [...new Set(names)].map((other) => ({ other, likeness: likenessOf(pairsOf(other)) }))
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((one, another) => another.likeness - one.likeness)
    .slice(0, MOST_NAMES)
    .map(({ other }) => other);
}

/** Its pairs of letters. A slip changes few of them, and so does a word that is left out. */
function pairsOf(name: string): Set<string> {
  const text = ` ${plainName(name)} `;
  return new Set(Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2)));
}
