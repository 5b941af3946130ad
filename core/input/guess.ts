// Guesses at the encoding of bytes that are not ordinary UTF-8. Loaded only when there are some.

import { rankEncodings } from "../libraries/chardet.ts";
import { canonicalName } from "../options/notations.ts";
import { firstInvalid, wholeCharacters } from "../text/utf8.ts";
import { MIXED } from "./legacy.ts";

/** Control characters that text files do not hold. */
const NOT_TEXT = /[\x00-\x06\x0e-\x19\x1c-\x1f]/g;

/** A sign beyond ASCII straight before or after a letter. */
const SIGN_IN_WORD = /[^\0-\x7f\p{L}](?=\p{L})|(?<=\p{L})[^\0-\x7f\p{L}]/gu;

function shareOf(pattern: RegExp, text: string): number {
  return (text.match(pattern)?.length ?? 0) / Math.max(1, text.length);
}

/** UTF-16 or UTF-32, if the start of a file reads as text in one of them and has no BOM. */
export function guessWideEncoding(sample: Uint8Array): string | undefined {
  const zeros = [0, 0, 0, 0];
  const units = sample.length >> 2;
  sample.forEach((byte, at) => zeros[at & 3] += byte === 0 ? 1 : 0);
  if (units > 0 && sample.length % 4 === 0) {
    const isWide = (top: number, plane: number, low: number): boolean =>
      zeros[top] === units && zeros[plane] > units / 2 && zeros[low] < units / 2;
    if (isWide(3, 2, 0)) return "utf-32le";
    if (isWide(0, 1, 3)) return "utf-32be";
  }
  // Spaces and newlines have a zero as their high byte, in any script.
  const even = zeros[0] + zeros[2];
  const odd = zeros[1] + zeros[3];
  const names = odd >= even ? ["utf-16le", "utf-16be"] : ["utf-16be", "utf-16le"];
  return names.find((name) => readsAsUtf16(sample, name));
}

/** Almost any bytes decode as UTF-16, so the result must also look like text in some script. */
function readsAsUtf16(sample: Uint8Array, name: string): boolean {
  const text = new TextDecoder(name).decode(sample, { stream: true });
  if (shareOf(NOT_TEXT, text) > 0 || shareOf(/[\ufffd\p{Co}\p{Cn}]/gu, text) > 0.01) return false;
  if (shareOf(/[ -\xff\n\r]/g, text) > 0.6) return true;
  if (!/[ \n\r]/.test(text)) return false;
  // In Greek, Cyrillic, Arabic and the like, every other byte is a small number.
  const asBytes = new TextDecoder("latin1").decode(sample);
  if (
    shareOf(/[\x00-\x08\x0b\x0e-\x1f]/g, asBytes) > 0.3 || shareOf(/[\u0900-\u0dff ]/g, text) > 0.8
  ) return true;
  // Plain text with a stray zero decodes as Chinese too, but it is UTF-8 or has spaces of one byte.
  const isPlainText = firstInvalid(sample) >= wholeCharacters(sample) ||
    shareOf(/(?<!\0) (?!\0)/g, asBytes) > 0.08;
  return !isPlainText && shareOf(/[\u2010-\u9fff\uac00-\ud7a3\uff00-\uffef\n\r -~]/g, text) > 0.95;
}

export function looksBinary(sample: Uint8Array): boolean {
  return sample.includes(0) || shareOf(NOT_TEXT, new TextDecoder("latin1").decode(sample)) > 0.08;
}

/** The runs of bytes that are not ASCII, so that much English around them does not drown them. */
function foreignWords(sample: Uint8Array): Uint8Array {
  // The second byte of a character may be an ASCII one, and a space shows where a word ends.
  const text = Array.from(sample, (byte) => String.fromCharCode(byte)).join("");
  return Uint8Array.from(
    text.match(/(?:[\x80-\xff][^]?)+ ?/g)!.join(""),
    (byte) => byte.charCodeAt(0),
  );
}

/** The encoding of a sample that is not valid UTF-8. Windows-1252 wins unless another is clear. */
export async function guessEncoding(sample: Uint8Array, followsUtf8: boolean): Promise<string> {
  const asUtf8 = new TextDecoder().decode(sample.subarray(0, wholeCharacters(sample)));
  const isMostlyUtf8 = shareOf(/[^\x00-\x7f\ufffd]/g, asUtf8) >= 2 * shareOf(/\ufffd/g, asUtf8);
  if (followsUtf8 || isMostlyUtf8 && /[^\x00-\x7f]/.test(asUtf8)) return MIXED;

  // In Latin scripts an accent stands among ASCII letters. In others, high bytes come in runs.
  const western = new TextDecoder("windows-1252").decode(sample);
  const high = shareOf(/[^\x00-\x7f]/g, western);
  const isLatin = shareOf(/[^\x00-\x7f](?=[^\x00-\x7f]{2})/g, western) < high / 5;
  const ranked = (await rankEncodings(isLatin ? sample : foreignWords(sample))).flatMap(
    ({ name, confidence }) => {
      const encoding = canonicalName(name);
      return encoding && !encoding.startsWith("utf-") ? [{ encoding, confidence }] : [];
    },
  ).filter(({ encoding }) =>
    !new TextDecoder(encoding).decode(sample, { stream: true }).includes("\ufffd")
  );
  const confidenceInWestern = ranked.find(({ encoding }) => encoding === "windows-1252")
    ?.confidence;
  const rival = isLatin
    ? ranked.find(({ encoding }) => /^(windows-125[047]|iso-8859-2)$/.test(encoding))
    : ranked.find(({ encoding }) => !/^(windows-125[02478]|iso-8859-2)$/.test(encoding));
  const needed = isLatin ? 1.3 * (confidenceInWestern ?? 0) + 5 : 11;
  const isEvident = high * western.length >= 8;
  const isFirst = rival === ranked[0] && /^windows-125[037]$/.test(rival?.encoding ?? "") &&
    rival.confidence > (confidenceInWestern ?? 0);
  const isClear = rival && isEvident && (isFirst || rival.confidence >= needed);
  return isClear ? isoOrWindows(rival.encoding, sample) : "windows-1252";
}

/** Windows's counterparts of ISO's encodings, which put a few letters in other places. */
const COUNTERPARTS = new Map([["iso-8859-2", "windows-1250"], ["iso-8859-7", "windows-1253"]]);

/** The library tells the two apart only by bytes that ISO lacks. This goes by which gives words. */
function isoOrWindows(encoding: string, sample: Uint8Array): string {
  const windows = COUNTERPARTS.get(encoding);
  if (!windows) return encoding;
  const asIso = new TextDecoder(encoding).decode(sample);
  const asWindows = new TextDecoder(windows).decode(sample);
  // The one byte is Polish ą in Windows-1250, and in ISO 8859-2 a letter that Polish lacks.
  if (asIso.includes("š") && /[łę]/.test(asIso)) return windows;
  return shareOf(SIGN_IN_WORD, asWindows) < shareOf(SIGN_IN_WORD, asIso) ? windows : encoding;
}
