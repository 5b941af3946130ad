// Makes fonts with faults, or on other terms, out of sound ones.

import { builtInFont } from "../../formatters/pdf/fonts/built_in.ts";
import { InstalledFonts } from "../../formatters/pdf/fonts/installed.ts";

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The files of Debian's packages that the tests use. */
export const DEBIAN = {
  bitmaps: "/usr/share/wine/fonts/courier.ttf",
  chinese: "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc",
  collection: "/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc",
  family: "/usr/share/fonts/truetype/dejavu/DejaVuSerif-BoldItalic.ttf",
  hindi: "/usr/share/fonts/truetype/noto/NotoSerifDevanagari-Regular.ttf",
  japanese: "/usr/share/fonts/opentype/ipafont-mincho/ipam.ttf",
  variable: "/usr/share/fonts/truetype/inter-vf/Inter.var.ttf",
};

/** Whether those files are there. If not, their tests are skipped, except in CI. */
export function hasFonts(...names) {
  try {
    return names.every((name) => Deno.statSync(DEBIAN[name]));
  } catch {
    console.warn(`Skipping the tests that need ${names.map((name) => DEBIAN[name]).join(", ")}.`);
    return Deno.env.has("PAPERIZE_TEST_ALL");
  }
}

/** A system that has only these files. */
export const installedOnly = (...paths) => new InstalledFonts(() => paths);

/** A copy of a font, in which a function has changed each of some tables, or a string renamed it. */
export function changed(changes, original = builtInFont("sans").bytes) {
  const bytes = original.slice();
  const view = viewOf(bytes);
  for (let at = 12; at < 12 + 16 * view.getUint16(4); at += 16) {
    const change = changes[String.fromCharCode(...bytes.subarray(at, at + 4))];
    const table = bytes.subarray(view.getUint32(at + 8)).subarray(0, view.getUint32(at + 12));
    if (typeof change === "string") bytes.set(new TextEncoder().encode(change), at);
    else change?.(viewOf(table), table);
  }
  return bytes;
}

export const withTerms = (fsType) => changed({ "OS/2": (table) => table.setUint16(8, fsType) });

/** A font of colour layers, each of whose own glyphs is only a line across its bounds. */
export function ofColourLayers() {
  const line = [1, 0, 0, 900, 900, 1, 0, 0x0101, 0, 900, 0, 900];
  return changed({
    FFTM: "COLR",
    head: (table) => table.setUint16(50, 1),
    loca(table) {
      for (let at = 0; at < table.byteLength; at += 4) table.setUint32(at, at / 2 * line.length);
    },
    glyf(table) {
      for (let at = 0; at + 1 < table.byteLength; at += 2) {
        table.setUint16(at, line[at / 2 % line.length]);
      }
    },
  });
}
