import { manPage } from "../cli/manual/man_page.ts";
import { ROOT } from "./build.ts";

await Deno.writeTextFile(`${ROOT}docs/paperize.1`, await manPage());
