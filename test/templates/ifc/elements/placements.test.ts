import { expect, test } from "@jest/globals";
import { placementOf } from "../../../../generated/ifc4/elements.js";
import { read } from "../../../../generated/ifc4/index.js";
import { stepFile } from "../psets/files.js";

/** A wall at #2, which is one along x from #5. */
function placed(outer: string) {
  const records = `#1=IFCWALL(@,$,$,$,$,#2,$,$,$);
    #2=IFCLOCALPLACEMENT(#5,#3);
    #3=IFCAXIS2PLACEMENT3D(#4,$,$);
    #4=IFCCARTESIANPOINT((1.,0.,0.));
    #10=IFCCARTESIANPOINT((10.,20.,30.));
    #11=IFCCARTESIANPOINT((10.,20.));
    #12=IFCDIRECTION((0.,0.,2.));
    #13=IFCDIRECTION((0.,3.,7.));
    #14=IFCDIRECTION((0.,5.));
    #15=IFCDIRECTION((1.,0.,0.));
    #16=IFCDIRECTION((0.,0.,0.));
    #17=IFCCARTESIANPOINT((10.,'x',30.));
    ${outer}`;
  return read(stepFile("IFC4", records));
}

const local = (axes: string, above = "$") => `#5=IFCLOCALPLACEMENT(${above},#6);\n#6=IFCAXIS2PLACEMENT${axes};`;

test.each([
  ["default axes", "3D(#10,$,$)", [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 11, 20, 30, 1]],
  ["axes that are neither unit nor square", "3D(#10,#12,#13)", [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 10, 21, 30, 1]],
  ["two dimensions", "2D(#11,#14)", [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 10, 21, 0, 1]],
  ["z along x", "3D(#10,#15,$)", [0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 10, 21, 30, 1]],
])("%s", (_, axes, expected) => {
  expect(placementOf(placed(local(axes)).get(1))).toEqual(expected);
});

test.each([
  ["a grid placement", "#5=IFCGRIDPLACEMENT($,$);"],
  ["a cycle", local("3D(#10,$,$)", "#2")],
  ["a dangling placement", ""],
  ["a dangling axis", local("3D(#10,#99,#13)")],
  ["no location", local("3D($,$,$)")],
  ["a coordinate that is no number", local("3D(#17,$,$)")],
  ["an axis of no length", local("3D(#10,#16,#15)")],
  ["parallel axes", local("3D(#10,#13,#13)")],
])("there is no answer through %s", (_, outer) => {
  expect(placementOf(placed(outer).get(1))).toBeUndefined();
});

test("it follows edits up the chain, and the result is the caller's own", () => {
  const model = placed(local("3D(#10,#12,#15)"));
  const origin = () => placementOf(model.get(1))?.splice(12, 3);
  expect([origin(), origin()]).toEqual([
    [11, 20, 30],
    [11, 20, 30],
  ]);
  model.get(10).Coordinates = [0, 0, 5];
  expect(origin()).toEqual([1, 0, 5]);
  model.get(15).DirectionRatios = [-1, 0, 0];
  expect(origin()).toEqual([-1, 0, 5]);
  model.get(6).RefDirection = model.get(13);
  expect(origin()).toEqual([0, 1, 5]);
  model.get(2).PlacementRelTo = undefined;
  expect(origin()).toEqual([1, 0, 0]);
  model.get(1).ObjectPlacement = undefined;
  expect(origin()).toBeUndefined();
});
