// The fonts that Paperize carries. Importing a package's description is what makes Deno fetch its
// files, and put them into the binary. `tools/build.ts` leaves out those that are not named here.

import "npm:@expo-google-fonts/literata@0.4.3/package.json" with { type: "json" };
import "npm:dejavu-fonts-ttf@2.37.3/package.json" with { type: "json" };
import { readFile } from "../files.ts";
import { Font } from "./font.ts";

const LITERATA = "npm:@expo-google-fonts/literata@0.4.3";
const DEJAVU = "npm:dejavu-fonts-ttf@2.37.3";

const FILES = {
  serif: `${LITERATA}/400Regular/Literata_400Regular.ttf`,
  serifItalic: `${LITERATA}/400Regular_Italic/Literata_400Regular_Italic.ttf`,
  serifBold: `${LITERATA}/700Bold/Literata_700Bold.ttf`,
  serifBoldItalic: `${LITERATA}/700Bold_Italic/Literata_700Bold_Italic.ttf`,
  mono: `${DEJAVU}/ttf/DejaVuSansMono.ttf`,
  monoBold: `${DEJAVU}/ttf/DejaVuSansMono-Bold.ttf`,
  sans: `${DEJAVU}/ttf/DejaVuSans.ttf`,
};

export type BuiltInName = keyof typeof FILES;

const loaded: Partial<Record<BuiltInName, Font>> = {};

/** A font is read when it is first needed. */
export function builtInFont(name: BuiltInName): Font {
  return loaded[name] ??= new Font(readFile(new URL(import.meta.resolve(FILES[name]))));
}
