import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { read } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { globalIdOf, modelOf } from "./ifc-text.js";

const wall = (id, placement = "$", shape = "$") => `#${id}=IFCWALL(ROOT,'Wall ${id}',$,$,${placement},${shape},$,$);`;
const FAULTY_QUANTITY = "#1=IFCQUANTITYLENGTH('Width',$,$,-1.,$);";
const QUANTITIES = "#2=IFCELEMENTQUANTITY(ROOT,'Q',$,$,(#1));";
const FAULTY_POINT = "#1=IFCCARTESIANPOINT('x');";
const SHAPE = ["#3=IFCSHAPEREPRESENTATION($,$,$,(#2));", "#4=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));", wall(9, "$", "#4")];
const PLACEMENT = [FAULTY_POINT, "#2=IFCAXIS2PLACEMENT3D(#1,$,$);", "#3=IFCLOCALPLACEMENT($,#2);"];
const elementOf = (model, id) => validate(model).find((issue) => issue.id === id).element;

test("an element has its id, entity, GlobalId and Name", () => {
  const model = modelOf("#1=IFCWALLTYPE(ROOT,$,$,$,$,$,$,$,.SHEAR.);");
  expect(elementOf(model, 1)).toStrictEqual({ id: 1, entity: "IfcWallType", globalId: globalIdOf(1), name: null });
});

test.each([
  ["a quantity", 9, [FAULTY_QUANTITY, QUANTITIES, "#3=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#9),#2);", wall(9)]],
  [
    "a shared quantity",
    9,
    [FAULTY_QUANTITY, QUANTITIES, "#3=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#8,#9),#2);", wall(9), wall(8)],
  ],
  ["a point of a shape", 9, [FAULTY_POINT, "#2=IFCPOLYLINE((#1,#1));", ...SHAPE]],
  ["a style of a shape", 9, ["#1=IFCSTYLEDITEM(#2,(),$);", "#2=IFCCARTESIANPOINT((0.,0.));", ...SHAPE]],
  [
    "a placement that another builds on",
    9,
    [...PLACEMENT, "#4=IFCLOCALPLACEMENT(#3,$);", wall(8, "#4"), wall(9, "#3")],
  ],
  ["a relationship", 9, ["#1=IFCRELVOIDSELEMENT(ROOT,$,$,#9,$);", wall(9)]],
  [
    "a material's properties",
    9,
    [
      "#1=IFCMATERIALPROPERTIES($,$,(),#2);",
      "#2=IFCMATERIAL('m',$,$);",
      "#3=IFCRELASSOCIATESMATERIAL(ROOT,$,$,(#9),#2);",
      wall(9),
    ],
  ],
  ["a cycle of placements", 9, ["#1=IFCLOCALPLACEMENT(#2,$);", "#2=IFCLOCALPLACEMENT(#1,$);", wall(9, "#2")]],
  ["a quantity of nothing", undefined, [FAULTY_QUANTITY, QUANTITIES, wall(9)]],
  [
    "an owner history",
    undefined,
    ["#1=IFCOWNERHISTORY($,$,$,$,$,$,$,0);", `#9=IFCWALL('${globalIdOf(9)}',#1,$,$,$,$,$,$,$);`],
  ],
  ["a record that repeats an element's id", undefined, [wall(1), "#1=IFCCARTESIANPOINT((0.,0.));"]],
])("a finding on %s names #%s", (_title, element, records) => {
  expect(elementOf(modelOf(...records), 1)?.id).toBe(element);
});

test("the element follows edits, also for one entity", () => {
  const model = modelOf(...PLACEMENT, wall(8), wall(9, "#3"));
  expect(validate(model.get(1))[0].element.id).toBe(9);
  model.get(8).ObjectPlacement = model.get(3);
  expect(validate(model.get(1))[0].element.id).toBe(8);
});

test("a chain of 20,000 faulty placements needs no deep stack", () => {
  const chain = Array.from(
    { length: 20_000 },
    (_, at) => `#${at + 10}=IFCLOCALPLACEMENT(${at ? `#${at + 9}` : "$"},$);`,
  );
  const issues = validate(modelOf(...chain, wall(1, "#20009")), { rules: ["attribute"] });
  expect(issues.map(({ element }) => element.id)).toEqual(chain.map(() => 1));
});

test("the element is the nearest and then the first, in whatever order entities are validated", () => {
  const SIZE = 8;
  const place = fc.integer({ min: 1, max: SIZE });
  const graph = fc.record({
    parents: fc.array(place, { minLength: SIZE, maxLength: SIZE }),
    walls: fc.array(place, { maxLength: 4 }),
    order: fc.shuffledSubarray(Array.from({ length: SIZE }, (_, at) => at + 1)),
  });
  const property = fc.property(graph, ({ parents, walls, order }) => {
    const model = modelOf(
      ...parents.map((parent, at) => `#${at + 1}=IFCLOCALPLACEMENT(#${parent},$);`),
      ...walls.map((placement, at) => wall(100 - at, `#${placement}`)),
    );
    // Every wall walks up its placements in step, and the first to arrive wins.
    const expected = new Map();
    for (let step = 0, at = walls; step < SIZE; step++, at = at.map((id) => parents[id - 1])) {
      for (const [index, id] of at.entries()) if (!expected.has(id)) expected.set(id, 100 - index);
    }
    for (const id of order) expect(validate(model.get(id))[0].element?.id).toBe(expected.get(id));
    for (const { id, element } of validate(model)) expect(element?.id).toBe(expected.get(id));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describeWithData("AC20-FZK-Haus", () => {
  test("has an element for every finding but that on its owner history", () => {
    const issues = validate(read(readFileSync(sharedPath("models", "exports", "AC20-FZK-Haus.ifc"))));
    expect(issues.filter(({ element }) => element === undefined).map(({ entity }) => entity)).toEqual([
      "IfcOwnerHistory",
    ]);
  });
});
