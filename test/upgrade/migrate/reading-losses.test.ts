import { expect, test } from "@jest/globals";
import { migrate } from "../../../upgrade/migrate/index.js";
import { fileOf } from "./support.js";

const point = "#10=IFCCARTESIANPOINT((0.,0.));";
const whole = fileOf("IFC4", point);

test.each([
  ["a required value is $", "((0.,0.))", "($)", 0],
  ["an attribute is missing", "((0.,0.))", "()", 0],
  ["a value has a tag too many", "(0.,0.)", "(IFCLENGTHMEASURE(0.),0.)", 0],
  ["DATA; is missing", "DATA;", "", 0],
  ["an attribute is surplus", "((0.,0.))", "((0.,0.),5)", 1],
  ["text follows the attributes", "((0.,0.))", "((0.,0.)) 5", 1],
  ["a value's text is the same as a harmless message", "(0.,0.)", "'takes a whole number'", 1],
  ["the entity is unknown", "IFCCARTESIANPOINT", "IFCSPOT", 1],
])("where %s, only what the file said counts as lost", (_title, from, to, losses) => {
  const { entries } = migrate(whole.replace(from, to), { to: "ifc4x3" }).report;
  expect(entries.filter(({ reason }) => reason.includes("cannot be read"))).toHaveLength(losses);
});
