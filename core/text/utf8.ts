// Reading characters from UTF-8 that may be damaged.

/** How many bytes encode a code point. A negative one is a byte that is not UTF-8. */
export function utf8Length(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** The code point that starts at `at`, or -1 if the bytes before `end` are not UTF-8 there. */
export function codePointAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  if (at + 1 >= end) return -1;
  const second = bytes[at + 1] ^ 0x80;
  if (lead < 0xe0) return lead < 0xc2 || second > 0x3f ? -1 : (lead & 0x1f) << 6 | second;
  if (at + 2 >= end) return -1;
  const third = bytes[at + 2] ^ 0x80;
  if ((second | third) > 0x3f) return -1;
  const code = (lead & 0x0f) << 12 | second << 6 | third;
  if (lead < 0xf0) return code < 0x800 || (code & 0xf800) === 0xd800 ? -1 : code;
  if (at + 3 >= end || lead > 0xf4) return -1;
  const fourth = bytes[at + 3] ^ 0x80;
  const astral = code << 6 | fourth;
  return fourth > 0x3f || astral < 0x10000 || astral > 0x10ffff ? -1 : astral;
}

/** Where the code point that ends at `at` starts. */
export function previousCodePoint(bytes: Uint8Array, start: number, at: number): number {
  let lead = at - 1;
  while (lead > start && lead > at - 4 && (bytes[lead] & 0xc0) === 0x80) lead--;
  return lead + utf8Length(codePointAt(bytes, lead, at)) === at ? lead : at - 1;
}

/** The length of some UTF-8 without a character that is cut short at its end. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let have = 1; have <= 3 && have <= bytes.length; have++) {
    const byte = bytes[bytes.length - have];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    return have < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? bytes.length - have : bytes.length;
  }
  return bytes.length;
}

/** Where the first byte from `at` on is that is not UTF-8, or the length if there is none. */
export function firstInvalid(bytes: Uint8Array, at = 0): number {
  for (let code; at < bytes.length && (code = codePointAt(bytes, at, bytes.length)) >= 0;) {
    at += utf8Length(code);
  }
  return at;
}
