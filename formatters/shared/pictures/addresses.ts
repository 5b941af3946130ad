// What the address of a picture points at.

import { damaged } from "./picture_error.ts";

export function isRemote(address: string): boolean {
  return /^([a-z][a-z\d+.-]+:|\/\/)/i.test(address) && !isData(address);
}

/** Whether an address holds its picture. */
export function isData(address: string): boolean {
  return /^data:/i.test(address);
}

/** The name of a file, without what only a server would read, such as `?raw=true`. */
export function fileNameOf(address: string): string {
  return new TextDecoder().decode(unescaped(address.replace(/[?#].*/s, "")));
}

export function dataOf(address: string): Uint8Array<ArrayBuffer> {
  const comma = address.indexOf(",");
  const bytes = unescaped(address.slice(comma + 1));
  if (!/;base64$/i.test(address.slice(0, comma))) return bytes;
  try {
    return fromBase64(new TextDecoder().decode(bytes));
  } catch {
    throw damaged();
  }
}

export function dataAddressOf({ type, bytes }: { type: string; bytes: Uint8Array }): string {
  return `data:image/${type};base64,${toBase64(bytes)}`;
}

// Node 22 has only the older functions, which take a string of bytes and are far slower.

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
}

function toBase64(bytes: Uint8Array): string {
  return bytes.toBase64?.() ??
    btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

function unescaped(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(bytes[at + 1], bytes[at + 2]) : "";
    const isEscape = digits !== "" && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? parseInt(digits, 16) : bytes[at];
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}
