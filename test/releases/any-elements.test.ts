import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { checkoutFolder } from "../support/bindings.js";
import { programErrors, snippetErrors } from "../support/snippets.js";

const TYPED = `
import { read, type Entities } from "ifc-bindgen/any";
import * as any from "ifc-bindgen/any/elements";
import * as elements from "ifc-bindgen/ifc4/elements";
import * as old from "ifc-bindgen/ifc2x3/elements";
import type * as ifc2x3 from "ifc-bindgen/ifc2x3";
import type * as ifc4 from "ifc-bindgen/ifc4";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function same<A, B>(holds: Same<A, B>): void;
declare const [door, oldDoor, point]: [ifc4.IfcDoor, ifc2x3.IfcDoor, ifc4.IfcCartesianPoint];

const storey = elements.containerOf(door, "IfcBuildingStorey");
same<typeof storey, ifc4.IfcBuildingStorey | undefined>(true);
const [container, oldContainer] = [elements.containerOf(door), old.containerOf(oldDoor)];
same<typeof container, ifc4.IfcSpatialElement | undefined>(true);
same<typeof oldContainer, ifc2x3.IfcSpatialStructureElement | undefined>(true);
elements.materialsOf(door).map(({ material, part }) => [material.Category, part?.Name]);
const height = elements.placementOf(door)?.[14];
same<typeof height, number | undefined>(true);
// @ts-expect-error it is of another release
elements.parentOf(oldDoor);
// @ts-expect-error a door contains nothing
elements.setContainer(door, door);
// @ts-expect-error IFC4 lacks it
elements.containerOf(door, "IfcFacility");

const model = await read("");
for (const each of model.all("IfcDoor")) {
  const level = any.containerOf(each, "IfcBuildingStorey");
  same<typeof level, Entities["IfcBuildingStorey"] | undefined>(true);
  any.setContainer(each, any.containerOf(each));
  any.setTypeObject(each, any.typeObjectOf(each));
  any.setWhole(each, any.parentOf(each));
  any.materialsOf(each).map(({ material }) => material.Name);
  any.toSI(model, "IfcLengthMeasure", 1, model.all("IfcSIUnit")[0]);
}
any.childrenOf(oldDoor).map(any.groupsOf);
// @ts-expect-error it is no object
any.parentOf(point);
// @ts-expect-error it has no unit
any.toSI(model, "IfcLabel", 1);
`;

test("arguments and results have their release's types, or those of all three", () => {
  expect(programErrors([join(checkoutFolder({ "typed.ts": TYPED }), "typed.ts")])).toEqual([]);
});

test("the page on elements compiles without a cast, and prints what it says", () => {
  expect(snippetErrors("docs/elements.md")).toEqual([]);
});
