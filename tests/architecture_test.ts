import assert from "node:assert/strict";
import { posix } from "node:path";
import { ROOT } from "./support/folder.ts";

function sources(path) {
  if (/\.[jt]s$/.test(path)) return [path];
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

/** The parts of `core/` in their order. Each may import itself and those before it, types included. */
const STAGES = [
  "errors.ts",
  "libraries/",
  "text/",
  "options/",
  "input/",
  "blocks/",
  "rows/",
  "pages/",
  "output/",
  "settings.ts",
  "engine.ts",
  "parallel/",
  "paginate.ts",
  "front_matter.ts",
  "mod.ts",
  "for_",
];
const stageOf = (path) => STAGES.findIndex((stage) => path.startsWith(`core/${stage}`));

/** The first rule that covers a file says what it may import. */
const RULES = [
  [/^main\.ts/, /^cli\//],
  [/^mod\.ts/, /^(core|formatters)\//],
  [/^core\/libraries\//, /^npm:/],
  [/^core\//, /^core\//],
  [/^formatters\/(registry|render)\.ts/, /^(core|formatters)\//],
  [/^formatters\/pdf\/file\/writer\.ts/, /^(core\/for_formats\.ts|formatters\/|node:zlib$)/],
  [/^formatters\//, /^(core\/(mod|for_formats)\.ts|formatters\/|npm:)/],
  [/^cli\/(pr|print)\//, /^(cli\/|core\/for_drop_ins\.ts|formatters\/|npm:|node:(zlib|stream)$)/],
  [/^cli\//, /^(cli\/|core\/for_commands\.ts|formatters\/)/],
];
const ALL = ["main.ts", "mod.ts", "core", "formatters", "cli"].flatMap(sources);

Deno.test("formats and commands reach the engine only by their doors", () => {
  for (const path of ALL) {
    const [, allowed] = RULES.find(([covered]) => covered.test(path));
    for (const imported of importsOf(path)) {
      assert.match(imported, allowed, `${path} imports ${imported}`);
    }
  }
});

Deno.test("no format imports another, and what they share imports none", () => {
  const folderOf = (path) => /^formatters\/(\w+)\//.exec(path)?.[1];
  for (const path of sources("formatters").filter(folderOf)) {
    for (const imported of importsOf(path).filter(folderOf)) {
      assert.ok(
        [folderOf(path), "shared"].includes(folderOf(imported)),
        `${path} imports ${imported}`,
      );
    }
  }
});

Deno.test("a stage imports only those before it, and none knows the whole settings", () => {
  for (const path of sources("core")) {
    assert.notEqual(stageOf(path), -1, `${path} belongs to no stage`);
    for (const imported of importsOf(path)) {
      assert.ok(stageOf(imported) <= stageOf(path), `${path} imports ${imported}`);
    }
  }
});

Deno.test("no file imports itself, by any way round", () => {
  const cleared = new Set();
  function visit(path, way) {
    assert.ok(!way.includes(path), [...way, path].join(" → "));
    if (cleared.has(path) || !ALL.includes(path)) return;
    for (const imported of importsOf(path)) visit(imported, [...way, path]);
    cleared.add(path);
  }
  for (const path of ALL) visit(path, []);
});

Deno.test("each library is named with its version, in one file", () => {
  const files = new Map();
  for (const path of ALL) {
    for (const specifier of importsOf(path).filter((name) => name.startsWith("npm:"))) {
      const [library] = /^npm:[\w@/-]+?@\d+\.\d+\.\d+/.exec(specifier);
      assert.equal(files.get(library) ?? path, path);
      files.set(library, path);
    }
  }
  assert.ok(files.size >= 7);
});

Deno.test("the library does not use Deno's own interfaces", () => {
  for (const path of ["core", "formatters"].flatMap(sources)) {
    // Fonts and pictures are files.
    if (path.startsWith("formatters/shared/runtime/")) continue;
    assert.doesNotMatch(codeOf(path), /\bDeno\.|\bprocess\./, path);
  }
});
