import { generate, lint, parseExpress } from "ifc-bindgen";
import * as ifc2x3 from "ifc-bindgen/ifc2x3";
import * as ifc2x3Rules from "ifc-bindgen/ifc2x3/rules";
import * as ifc4 from "ifc-bindgen/ifc4";
import * as ifc4Rules from "ifc-bindgen/ifc4/rules";
import * as ifc4x3 from "ifc-bindgen/ifc4x3";
import * as ifc4x3Rules from "ifc-bindgen/ifc4x3/rules";
import * as runtime from "ifc-bindgen/runtime";
import * as garden from "./bindings/garden/index.js";
import { Bed_Reachable } from "./bindings/garden/rules.js";
import * as lean from "./lean/garden/index.js";

function check(what: string, holds: boolean): void {
  if (!holds) throw new Error(`Failed: ${what}`);
  console.log(`ok: ${what}`);
}

check("parseExpress", parseExpress("SCHEMA s; END_SCHEMA;").schemas.length === 1);
check("lint", (await lint({ schemas: ["garden.exp"] })).diagnostics.length === 0);
check("generate", (await generate({ schemas: ["garden.exp"], out: "again" })).written.includes("runtime/index.ts"));
check("the runtime", Object.keys(runtime).length > 0);

const old = ifc2x3.createModel().create("IfcCartesianPoint", { Coordinates: [0, 1] });
check("ifc2x3", old.Dim === 2 && ifc2x3Rules.IfcCartesianPoint_WR1(old) === true);
const current = ifc4.createModel().create("IfcCartesianPoint", { Coordinates: [0, 1] });
check("ifc4", current.Dim === 2 && ifc4Rules.IfcCartesianPoint_CP2Dor3D(current) === true);
const newest = ifc4x3.createModel().create("IfcCartesianPoint", { Coordinates: [0] });
check("ifc4x3", newest.Dim === 1 && ifc4x3Rules.IfcCartesianPoint_CP2Dor3D(newest) === false);

const model = garden.createModel();
const bed = model.create("Bed", { Width: 3, Depth: 2 });
const leek = model.create("Plant", { Name: "leek", GrowsIn: bed });
check("bindings with their own runtime", bed.Area === 6 && bed.Plants[0] === leek && Bed_Reachable(bed) === false);
check("bindings on the package's runtime", lean.createModel().create("Bed", { Width: 1, Depth: 4 }).Area === 4);
