import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** The time of every file that `folder` makes. */
export const FILE_TIME = new Date("2021-07-09T14:05:00Z");

/** A scratch folder with some files in it. `using` removes it. */
export function folder(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "paperize-" }));
  const at = (name) => `${path}/${name}`;
  const write = (name, content) => {
    Deno.writeFileSync(
      at(name),
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
    Deno.utimeSync(at(name), FILE_TIME, FILE_TIME);
    return at(name);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    at,
    write,
    read: (name) => Deno.readTextFileSync(at(name)),
    names: () => [...Deno.readDirSync(path)].map(({ name }) => name).sort(),
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
