import assert from "node:assert/strict";
import { formatDate } from "../../formatters/shared/dates/date.ts";
import { paperize } from "../../mod.ts";
import { lines } from "../support/layout.ts";

const pr = (text, options, name = "f") =>
  lines({ name, text, modified: new Date(1e12) }, { format: "pr", dateFormat: "%Y", ...options });

Deno.test("a page is 66 lines, with the date, the name and the number in 72 cells", async () => {
  const page = await pr("a\n", {}, "山川");
  assert.deepEqual([page.length, page[2], page[5]], [
    66,
    `2001${" ".repeat(29)}山川${" ".repeat(29)}Page 1`,
    "a",
  ]);
});

Deno.test("columns share the 72 cells and are balanced, and long lines wrap", async () => {
  assert.deepEqual(await pr(`${"x".repeat(40)}\nb\n`, { columns: 2, noHeader: true }), [
    `${"x".repeat(35)} b`,
    "xxxxx",
  ]);
});

Deno.test("a header and a footer are filled in once, centred, and stay on their line", async () => {
  const page = await pr(
    "a\n",
    { rows: 2, width: 20, header: "{file} {page}", footer: "{date}" },
    "{page}\n",
  );
  assert.deepEqual(page, [
    "",
    "",
    "     {page}? 1",
    "",
    "",
    "a",
    "",
    "",
    "",
    "        2001",
    "",
    "",
  ]);
});

Deno.test("a form feed takes the place of the padding", async () => {
  assert.match(
    await paperize("a\nb\n", { format: "pr", rows: 1, formFeed: true }),
    /Page 1\n\n\na\n\f\n\n.*Page 2\n\n\nb\n\f$/,
  );
});

Deno.test("dates follow strftime, with GNU's flags and spelt-out time zones", async () => {
  const date = new Date("2021-01-03T04:05:06Z");
  const summer = new Date("2021-07-09T14:05:00Z");
  assert.equal(
    await formatDate(date, "%c|%F %r|%-d %_m %^a %5Y|%G-%V %j %q|%s %% %Q", { tz: "UTC0" }),
    "Sun Jan  3 04:05:06 2021|2021-01-03 04:05:06 AM|3  1 SUN 02021|2020-53 003 1|1609646706 % %Q",
  );
  const zoned = (date, tz) => formatDate(date, "%R %Z %:z", { tz });
  assert.equal(await zoned(date, "<+0530>-5:30"), "09:35 +0530 +05:30");
  assert.equal(await zoned(date, "CET-1CEST,M3.5.0,M10.5.0/3"), "05:05 CET +01:00");
  assert.equal(await zoned(summer, "CET-1CEST,M3.5.0,M10.5.0/3"), "16:05 CEST +02:00");
  assert.equal(await zoned(date, "AEST-10AEDT,M10.1.0,M4.1.0/3"), "15:05 AEDT +11:00");
  assert.equal(await zoned(summer, "CET-1CEST"), "16:05 CEST +02:00");
  assert.equal(await zoned(summer, "AAA3BBB,J60,J190/13"), "12:05 BBB -02:00");
  assert.equal(await zoned(summer, "AAA3BBB,59,189/12"), "11:05 AAA -03:00");
  assert.equal(
    await formatDate(new Date(date.getTime() + 120), "%3N|%4l|%::z", { tz: "UTC0" }),
    "120|   4|+00:00:00",
  );
  assert.equal(await formatDate(summer, "%B", { tz: "UTC0", locale: "en-u-ca-persian" }), "July");
  assert.equal(await formatDate(date, "%A %B", { tz: "UTC0", locale: "de" }), "Sonntag Januar");
});
