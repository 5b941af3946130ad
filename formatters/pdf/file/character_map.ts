import { utf16 } from "./syntax.ts";

/** A character map takes no more entries in one group, and no longer text in one entry. */
const GROUP_SIZE = 100;
export const LONGEST_TEXT = 256;

/** The map that says what each code of a font is copied as. Codes are in hexadecimal, all as long. */
export function characterMap(texts: [code: string, text: string][]): string {
  const digits = texts[0]?.[0].length ?? 4;
  let groups = "";
  for (let at = 0; at < texts.length; at += GROUP_SIZE) {
    const entries = texts.slice(at, at + GROUP_SIZE).map(([code, text]) =>
      `<${code}> <${utf16(text)}>\n`
    );
    groups += `${entries.length} beginbfchar\n${entries.join("")}endbfchar\n`;
  }
  return `/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<${"0".repeat(digits)}> <${"f".repeat(digits)}>
endcodespacerange
${groups}endcmap
CMapName currentdict /CMap defineresource pop
end
end
`;
}
