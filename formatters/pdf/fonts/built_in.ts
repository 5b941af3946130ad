// The fonts that Paperize carries. Importing a package's description is what makes Deno fetch its
// files, and put them into the binary. `tools/build.ts` leaves out those that are not named here.

import "npm:@expo-google-fonts/literata@0.4.3/package.json" with { type: "json" };
import "npm:@expo-google-fonts/noto-emoji@0.4.7/package.json" with { type: "json" };
import "npm:dejavu-fonts-ttf@2.37.3/package.json" with { type: "json" };
import { readFile } from "../files.ts";
import { Font } from "./font.ts";

/** Each is spelt out in full, so that `deno pack` can rewrite it. */
const FILES = {
  serif: import.meta.resolve(
    "npm:@expo-google-fonts/literata@0.4.3/400Regular/Literata_400Regular.ttf",
  ),
  serifItalic: import.meta.resolve(
    "npm:@expo-google-fonts/literata@0.4.3/400Regular_Italic/Literata_400Regular_Italic.ttf",
  ),
  serifBold: import.meta.resolve(
    "npm:@expo-google-fonts/literata@0.4.3/700Bold/Literata_700Bold.ttf",
  ),
  serifBoldItalic: import.meta.resolve(
    "npm:@expo-google-fonts/literata@0.4.3/700Bold_Italic/Literata_700Bold_Italic.ttf",
  ),
  mono: import.meta.resolve("npm:dejavu-fonts-ttf@2.37.3/ttf/DejaVuSansMono.ttf"),
  monoBold: import.meta.resolve("npm:dejavu-fonts-ttf@2.37.3/ttf/DejaVuSansMono-Bold.ttf"),
  sans: import.meta.resolve("npm:dejavu-fonts-ttf@2.37.3/ttf/DejaVuSans.ttf"),
  emoji: import.meta.resolve(
    "npm:@expo-google-fonts/noto-emoji@0.4.7/400Regular/NotoEmoji_400Regular.ttf",
  ),
};

export type BuiltInName = keyof typeof FILES;

/** Emoji pass for bold, and so are never made bolder, which would fill them in. */
const EMOJI_STYLE = { weight: 700, isItalic: false };

const loaded: Partial<Record<BuiltInName, Font>> = {};

/** A font is read when it is first needed. */
export function builtInFont(name: BuiltInName): Font {
  const style = name === "emoji" ? EMOJI_STYLE : undefined;
  return loaded[name] ??= new Font(builtInFile(name), { style });
}

export function builtInFile(name: BuiltInName): Uint8Array<ArrayBuffer> {
  return readFile(new URL(FILES[name]));
}
