import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "esbuild";
import ts from "typescript";
import { applicableSets } from "../../../../generated/ifc4/psets.js";
import { checkoutFolder, root, typeErrors } from "../../../support/bindings.js";

const USE = `
import type { IfcElement, IfcMaterial, IfcCartesianPoint, IfcSlab, IfcTimeSeries, IfcValve } from "../../generated/ifc4/index.js";
import type { IfcFastener, IfcWall, IfcWallStandardCase, IfcWallType } from "../../generated/ifc4/index.js";
import { propertySet, propertySets, setProperties, type PropertyChanges, type PropertySetName, type PropertySets } from "../../generated/ifc4/psets.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Actual>(value: Actual, ...same: Same<Actual, Wanted> extends true ? [] : [never]) => void;
declare const wall: IfcWall, standard: IfcWallStandardCase, type: IfcWallType, element: IfcElement, valve: IfcValve;
declare const either: IfcWall | IfcSlab, material: IfcMaterial, point: IfcCartesianPoint;
declare const name: PropertySetName<"IfcCircleProfileDef">;

is<boolean | undefined>()(propertySet(wall, "Pset_WallCommon")?.IsExternal);
is<boolean | undefined>()(propertySet(standard, "Pset_WallCommon")?.IsExternal);
is<boolean | undefined>()(propertySet(type, "Pset_WallCommon")?.IsExternal);
is<number | undefined>()(propertySet(wall, "Qto_WallBaseQuantities")?.NetVolume);
is<number | undefined>()(propertySet(material, "Pset_MaterialCommon")?.MassDensity);
is<IfcTimeSeries | undefined>()(propertySet(valve, "Pset_ValvePHistory")?.PercentageOpen);
is<"Pset_ProfileMechanical">()(name);
is<"NEW" | "EXISTING" | "DEMOLISH" | "TEMPORARY" | "OTHER" | "NOTKNOWN" | "UNSET" | undefined>()(
  propertySet(wall, "Pset_WallCommon")?.Status?.[0],
);
propertySet(element, "Pset_Warranty");
propertySet(either, "Pset_ConcreteElementGeneral");
export const generic = <Wall extends IfcWall>(each: Wall) => propertySet(each, "Pset_WallCommon")?.IsExternal;
setProperties(wall, "Pset_WallCommon", { IsExternal: true, FireRating: undefined, Status: ["NEW"] });
setProperties(wall, "Pset_WallCommon", propertySet(type, "Pset_WallCommon") ?? {});
export function change<Name extends PropertySetName<"IfcWall">>(set: Name, changes: PropertyChanges<PropertySets[Name]>, all: PropertySets[Name]) {
  setProperties(wall, set, changes);
  setProperties(wall, set, all);
}
declare const fastener: IfcFastener;
is<"PAINTED" | "EPOXYCOATED" | "GALVANISED" | "STAINLESS" | "NONE" | "NOTDEFINED" | undefined>()(
  propertySet(fastener, "Pset_ElementComponentCommon")?.CorrosionTreatment?.[0],
);
setProperties(fastener, "Pset_ElementComponentCommon", { CorrosionTreatment: ["STAINLESS"] });
setProperties(fastener, "Pset_ElementComponentCommon", { CorrosionTreatment: ["\\nSTAINLESS", "NONE"], Reference: "A" });

// @ts-expect-error
propertySet(wall, "Pset_DoorCommon");
// @ts-expect-error
propertySet(element, "Pset_WallCommon");
// @ts-expect-error
propertySet(either, "Pset_WallCommon");
// @ts-expect-error
propertySet(wall, "Pset_WallCommon")?.IsExtern;
// @ts-expect-error
propertySets(point);
// @ts-expect-error
setProperties(wall, "Pset_DoorCommon", {});
// @ts-expect-error
setProperties(wall, "Pset_WallCommon", { IsExternal: "yes" });
// @ts-expect-error
setProperties(wall, "Pset_WallCommon", { IsExtern: true });
// @ts-expect-error
setProperties(wall, "Pset_WallCommon", { Status: ["PLANNED"] });
`;

test("names and values are checked by the compiler", () => {
  expect(typeErrors([join(checkoutFolder({ "use.ts": USE }), "use.ts")])).toEqual([]);
});

test("a set's name completes to those that apply to the entity", () => {
  const text = `
    import type { IfcWall } from "../../generated/ifc4/index.js";
    import { propertySet } from "../../generated/ifc4/psets.js";
    declare const wall: IfcWall;
    propertySet(wall, "");`;
  const file = join(checkoutFolder({ "complete.ts": text }), "complete.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
  });
  const offered = service.getCompletionsAtPosition(file, text.lastIndexOf('"'), {})?.entries.map(({ name }) => name);
  expect(offered).toContain("Pset_WallCommon");
  expect(offered.sort()).toEqual(applicableSets("IfcWall"));
});

test("a bundle holds only as much of the property sets as it imports", async () => {
  const bundle = async (contents: string): Promise<string> => {
    const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, write: false });
    return outputFiles[0].text;
  };
  expect(await bundle('import { read } from "./generated/ifc4/index.js"; read("");')).not.toContain("psets/");
  const untyped = await bundle('import { propertySets } from "./generated/ifc4/psets.js"; propertySets();');
  expect([untyped.includes("psets/"), untyped.includes("Pset_WallCommon")]).toEqual([true, false]);
});
