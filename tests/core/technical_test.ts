// Technical plain text: figures stay whole, and prose that only looks like one is prose.

import assert from "node:assert/strict";
import { column, rowsOf } from "../support/layout.ts";

const lines = (...texts) => texts.join("\n");
const indented = (text, spaces) => text.replace(/^(?=.)/gm, " ".repeat(spaces));

const PROSE = lines(
  "The bakery lights its ovens at four, and by five the smell of bread has",
  "reached the quay, where the first passengers stand with their backs to",
  "the wind.",
);

async function rolesOf(text, paragraphs = "auto") {
  const rows = await rowsOf(text, { paragraphs, columns: 1, rows: "all", width: 500 });
  return rows.filter(({ kind }) => kind !== "blank").map(({ role }) => role);
}

/** The roles of a text's rows, when it stands between two paragraphs. */
async function roles(text, paragraphs) {
  return (await rolesOf(`${PROSE}\n\n${text}\n\n${PROSE}`, paragraphs)).slice(1, -1).join(" ");
}

const flowed = (text) => column(text, { paragraphs: "auto", width: 500 });

const FIGURES = {
  "steps at several indents": [
    "code",
    lines(
      "warm the oven",
      "   for each tray on the rack",
      "      brush the loaves with water",
      "      slide the tray in",
      "   close the door",
    ),
  ],
  "code with comments in it": [
    "code",
    lines(
      "// The first batch is always",
      "// a little smaller.",
      "loaves = trays * 12",
      "bake(loaves)",
    ),
  ],
  "a call that goes on over lines that look like items": [
    "code",
    lines(
      "weight = (flour",
      "          + water",
      "          - steam)",
    ),
  ],
  "a string of sentences in a function": [
    "code",
    lines(
      "def prove(dough):",
      '    """Let the dough rise.',
      "",
      "    It is left under a cloth in the warm corner behind the oven until it has",
      "    doubled in size.",
      '    """',
    ),
  ],
  "a session with what it prints": [
    "code",
    lines(
      "$ oven status",
      "The oven has been heating for twenty minutes and will be ready in about",
      "ten more.",
    ),
  ],
  "a diagram": [
    "table",
    lines(
      "mill ---> bakery ---> quay",
      "            |",
      "            +--> the school",
      "             on weekdays",
    ),
  ],
  "an exchange": [
    "table",
    lines(
      "Baker                          Miller",
      "ORDER (rye)    -------->",
      "               <--------       PRICE",
      "Finished",
    ),
  ],
  "a dump": [
    "table",
    lines(
      "Oven: left",
      "0000  72 79 65 00   | rye",
      "0004  6f 61 74      | oat",
      "                    | (cut short)",
    ),
  ],
  "cells that go on below": [
    "table",
    lines(
      "Loaf    Hours   Sold",
      "Rye     14      on the quay and at the door of the school, until the",
      "                last one has gone",
      "Oat     3       at the door",
    ),
  ],
  "a table with a rule under its head": [
    "table",
    lines("Loaf  Hours", "-----------", "Rye   14", "Oat   3"),
  ],
  "even columns of one width": [
    "table",
    lines(
      "barley   wheat    millet   sorghum  quinoa",
      "monday   friday   sunday   tuesday  always",
    ),
  ],
  "leaders that lead to more than pages": [
    "table",
    lines(
      "Flour ............ 12",
      "Salt ............. 0.40  From the pans.",
      "Bought on credit:",
      "Yeast ............ 3",
    ),
  ],
};

for (const [name, [role, text]] of Object.entries(FIGURES)) {
  Deno.test(`a figure is kept whole: ${name}`, async () => {
    for (const paragraphs of ["auto", "blank"]) {
      for (const figure of [text, indented(text, 3)]) {
        const rows = await column(`${PROSE}\n\n${figure}\n\n${PROSE}`, { paragraphs, width: 500 });
        assert.deepEqual(rows.slice(2, -2), figure.split("\n"));
        assert.deepEqual(new Set((await roles(figure, paragraphs)).split(" ")), new Set([role]));
      }
    }
  });
}

Deno.test("a sentence may announce a figure, and prose may follow it, with no blank line", async () => {
  assert.equal(
    await roles(`Set the timer:\n  minutes = 40\n  start(minutes)\n${PROSE}`),
    "body code code body",
  );
});

Deno.test("after a colon, few signs make indented lines code", async () => {
  const commands = "  oven --heat 230\n  timer --ring later";
  assert.equal(await roles(`Then run:\n\n${commands}`), "body code code");
  assert.equal(await roles("Then see:\n\n  https://bakery.test/ovens"), "body body");
});

Deno.test("prose that was justified with spaces is one paragraph, though its gaps line up", async () => {
  const text = lines(
    "Loaves   that   are   left  over  at  closing  time",
    "travel   with   the   last  boat  to the lighthouse",
    "keepers.",
  );
  assert.deepEqual(await flowed(text), [text.replace(/\s+/g, " ")]);
});

Deno.test("a line of prose that ends like a statement is prose", async () => {
  const text = lines(
    'This agreement is made with the owner of the bakery (the "Baker");',
    "it may not be passed on to anyone else without the Baker's consent.",
  );
  assert.equal(await roles(indented(text, 4)), "body");
});

Deno.test("a tag in the margin starts an item, and so do its siblings", async () => {
  const text = lines(
    "%w     The weight.",
    "%t     The  time  at  which  the  next batch is due to come",
    "       out  of  the  oven,  if  the  baker  has set it, and",
    "       otherwise nothing.",
    "",
    "%%     A percent sign.",
  );
  assert.deepEqual(await flowed(text), [
    "%w  The weight.",
    "%t  The time at which the next batch is due to come out of the oven, if the baker has set it, and otherwise nothing.",
    "",
    "%%  A percent sign.",
  ]);
  assert.equal(await roles(text), "item item item");
});

Deno.test("a short line amid deeply indented text is not centred", async () => {
  const text = `${PROSE}\n\n${indented(PROSE, 14)}\n\n${
    indented("Nobody is left on the quay by then.", 14)
  }`;
  assert.equal((await flowed(text)).at(-1), "  Nobody is left on the quay by then.");
});

Deno.test("bullets with a wide gap after them are no table", async () => {
  assert.equal(await roles("o  rye\no  oat"), "item item");
  assert.equal(await roles("*  rye\n*  oat"), "item item");
});

Deno.test("each term keeps its explanation, even if it looks like code", async () => {
  const text = lines(
    "set_heat(oven, degrees, minutes_to_wait, when_ready)",
    "    Heats an oven, and calls back when it has been as hot as was asked for",
    "    a while.",
    "cool(oven)",
    "    Opens its door.",
  );
  assert.deepEqual(await flowed(text), [
    "set_heat(oven, degrees, minutes_to_wait, when_ready)",
    "  Heats an oven, and calls back when it has been as hot as was asked for a while.",
    "cool(oven)",
    "  Opens its door.",
  ]);
});

Deno.test("prose with a bar down its side is a quote", async () => {
  assert.equal(await roles(PROSE.replace(/^/gm, "   |  ")), "quote");
});

Deno.test("mail that is quoted three times is no session", async () => {
  assert.equal(await roles(PROSE.replace(/^/gm, ">>> ")), "quote");
});

Deno.test("spaced stars are a rule, and pages set off by spaces are contents", async () => {
  assert.equal(await roles("*     *     *     *"), "rule");
  const entries = ["Rye", "Oat Cakes", "Buns", "The Long Loaf"].map((title, at) =>
    title.padEnd(40) + (at + 1)
  );
  const rows = await column(entries.join("\n"), { paragraphs: "auto", width: 20 });
  assert.deepEqual(rows.slice(0, 2), ["Rye                1", "Oat Cakes          2"]);
});

const LONG_VERSE = [
  "The baker lights his ovens when the town is still asleep at night,",
  "And long before the ferry sails his windows are the only light;",
  "He sets the loaves along the sill, and wipes the flour from his hands,",
  "And watches while the morning tide comes creeping up across the sands.",
];

Deno.test("verse with lines as long as those of the prose around it is verse", async () => {
  assert.equal(await roles(lines(...LONG_VERSE)), "verse verse verse verse");
  assert.equal(await roles(lines(...LONG_VERSE.slice(0, 3))), "verse verse verse");
  assert.equal(await roles(indented(lines(...LONG_VERSE.slice(0, 2)), 2)), "verse verse");
  assert.equal(
    await roles(indented(lines(...LONG_VERSE), 2).toLowerCase()),
    "verse verse verse verse",
  );
});

Deno.test("long lines of verse may go on further in", async () => {
  const text = lines(...LONG_VERSE.map((line) => `${line.slice(0, -1)} and\n    so on and on,`));
  assert.equal(await roles(text), "verse verse verse verse");
});

Deno.test("prose whose lines happen to start with capitals is prose", async () => {
  const text = lines(
    "The loaves were ordered by the cook of a ship that had come in from",
    "Bergen. She paid for them in coins that had been struck long ago in",
    "Lisbon, and she took them down to the boat herself in a big basket.",
  );
  assert.equal(await roles(indented(text, 2)), "body");
});

const PICTURES = ["The Oven", "A Floury Morning", "Kneading", "The Last Loaf", "Closing Time"];

Deno.test("a run of lone lines is a list, between headings of its own", async () => {
  const list = PICTURES.map(() => "verse").join(" ");
  assert.equal(await roles(PICTURES.join("\n\n")), list);
  assert.equal(
    await roles(["PICTURES", ...PICTURES, "CHAPTER I"].join("\n\n")),
    `heading ${list} heading`,
  );
  assert.equal(await roles(`\nThe Pictures\n\n${PICTURES.join("\n\n")}`), `heading ${list}`);
});

Deno.test("a heading is no entry of the list that is indented below it", async () => {
  const entries = indented(PICTURES.join("\n\n"), 6);
  assert.match(await roles(`The Pictures\n\n${entries}`), /^heading( verse){5}$/);
});

Deno.test("headings of several ranks may follow each other", async () => {
  for (
    const titles of [PICTURES.slice(0, 3), ["PART I", "THE TOWN", "CHAPTER I", "THE OVEN"], [
      "2. Loaves",
      "2.1. Rye",
      "2.1.1. Dark Rye",
    ]]
  ) {
    assert.equal(await roles(titles.join("\n\n")), titles.map(() => "heading").join(" "));
  }
});

Deno.test("a field is no heading, though a title may have a colon", async () => {
  assert.equal(await roles("Baker: Ann Miller"), "body");
  assert.equal(await roles("First Printed: May\n\nLanguage: Welsh"), "body body");
  assert.equal(await roles("Part One: The Oven"), "heading");
  assert.equal(await roles("Chapter 2: The Oven"), "heading");
});

Deno.test("smart makes no dashes in a paragraph that has a flag, wherever that stands", async () => {
  const text =
    "Run bake -- rye, or bake --all.\n\nUse `--all` -- always.\n\nIt was late -- too late.";
  assert.deepEqual(await column(text, { paragraphs: "auto", smart: true, width: 80 }), [
    "Run bake -- rye, or bake --all.",
    "",
    "Use `--all` -- always.",
    "",
    "It was late — too late.",
  ]);
});
