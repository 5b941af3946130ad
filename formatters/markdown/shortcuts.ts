/** The sign of an e-mail address or `@name`, of `#12`, and of `:smile:`. */
const SHORTCUT = /@(?=\\?\w)|#(?=\d)|:(?=(?:[a-z](?:[\w+-]|\\_){0,40}|[-+]1):)/g;

/**
 * GitHub looks for its shortcuts in the parsed text, where no backslash or entity is left to stop
 * it. An empty comment divides that text, and does not show.
 */
export function withoutShortcuts(escaped: string): string {
  return escaped.replace(SHORTCUT, "$&<!-- -->");
}
