// Patterns of single characters that may repeat, matched in linear time. A `RegExp` would backtrack.

/** One place in a pattern. */
export interface Step {
  /** Whether a character may stand here. Without this, the step takes no character. */
  accepts?(codePoint: number): boolean;
  /** Whether it takes any number of characters, none included. */
  repeats?: boolean;
  /** How many steps after it may be left out, all together. */
  skips?: number;
}

export const ANYTHING: Step = { accepts: () => true, repeats: true };

export function exactly(character: string): Step {
  const wanted = character.codePointAt(0);
  return { accepts: (codePoint) => codePoint === wanted };
}

/** Whether steps match a whole text. All ways through them are followed at once. */
export function matchesWhole(steps: readonly Step[], text: string): boolean {
  let reached = new Uint8Array(steps.length + 1);
  let next = new Uint8Array(steps.length + 1);
  reached[0] = 1;
  passOptionalSteps(steps, reached);
  for (const character of text) {
    if (!reached.includes(1)) return false;
    const codePoint = character.codePointAt(0)!;
    next.fill(0);
    for (let at = 0; at < steps.length; at++) {
      if (reached[at] && steps[at].accepts?.(codePoint)) next[steps[at].repeats ? at : at + 1] = 1;
    }
    passOptionalSteps(steps, next);
    [reached, next] = [next, reached];
  }
  return reached[steps.length] === 1;
}

function passOptionalSteps(steps: readonly Step[], reached: Uint8Array): void {
  for (let at = 0; at < steps.length; at++) {
    if (!reached[at]) continue;
    const { accepts, repeats, skips } = steps[at];
    if (repeats || !accepts) reached[at + 1] = 1;
    if (skips) reached[at + 1 + skips] = 1;
  }
}
