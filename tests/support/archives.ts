import { gzipSync } from "node:zlib";
import { packTar } from "npm:modern-tar@0.8.7";
import { FILE_TIME } from "./folder.ts";
import { bytes } from "./layout.ts";

/** A Multics archive with a byte for each character. */
export function multicsArchive(components) {
  return bytes(
    Object.entries(components).map(([name, text]) =>
      `\f\n\n\n\x0f\n\t\t    ${name.padEnd(32)}05/01/84  1200.0r w 03/17/83  0815.2    ${
        String(9 * text.length).padStart(8)
      }` +
      `\x0f\x0f\x0f\x0f\n\n\n\n${text}${"\0".repeat(-text.length & 3)}`
    ).join(""),
  );
}

/** The same with nine bits for each character. */
export function packedArchive(components) {
  const bits = [...multicsArchive(components)].map((byte) => byte.toString(2).padStart(9, "0"))
    .join("");
  return Uint8Array.from(bits.match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, "0"), 2));
}

export function tarArchive(components) {
  return packTar(
    Object.entries(components).map(([name, body]) => ({
      header: { name, size: body.length, mtime: FILE_TIME },
      body,
    })),
  );
}

/** The same components in every kind of archive, by file name. */
export async function everyArchive(components) {
  const tar = await tarArchive(components);
  return {
    "a.archive": multicsArchive(components),
    "b.archive": packedArchive(components),
    "c.tar": tar,
    "d.tar.gz": new Uint8Array(gzipSync(tar)),
  };
}
