/** JSON allows these raw, but some readers end a line at them, and terminals obey others. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;

export function stringify(value: unknown): string {
  return JSON.stringify(value)
    .replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
