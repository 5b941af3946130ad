import type { Token } from "../../libraries/refractor.ts";
import type { Syntax } from "../../text/syntax.ts";

/** The grammars' names for each kind. */
const NAMES: Record<Syntax, string> = {
  plain: "interpolation script style",
  comment: "comment prolog doctype cdata shebang hashbang",
  keyword: "keyword atrule rule important directive directive-hash instruction tag",
  string: "string char regex attr-value url inserted",
  constant: "number boolean constant symbol null entity variable",
  name: "function function-definition property key attr-name selector target coord",
  type: "class-name builtin annotation decorator attribute section table",
  deleted: "deleted",
};

const KINDS = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.split(" ").map((name): [string, Syntax] => [name, kind as Syntax])
  ),
);

/** The kind of a token. One that has none, as punctuation, is like what is around it. */
export function kindOf({ type, alias }: Token, around: Syntax): Syntax {
  // A comment has one colour, whatever a grammar finds in it, and the body of a macro is code.
  if (around === "comment") return around;
  if (type === "expression") return "plain";
  const own = KINDS.get(type);
  if (own || !alias) return own ?? around;
  if (typeof alias === "string") return KINDS.get(alias) ?? around;
  return alias.map((name) => KINDS.get(name)).find(Boolean) ?? around;
}
