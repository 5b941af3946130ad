import assert from "node:assert/strict";
import { everyArchive, tarArchive } from "../support/archives.ts";
import { folder } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { fc } from "../support/layout.ts";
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
