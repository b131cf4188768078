import { expect, test } from "@jest/globals";
import { grouped } from "../../../../cli/report/validation/groups.js";
import type { Issue } from "../../../../templates/index.js";

const issue = (message: string, fields: Partial<Issue>): Issue => ({
  ...{ kind: "where", severity: "error", id: 1, line: 1, message },
  ...fields,
});
const outline = (...issues: Issue[]) =>
  grouped({ file: "a.ifc", schema: "IFC4", instances: 1, issues }).groups.map(({ findings }) =>
    findings.map(({ message, consequences }) => [message, ...consequences.map((each) => each.message)].join(" < ")),
  );

const consequence = issue("it breaks A.B: Axis = $", { rule: "A.B", id: 2, follows: 1 });
const fault = (attribute: string, fields: Partial<Issue> = {}) =>
  issue(attribute, { kind: "attribute", entity: "A", attribute, ...fields });

test("a consequence is folded under a cause that comes later in the file", () => {
  expect(outline(consequence, fault("Name"))).toEqual([[`Name < ${consequence.message}`]]);
});

test("of two faults in a record, the cause is the one whose value the consequence shows", () => {
  expect(outline(fault("Name"), fault("Axis"), consequence)).toEqual([[`Axis < ${consequence.message}`], ["Name"]]);
});

test.each([
  ["a broken rule", issue("other", { rule: "A.C" })],
  ["a warning", fault("other", { severity: "warning" })],
  ["a fault in another record", fault("other", { id: 3 })],
  ["another consequence", fault("other", { follows: 1 })],
])("%s is no cause", (_, other) => {
  expect(outline(consequence, other)).toEqual([[consequence.message], ["other"]]);
});

test("errors come before warnings, and a cause weighs as much as it accounts for", () => {
  const warning = issue("w", { rule: "A.W", severity: "warning" });
  const twice = issue("t", { rule: "A.T" });
  const groups = outline(
    ...Array.from({ length: 5 }, () => ({ ...warning })),
    twice,
    { ...twice },
    fault("Name"),
    consequence,
    { ...consequence },
  );
  expect(groups.map(([first]) => first[0])).toEqual(["N", "t", "w"]);
});
