import { concat, encode, NO_BYTES } from "../text/bytes.ts";
import { wholeCharacters } from "../text/utf8.ts";

/** Turns chunks into UTF-8 that ends between characters. It is called without one at the end. */
export type Codec = (chunk?: Uint8Array) => Uint8Array;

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
