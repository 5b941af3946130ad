/** Seeded choices, for tests that drive another program and so cannot use fast-check's shrinking. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = state + 0x6d2b79f5 | 0;
    let mixed = Math.imul(state ^ state >>> 15, state | 1);
    mixed ^= mixed + Math.imul(mixed ^ mixed >>> 7, mixed | 61);
    return ((mixed ^ mixed >>> 14) >>> 0) / 2 ** 32;
  };
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    int,
    chance: (share) => next() < share,
    pick: (choices) => choices[int(0, choices.length - 1)],
    list: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
  };
}

/** `TEST_SCALE=100` makes every seeded test a hundred times longer, and `TEST_SEED` varies them. */
export const SEED = Number(Deno.env.get("TEST_SEED") ?? 1);

export function runs(usual) {
  return Math.ceil(usual * Number(Deno.env.get("TEST_SCALE") ?? 1));
}

/** The parameters of a fast-check property. */
export function seeded(usual) {
  return { seed: SEED, numRuns: runs(usual) };
}
