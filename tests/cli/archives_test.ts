import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { packTar } from "npm:modern-tar@0.8.7";
import { everyArchive, tarArchive } from "../support/archives.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { fc } from "../support/layout.ts";
import { shell } from "../support/process.ts";
import { seeded } from "../support/random.ts";

const LONG = "a line of a long component\n".repeat(30_000);
const print = (path, ...flags) => runHere(["print", path, "-nhe", ...flags]);

Deno.test("every kind of archive gives a component, the matches of a star name, or all of them", async () => {
  const archives = await everyArchive({ "a.c": "A\n", "long.h": LONG, empty: "", "b.c": "B" });
  using files = folder(archives);
  for (const path of Object.keys(archives).map(files.at)) {
    assert.ok((await print(`${path}::long.h`)).out === LONG);
    assert.equal((await print(`${path}::*.c`)).out, "A\nB\n");
    assert.equal(
      (await print(path, "-nb", "-for", "1")).out,
      "       1  A\n       1  a line of a long component\n       1  B\n",
    );
  }
  assert.deepEqual(files.names(), Object.keys(archives));
});

Deno.test("a name is sought in every folder of a tar archive, unless it has one of its own", async () => {
  using files = folder({ "s.tar": await tarArchive({ "./src/a.c": "A\n", "lib/b.c": "B\n" }) });
  assert.equal((await print(files.at("s.tar::*.c"))).out, "A\nB\n");
  assert.match(
    (await runHere(["print", files.at("s.tar::src/*.c")])).out,
    /s\.tar::src\/a\.c\t07\/..\/21 {2}\d{4}\.0\n\nA\n$/,
  );
});

Deno.test("a member may be named as tar lists it", async () => {
  using files = folder({ "s.tar": await tarArchive({ "./a.c": "A\n", "./lib/a.c": "B\n" }) });
  assert.equal((await print(files.at("s.tar::./lib/a.c"))).out, "B\n");
  assert.equal((await print(files.at("s.tar::./a.c"))).out, "A\n");
});

Deno.test("gzip may be padded with zeros, or come in several members", async () => {
  const tar = await tarArchive({ a: LONG });
  using files = folder({
    "padded.tgz": new Uint8Array([...gzipSync(tar), ...new Uint8Array(9000)]),
    "parts.tgz": new Uint8Array([...gzipSync(tar.slice(0, 700)), ...gzipSync(tar.slice(700))]),
    "x.tar.xz": Uint8Array.of(0xfd, 0x37, 0x7a, 0x58, 0x5a, 0),
  });
  for (const name of ["padded.tgz", "parts.tgz"]) {
    const { out, err } = await print(files.at(name));
    assert.deepEqual([err, out === LONG], ["", true]);
  }
  assert.match((await print(files.at("x.tar.xz::a"))).err, /x\.tar\.xz: packed with xz/);
});

Deno.test("a link gives its target's text, and a member that cannot be read is named", async () => {
  const link = (name, type, linkname) => ({ header: { name, type, linkname, size: 0 } });
  const tar = await packTar([
    link("d/soft.c", "symlink", "../hard.c"),
    { header: { name: "a.c", size: 2 }, body: "A\n" },
    link("hard.c", "link", "./a.c"),
    link("loop", "symlink", "loop"),
    link("out", "symlink", "/elsewhere"),
    { header: { name: "x/holes", size: 1, pax: { "GNU.sparse.name": "holes" } }, body: "1" },
    { header: { name: "z", size: 2 }, body: "Z\n" },
  ]);
  using files = folder({ "s.tar": tar });
  assert.equal((await print(files.at("s.tar::*.c"))).out, "A\nA\n");
  assert.equal((await print(files.at("s.tar::*.c"), "-chase")).out, "A\nA\nA\n");
  assert.equal((await print(files.at("s.tar::soft.c"))).out, "A\n");
  const { code, out, err } = await print(files.at("s.tar::*"), "-chase");
  assert.deepEqual([code, out], [1, "Z\n"]);
  assert.match(err, /^.*::loop: too many .*\n.*::out: a link to .*\n.*::holes: a sparse file.*\n$/);
  assert.match((await runHere(["print", "-ac"], tar)).err, /hard\.c: a link to a\.c, .* in a pipe/);
});

const SMALL = await everyArchive({
  "a.c": "the first component\n".repeat(40),
  "b.c": "the last\n",
});
const names = fc.constantFrom(...Object.keys(SMALL));

async function assertReported(name, content, { mayBeSound = false } = {}) {
  using files = folder({ [name]: content });
  const { code, err } = await print(files.at(name), "--encoding", "raw");
  if (mayBeSound && code === 0) return assert.equal(err, "");
  assert.equal(code, 1);
  assert.match(err, new RegExp(`^print: ${files.at(name)}: not a sound archive: [^\\n]+\\n$`));
}

Deno.test("a truncated archive is reported by name", () =>
  fc.assert(
    fc.asyncProperty(names, fc.nat(), async (name, cut) => {
      const length = 1 + cut % (SMALL[name].length - 1);
      // A Multics archive has no end mark, so one that stops between components is whole.
      fc.pre(!{ "a.archive": [900], "b.archive": [1013] }[name]?.includes(length));
      await assertReported(name, SMALL[name].subarray(0, length));
    }),
    seeded(150),
  ));

Deno.test("a damaged archive is reported by name, unless only its text was hit", () =>
  fc.assert(
    fc.asyncProperty(
      names,
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 30 }),
      async (name, hits) => {
        const content = SMALL[name].slice();
        for (const [at, byte] of hits) content[at % content.length] = byte;
        await assertReported(name, content, { mayBeSound: true });
      },
    ),
    seeded(150),
  ));

Deno.test("a damaged header is reported, and a huge length is not believed", async () => {
  for (
    const [name, at, text] of [
      ["a.archive", 84, "99999999"],
      ["a.archive", 84, "   -9"],
      ["a.archive", 0, "x"],
      ["a.archive", 902, "x"],
      ["c.tar", 124, "77777777777"],
      ["d.tar.gz", 40, "xxxx"],
    ]
  ) {
    const content = SMALL[name].slice();
    content.set(new TextEncoder().encode(text), at);
    await assertReported(name, content);
  }
});

Deno.test("of two members of one name, a link leads to the one that extraction would give", async () => {
  const file = (body) => ({ header: { name: "a", size: 2 }, body });
  const link = (name, type) => ({ header: { name, type, linkname: "a", size: 0 } });
  const members = [
    file("1\n"),
    link("soft", "symlink"),
    file("2\n"),
    link("hard", "link"),
    file("3\n"),
  ];
  using files = folder({ "s.tar": await packTar(members) });
  assert.equal((await print(files.at("s.tar::soft"))).out, "3\n");
  assert.equal((await print(files.at("s.tar::hard"))).out, "2\n");
});

Deno.test({
  name: "a GNU sparse member with many holes leaves the rest of the archive readable",
  ignore: Deno.build.os !== "linux",
  async fn() {
    using files = folder({ after: "after\n" });
    const holes =
      "for n in $(seq 30); do echo part$n | dd of=holes bs=64K seek=$n status=none; done";
    await shell(`${holes}; tar --format=gnu -Scf s.tar holes after`, { cwd: files.path });
    assert.equal(Deno.readFileSync(files.at("s.tar"))[482], 1, "the map of holes goes on");
    assert.equal((await print(files.at("s.tar::after"))).out, "after\n");
    assert.equal((await print(files.at("s.tar::holes"))).out.match(/part\d+/g).length, 30);
  },
});
