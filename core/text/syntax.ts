/**
 * The kinds of thing in source code, each with its colour on paper and its parameter for a terminal.
 * The first has a contrast of over 5 to 1 with white, and so prints well in grey too. The second is
 * one of the basic colours, which a terminal's own theme suits to its background.
 */
export const SYNTAX = {
  plain: { color: undefined, parameter: 39 },
  comment: { color: "#5f6b76", parameter: 90 },
  keyword: { color: "#9c1a6b", parameter: 35 },
  string: { color: "#17692f", parameter: 32 },
  constant: { color: "#9a4a00", parameter: 33 },
  name: { color: "#1c4bb0", parameter: 34 },
  type: { color: "#0a6670", parameter: 36 },
  deleted: { color: "#b3201c", parameter: 31 },
} as const;

export type Syntax = keyof typeof SYNTAX;
