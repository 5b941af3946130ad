// What stands for raised and lowered text where all type is on one line.

export type Shift = "raised" | "lowered";

const FORMS: Record<Shift, Map<string, string>> = {
  raised: pairs(
    "0123456789+-−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW®™*†‡°′",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ®™*†‡°′",
  ),
  lowered: pairs("0123456789+-−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"),
};
const OPENINGS: Record<Shift, string> = { raised: "^(", lowered: "_(" };

function pairs(letters: string, forms: string): Map<string, string> {
  return new Map([...letters].map((letter, index) => [letter, forms[index]]));
}

/** The pieces of a shifted text, in Unicode's own letters if it has them all, or else in brackets. */
export function spelledOut(pieces: string[], shift: Shift): string[] {
  const forms = FORMS[shift];
  if ([...pieces.join("").trim()].every((letter) => forms.has(letter))) {
    return pieces.map((piece) => piece.replace(/\S/g, (letter) => forms.get(letter)!));
  }
  const spelled = [...pieces];
  const first = pieces.findIndex((piece) => /\S/.test(piece));
  const last = pieces.findLastIndex((piece) => /\S/.test(piece));
  const end = spelled[last].trimEnd().length;
  spelled[last] = `${spelled[last].slice(0, end)})${spelled[last].slice(end)}`;
  spelled[first] = spelled[first].replace(/(?=\S)/, OPENINGS[shift]);
  return spelled;
}
