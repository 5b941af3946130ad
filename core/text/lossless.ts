// Strings that can hold bytes which are not UTF-8, as `--encoding raw` lets through. Each such byte
// becomes a lone surrogate, which no decoded text has.

import { type ByteWriter, decode } from "./bytes.ts";
import { firstInvalid } from "./utf8.ts";

const FIRST_SURROGATE = 0xdc00;

export function decodeLosslessly(bytes: Uint8Array): string {
  const whole = decode(bytes);
  if (!whole.includes("\ufffd")) return whole;
  let text = "";
  for (let at = 0; at < bytes.length; at++) {
    const invalid = firstInvalid(bytes, at);
    text += decode(bytes, at, invalid);
    if (invalid < bytes.length) text += String.fromCharCode(FIRST_SURROGATE + bytes[invalid]);
    at = invalid;
  }
  return text;
}

export function writeLosslessly(out: ByteWriter, text: string): void {
  if (text.isWellFormed()) return out.text(text);
  for (const character of text) {
    if (character.isWellFormed()) out.text(character);
    else out.byte(character.charCodeAt(0) - FIRST_SURROGATE);
  }
}
