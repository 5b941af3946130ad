// A program as it could be written against the release 62dd1ed. It must keep passing `deno check`.

import {
  type Face,
  type Formatter,
  type Layout,
  type Measure,
  paperize,
  type RenderContext,
  type Role,
  type StyledRun,
  styledRuns,
} from "../../mod.ts";

const ROLES: Record<Role, string> = {
  body: "b",
  heading: "h",
  verse: "v",
  item: "i",
  quote: "q",
  code: "c",
  table: "t",
  rule: "r",
};

const measure: Measure = {
  width: (text: string, { bold }: Face) => text.length * (bold ? 2 : 1),
  stretch: 1,
  shrink: 0,
  headlineHeight: 2,
};

const roles: Formatter = {
  name: "roles",
  showsHeadline: true,
  measure: () => measure,
  defaultsFor: (_, given: Partial<Layout>) => ({ columns: given.width ? 2 : 1 }),
  async *render(pages, _, { warn }: RenderContext) {
    warn("roles");
    for await (const { headline = [], columns } of pages) {
      for (const row of [...headline, ...columns[0].rows]) {
        const runs: StyledRun[] = styledRuns(row);
        yield `${ROLES[row.role ?? "body"]}:${runs.map(({ text }) => text).join("")};`;
      }
    }
  },
};

/** It hands on all that it is given. */
const passing: Formatter = {
  ...roles,
  defaultsFor: (options, given) => ({ ...roles.defaultsFor?.(options, given), rows: given.rows }),
  render: (pages, options, context) => roles.render(pages, options, context),
};

export const output: string = await paperize("tide", { format: passing, headline: "News" });
