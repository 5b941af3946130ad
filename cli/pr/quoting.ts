// How GNU's messages show what the user typed.

import { environment } from "../io/system.ts";

/** The locale for one category, such as `LC_TIME`, as the environment sets it. */
export function localeOf(category: string): string {
  return environment("LC_ALL") || environment(category) || environment("LANG") || "C";
}

/** A value, in the quotation marks of the locale. */
export function quoteValue(text: string): string {
  return /utf-?8/i.test(localeOf("LC_CTYPE")) ? `‘${text}’` : `'${text}'`;
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** A file's name, in a form that could be typed to a shell. */
export function quoteName(name: string): string {
  if (!/^$|^[#~]|[\x00-\x20\x7f!"$&'()*:;<=>?[\\^`|]/.test(name)) return name;
  if (name.includes("'") && !/[\x00-\x1f\x7f!"$&()*;<=>?[\\^`|]/.test(name)) return `"${name}"`;
  const escape = (control: string): string =>
    ESCAPES[control] ?? `\\${control.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `'${name.replaceAll("'", "'\\''")}'`
    .replace(/[\x00-\x1f\x7f]+/g, (controls) => `'$'${[...controls].map(escape).join("")}''`)
    .replace(/(?<=\$'[^']+')''$/, "");
}
