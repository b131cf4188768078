import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import { read, write } from "../../../../generated/ifc4/index.js";
import * as elements from "../../../../releases/any-elements.js";
import { stepFile, wall } from "../psets/files.js";
import { aggregates, contains, ids, storey, typedBy } from "./files.js";

const { childrenOf, containerOf, parentOf, placementOf, setContainer, setTypeObject, setWhole, typeObjectOf } =
  elements;

function open(...records: string[]) {
  const model = read(stepFile("IFC4", [storey(1), storey(2), wall(3), wall(4), ...records].join("\n")));
  return Object.assign((id: number) => model.get(id), { model, text: () => new TextDecoder().decode(write(model)) });
}

test("an object makes or joins a relationship, and the last to leave one removes it", () => {
  const at = open(contains(10, "#3,#4", 1));
  const relationships = () =>
    at.model.all("IfcRelContainedInSpatialStructure").map((each) => [each.$id, ids(each.RelatedElements)].join(": "));
  setContainer(at(3), at(2));
  expect(relationships()).toEqual(["10: 4", "11: 3"]);
  setContainer(at(4), at(2));
  expect(relationships()).toEqual(["11: 3,4"]);
  for (const id of [3, 4]) setContainer(at(id), undefined);
  expect(relationships()).toEqual([]);
});

test("setting what is there changes nothing", () => {
  const at = open(contains(10, "#3 , #4", 1));
  const before = at.text();
  setContainer(at(3), at(1));
  setWhole(at(1), undefined);
  expect(at.text()).toBe(before);
});

test("an object leaves every relationship that a faulty file has it in, and what was not read stays", () => {
  const type = "#5=IFCWALLTYPE(@,$,'T',$,$,$,$,$,$,.SHEAR.);";
  const at = open(type, typedBy(10, "#3", 99), typedBy(11, "#3,#3", 99), typedBy(12, "#3,#98", 99));
  setTypeObject(at(3), at(5));
  expect([typeObjectOf(at(3)), at(10), at(11)]).toEqual([at(5), undefined, undefined]);
  expect(at.text()).toContain("(#98),#99);");
});

test.each([
  ["a cycle", (at) => setWhole(at(3), at(4)), "setWhole(IfcWall #3, IfcWall #4): that would make it its own ancestor"],
  ["itself", (at) => setWhole(at(4), at(4)), "its own ancestor"],
  ["a contained storey", (at) => setContainer(at(1), at(2)), "use setWhole"],
  ["a storey in a wall", (at) => setWhole(at(2), at(4)), "must be part of another, or of the project"],
  ["a wall as container", (at) => setContainer(at(4), at(3)), "expected IfcSpatialElement, got IfcWall #3"],
  ["a slab's type", (at) => setTypeObject(at(3), at(5)), "its type must be an IfcWallType"],
  ["another model's storey", (at) => setContainer(at(3), open()(1)), "belongs to another model"],
  ["null", (at) => setContainer(at(3), null), "setContainer: expected an entity, got null"],
  ["to remove what unread text refers to", (at) => setContainer(at(3), at(2)), "the opaque record #20"],
  ["the same for a second relationship", (at) => setContainer(at(4), at(2)), "#13 would be left empty"],
])("it refuses %s, and changes nothing", (_, edit, message) => {
  const at = open(
    "#5=IFCSLABTYPE(@,$,'T',$,$,$,$,$,$,.FLOOR.);\n#20=ACMENOTE(#10,#13);",
    ...[contains(10, "#3", 1), aggregates(11, 3, "#4"), contains(12, "#4", 1), contains(13, "#4", 1)],
  );
  const before = at.text();
  expect(() => edit(at)).toThrow(message);
  expect(at.text()).toBe(before);
});

test("a removed object is refused", () => {
  const at = open();
  const [removed] = at.model.remove(at(3));
  expect(() => setContainer(removed, at(1))).toThrow("IfcWall #3 was removed");
});

test("IFC2X3 needs an owner history for a new relationship", () => {
  const records = ["#1=IFCWALL(@,$,$,$,$,$,$,$);", "#2=IFCWALL(@,$,$,$,$,$,$,$);", aggregates(3, 1, "#2")];
  const model = ifc2x3.read(stepFile("IFC2X3", [...records, "#4=IFCWALL(@,$,$,$,$,$,$,$);"].join("\n")));
  expect(() => setWhole(model.get(2), model.get(4))).toThrow("needs an IfcOwnerHistory");
  expect(parentOf(model.get(2))).toBe(model.get(1));
});

test("chains may be deeper than the stack", () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => 3 * index + 100);
  const at = open(
    "#98=IFCCARTESIANPOINT((1.,0.,0.));\n#99=IFCAXIS2PLACEMENT3D(#98,$,$);",
    numbers
      .flatMap((id) => [
        `#${id}=IFCWALL(@,$,$,$,$,#${id + 1},$,$,$);`,
        `#${id + 1}=IFCLOCALPLACEMENT(${id === 100 ? "$" : `#${id - 2}`},#99);`,
        aggregates(id + 2, id === 100 ? 1 : id - 3, `#${id}`),
      ])
      .join("\n"),
  );
  const walls = numbers.map(at).reverse();
  expect(walls.map((each) => placementOf(each)[12])).toEqual(walls.map((_, index) => walls.length - index));
  expect(new Set(walls.map((each) => containerOf(each)))).toEqual(new Set([at(1)]));
  for (const each of walls) setContainer(each, at(2));
  expect(childrenOf(at(2))).toHaveLength(walls.length);
});
