import assert from "node:assert/strict";
import { posix } from "node:path";
import { ROOT } from "./support/folder.ts";

function sources(path) {
  if (path.endsWith(".ts")) return [path];
  return [...Deno.readDirSync(ROOT + path)].flatMap(({ name }) => sources(`${path}/${name}`));
}

function codeOf(path) {
  return Deno.readTextFileSync(ROOT + path).replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
}

function importsOf(path) {
  return [...codeOf(path).matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)]
    .map(([, specifier]) =>
      specifier.startsWith(".") ? posix.join(posix.dirname(path), specifier) : specifier
    );
}

/** The first rule that covers a file says what it may import. */
const RULES = [
  [/^main\.ts/, /^cli\//],
  [/^mod\.ts/, /^(core|formatters)\//],
  [/^core\/libraries\//, /^npm:/],
  [/^core\//, /^core\//],
  [/^formatters\/(registry|render)\.ts/, /^(core|formatters)\//],
  [/^formatters\//, /^(core\/mod\.ts|formatters\/|npm:)/],
  [/^cli\//, /^(cli|core|formatters)\/|^npm:|^node:(zlib|stream)$/],
];
const ALL = ["main.ts", "mod.ts", "core", "formatters", "cli"].flatMap(sources);

Deno.test("imports go one way, and a format uses only what a plugin can", () => {
  for (const path of ALL) {
    const [, allowed] = RULES.find(([covered]) => covered.test(path));
    for (const imported of importsOf(path)) {
      assert.match(imported, allowed, `${path} imports ${imported}`);
    }
  }
});

Deno.test("each library is named with its version, in one file", () => {
  const files = new Map();
  for (const path of ALL) {
    for (const specifier of importsOf(path).filter((name) => name.startsWith("npm:"))) {
      const [library] = /^npm:[\w-]+@\d+\.\d+\.\d+/.exec(specifier);
      assert.equal(files.get(library) ?? path, path);
      files.set(library, path);
    }
  }
  assert.equal(files.size, 6);
});

Deno.test("the library does not use Deno's own interfaces", () => {
  for (const path of ["core", "formatters"].flatMap(sources)) {
    assert.doesNotMatch(codeOf(path), /\bDeno\.|\bprocess\./, path);
  }
});
