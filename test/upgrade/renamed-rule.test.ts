import { expect, test } from "@jest/globals";
import { rulesIn } from "../../releases/rule-choice.js";
import { renamedRule } from "../../upgrade/renamed-rule.js";

test.each([
  ["ifc4", "IfcPolyline.WR41", "IfcPolyline.SameDim"],
  ["ifc4", "ifcpolyline_wr41", "IfcPolyline.SameDim"],
  ["ifc2x3", "IfcPolyline.SameDim", "IfcPolyline.WR41"],
  ["ifc4x3", "IfcBuildingElement", "IfcBuiltElement"],
  ["ifc4x3", "IfcBuildingElement.MaxOneMaterialAssociation", "IfcBuiltElement.MaxOneMaterialAssociation"],
  ["ifc4", "IfcRelAssignsTasks.WR1", undefined],
] as const)("%s calls %s %s", async (release, name, expected) => {
  const { foreign } = await rulesIn(release, [name]);
  expect(await Promise.all(foreign.map(renamedRule))).toEqual([expected]);
});
