import { join } from "node:path";
import { expect, test } from "@jest/globals";
import ts from "typescript";
import { checkoutFolder, root } from "../support/bindings.js";
import { programErrors, snippetErrors } from "../support/snippets.js";
import { house, RELEASES } from "./houses.js";

const TYPED = `
import { isA, read, type Entities } from "ifc-bindgen/any";
import * as ifc4 from "ifc-bindgen/ifc4";
import type * as ifc2x3 from "ifc-bindgen/ifc2x3";
import type * as ifc4x3 from "ifc-bindgen/ifc4x3";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function same<A, B>(holds: Same<A, B>): void;

const model = await read("");
same<Entities["IfcWall"], ifc2x3.IfcWall | ifc4.IfcWall | ifc4x3.IfcWall>(true);
same<Entities["IfcAlignment"], ifc4x3.IfcAlignment>(true);

for (const wall of model.all("IfcWall")) {
  same<typeof wall, Entities["IfcWall"]>(true);
  same<typeof wall.Name, string | undefined>(true);
  // @ts-expect-error IFC2X3 lacks it
  wall.PredefinedType;
}
for (const product of model.all("IfcProduct")) {
  if (isA(product, "IfcBuildingStorey")) same<typeof product.Elevation, number | undefined>(true);
  else if (isA(product, "IfcAlignment")) same<typeof product, ifc4x3.IfcAlignment>(true);
  else if (isA(product, "IfcWall")) same<typeof product, Entities["IfcWall"]>(true);
}
for (const { NominalValue } of model.all("IfcPropertySingleValue")) {
  if (isA(NominalValue, "IfcLabel")) same<typeof NominalValue.value, string>(true);
}
// @ts-expect-error only IFC4X3 has it
model.all("IfcAlignment");
// @ts-expect-error no release has it
isA(model.get(1), "IfcWal");
// @ts-expect-error it may be of another release
ifc4.write(model);
for (const relation of model.all("IfcRelContainedInSpatialStructure")) {
  // @ts-expect-error the items may be of another release
  model.add(relation, "RelatedElements", ...model.all("IfcWall"));
}

if (model.release === "ifc4") {
  for (const relation of model.all("IfcRelContainedInSpatialStructure"))
    model.add(relation, "RelatedElements", ...model.all("IfcWall"));
}
if (model.release === "ifc4") ifc4.write(model);
if (model.release === "ifc4x3") model.all("IfcAlignment");
if (model.release !== "ifc2x3") model.all("IfcWall").map((wall) => wall.PredefinedType);
if (model.release !== "ifc2x3") model.all("IfcDamper").map((damper) => damper.PredefinedType);
// @ts-expect-error IFC2X3 lacks it
if (model.release !== "ifc4") model.all("IfcDamper");
// @ts-expect-error IFC4 lacks it
if (model.release === "ifc4") model.all("IfcAlignment");
const walls: ifc2x3.IfcWall[] | ifc4.IfcWall[] | ifc4x3.IfcWall[] = model.all<"IfcWall">("IfcWall");
`;

test("the union narrows by release, and allows only what the releases share", () => {
  expect(programErrors([join(checkoutFolder({ "typed.ts": TYPED }), "typed.ts")])).toEqual([]);
});

test("the recipe compiles without casts and runs on each release", () => {
  const files = Object.fromEntries(RELEASES.map((release) => [`${release}.ifc`, house(release)]));
  expect(snippetErrors("docs/recipes/three-releases.md", files)).toEqual([]);
});

test("the browser example compiles", () => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = ts.getParsedCommandLineOfConfigFile(join(root, "examples/browser/tsconfig.json"), {}, host);
  const { fileNames = [], options = {} } = config ?? {};
  const program = ts.createProgram(fileNames, options);
  const errors = fileNames.flatMap((name) => program.getSemanticDiagnostics(program.getSourceFile(name)));
  expect(fileNames).toContainEqual(expect.stringMatching(/worker\.ts$/));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
