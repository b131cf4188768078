import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { diff } from "../../../upgrade/diff/index.js";
import { STEPS } from "../../../upgrade/migrate/releases.js";

const page = readFileSync(new URL("../../../docs/migration-repairs.md", import.meta.url), "utf8");

function rulesUnder(heading: string): string[] {
  const section = page.split(/^## /m).find((each) => each.startsWith(`${heading}\n`));
  let entity = "";
  return [...section.matchAll(/`(\*|\w*)\.(\w+)`/g)].map(
    ([, owner, label]) => `${(entity = owner || entity)}.${label}`,
  );
}

test.each(STEPS)(
  "the page of repairs has each added or changed rule of $key once, and no other",
  async ({ from, to }) => {
    const listed = rulesUnder(`${from.title} to ${to.title}`);
    const { changes } = await diff(from.name, to.name);
    const rules = changes
      .filter(({ kind, change }) => kind === "rule" && (change === "added" || change === "changed"))
      .map(({ name }) => [name.replace(/^\w+/, "*"), name].find((each) => listed.includes(each)) ?? name);
    expect(listed.sort()).toEqual([...new Set(rules)].sort());
  },
);
