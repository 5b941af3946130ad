import { type Command, flagsOf } from "./command.ts";

/** The flag that a misspelt one was probably meant to be. */
export function suggestFlag(typed: string, command: Command): string | undefined {
  const bare = (name: string): string => name.replace(/^-+/, "").toLowerCase();
  const word = bare(typed);
  let best: string | undefined;
  let least = Math.min(3, Math.floor(word.length / 3)) + 0.6;
  for (const name of Object.values(flagsOf(command)).flatMap((flag) => flag.names)) {
    if (name.length <= 2) continue;
    const full = bare(name);
    const isCut = word.length > 2 && full.startsWith(word);
    const guess = isCut ? 0.9 : word.length > 2 && word.startsWith(full) ? 1.5 : Infinity;
    const distance = Math.min(editDistance(word, full), guess);
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

/** The fewest letters to insert, delete, replace or swap to make one word the other. */
function editDistance(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= Math.min(a.length, 64); i++) {
    table.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table.at(-1)![b.length];
}
