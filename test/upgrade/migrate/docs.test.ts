import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { RELEASES } from "../../../upgrade/migrate/releases.js";
import { snippetErrors } from "../../support/snippets.js";
import { fileOf, migrated } from "./support.js";

const page = readFileSync(new URL("../../../docs/migrating.md", import.meta.url), "utf8");

test("the guide's code compiles without a cast, and prints what the guide says", () => {
  const old = fileOf("IFC2X3", "#10=IFCDOORSTYLE(ROOT,'Gate',$,$,$,$,$,.REVOLVING.,.WOOD.,.F.,.T.);");
  expect(snippetErrors("docs/migrating.md", { "old.ifc": old })).toEqual([]);
});

test.each([
  ["ifc2x3", "ifc4"],
  ["ifc4", "ifc4x3"],
])("the guide lists the entities of %s that have no mapping", (from, to) => {
  const { title, binding } = RELEASES[from];
  const names = [...binding.catalog.entities].flatMap(([name, { abstract }]) => (abstract ? [] : name));
  const records = names.map((name, index) => `#${index + 10}=${name}();`).join("\n");
  const unmapped = migrated(title, records, { to }).entries.filter(({ reason }) => reason.includes("no mapping"));
  const [, list] = new RegExp(`^- From ${title}: ([^.]*)\\.`, "m").exec(page);
  expect(list.split(/,\s+/).join(", ")).toBe(
    unmapped
      .map(({ entity }) => entity)
      .sort()
      .join(", ") || "none",
  );
});
