import { expect, jest, test } from "@jest/globals";
import { createModel } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";
import { modelOf } from "./ifc-text.js";

const verdicts = (model) => validate(model).flatMap(({ rule, id, follows }) => (rule ? [[rule, id, follows]] : []));
const LAYER = "#1=IFCMATERIALLAYER($,1.,$,$,$,$,$);";
const LAYER_COUNT = "IfcMaterialLayer.ToMaterialLayerSet";
const POINTS = ["#2=IFCCARTESIANPOINT((0.,0.));", "#3=IFCCARTESIANPOINT((0.,0.,0.));"];

test.each([
  ["an optional value that cannot be read", ["#1=IFCPROJECT(ROOT,12,$,$,$,$,$,$);"], [["IfcProject.HasName", 1, 1]]],
  ["an optional value that is unset", ["#1=IFCPROJECT(ROOT,$,$,$,$,$,$,$);"], [["IfcProject.HasName", 1, undefined]]],
  ["a record that is too short", ["#1=IFCPROJECT(ROOT);"], [["IfcProject.HasName", 1, 1]]],
  [
    "a fault in a value that it does not read",
    ["#1=IFCPROJECT(ROOT,$,12,$,$,$,$,$);"],
    [["IfcProject.HasName", 1, undefined]],
  ],
  [
    "a dangling reference behind another record's derived attribute",
    [
      "#1=IFCAXIS2PLACEMENT3D(#99,$,$);",
      "#2=IFCLOCALPLACEMENT($,#1);",
      POINTS[1],
      "#4=IFCAXIS2PLACEMENT3D(#3,$,$);",
      "#5=IFCLOCALPLACEMENT(#2,#4);",
    ],
    [["IfcLocalPlacement.WR21", 5, 1]],
  ],
  [
    "a required value that is unset",
    ["#1=IFCSPACE(ROOT,$,$,$,$,$,$,$,$,$);", "#2=IFCRELSPACEBOUNDARY(ROOT,$,$,#1,$,$,.VIRTUAL.,.INTERNAL.);"],
    [
      ["IfcSpatialStructureElement.WR41", 1, undefined],
      ["IfcRelSpaceBoundary.CorrectPhysOrVirt", 2, 2],
    ],
  ],
  ["a referrer of an unknown entity", [LAYER, "#2=IFCMATERIALLAYERSETT((#1),$,$);"], [[LAYER_COUNT, 1, 2]]],
  ["a referrer whose list cannot be read", [LAYER, "#2=IFCMATERIALLAYERSET(#1,$,$);"], [[LAYER_COUNT, 1, 2]]],
  [
    "no referrer, beside a faulty record of another entity",
    [LAYER, "#2=IFCMATERIAL(#1,$,$);"],
    [[LAYER_COUNT, 1, undefined]],
  ],
  [
    "a member that offends, beside one that was lost",
    ["#1=IFCPOLYLINE((#2,#3,#99));", ...POINTS],
    [["IfcPolyline.SameDim", 1, undefined]],
  ],
])("a verdict on %s", (_title, records, expected) => {
  expect(verdicts(modelOf(...records))).toEqual(expected);
});

test("the cause is named even where its own finding is left out", () => {
  const issues = validate(modelOf("#7=IFCPROJECT(ROOT,12,$,$,$,$,$,$);"), { ignore: ["attribute"] });
  expect(issues.map(({ follows }) => follows)).toEqual([7]);
});

test("a value that was assigned since is no cause", () => {
  const model = modelOf("#1=IFCPROJECT(ROOT,12,$,$,$,$,$,$);");
  model.get(1).Name = undefined;
  expect(verdicts(model)).toEqual([["IfcProject.HasName", 1, undefined]]);
});

test("a faulty record is not decoded again for each finding that follows from it", () => {
  const decodings = (count) => {
    const ids = Array.from({ length: count }, (_, at) => at + 10);
    const model = modelOf(
      `#1=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#${ids.join(",#")}),#2);`,
      ...ids.map((id) => `#${id}=IFCWALLSTANDARDCASE(ROOT,$,$,$,$,$,$,$);`),
    );
    const relationship = model.get(1);
    const asked = jest.spyOn(relationship.$store, "recordProblems");
    expect(validate(model).filter(({ follows }) => follows === 1)).toHaveLength(count);
    return asked.mock.calls.filter(([instance]) => instance === relationship).length;
  };
  expect(decodings(20)).toBe(decodings(2));
});

test("a finding without a cause has no such field", () => {
  const model = createModel();
  model.create("IfcProject", {});
  expect(validate(model).map((issue) => "follows" in issue)).toEqual([false]);
});
