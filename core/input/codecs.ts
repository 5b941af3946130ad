import { codePointAt, concat, encode, NO_BYTES, utf8Length } from "../text/bytes.ts";

/** Turns chunks into UTF-8 that ends between characters. It is called without one at the end. */
export type Codec = (chunk?: Uint8Array) => Uint8Array;

/** The usual name of an encoding, or `undefined` if there is no codec for it. */
export function canonicalName(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  if (/^(raw|utf-32[lb]e)$/.test(name)) return name;
  if (name === "utf-32") return "utf-32le";
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

export function isEncoding(label: string): boolean {
  return canonicalName(label) !== undefined;
}

/** A codec for an encoding. Bytes that are not valid in it become U+FFFD, unless it is `fatal`. */
export function createCodec(name: string, fatal = false): Codec {
  if (name === "raw") return inWholeUnits(wholeCharacters, (bytes) => bytes);
  if (name.startsWith("utf-32")) {
    return inWholeUnits(({ length }) => length & ~3, (bytes) => decodeUtf32(bytes, name, fatal));
  }
  const decoder = new TextDecoder(name, { fatal, ignoreBOM: true });
  return (chunk) => encode(decoder.decode(chunk, { stream: chunk !== undefined }));
}

/** A codec that holds back the bytes after the last whole unit until the next chunk comes. */
export function inWholeUnits(
  wholeLength: (bytes: Uint8Array) => number,
  convert: (bytes: Uint8Array) => Uint8Array,
): Codec {
  let rest = NO_BYTES;
  return (chunk) => {
    const bytes = rest.length > 0 ? concat([rest, chunk ?? NO_BYTES]) : chunk ?? NO_BYTES;
    const length = chunk ? wholeLength(bytes) : bytes.length;
    rest = new Uint8Array(bytes.subarray(length));
    return convert(bytes.subarray(0, length));
  };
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

function decodeUtf32(bytes: Uint8Array, name: string, fatal: boolean): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 > bytes.length ? Infinity : view.getUint32(at, name === "utf-32le");
    const isValid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    if (!isValid && fatal) throw new TypeError(`The data is not valid ${name}`);
    text += isValid ? String.fromCodePoint(code) : "\ufffd";
  }
  return encode(text);
}
