import { generate, lint, parseExpress } from "ifc-bindgen";
import * as any from "ifc-bindgen/any";
import * as helpers from "ifc-bindgen/codegen/v1";
import { checkIds, parseIds } from "ifc-bindgen/ids";
import * as ifc2x3 from "ifc-bindgen/ifc2x3";
import * as ifc2x3Rules from "ifc-bindgen/ifc2x3/rules";
import * as ifc4 from "ifc-bindgen/ifc4";
import { propertySet, setProperties } from "ifc-bindgen/ifc4/psets";
import * as ifc4Rules from "ifc-bindgen/ifc4/rules";
import * as ifc4x3 from "ifc-bindgen/ifc4x3";
import * as ifc4x3Rules from "ifc-bindgen/ifc4x3/rules";
import { readXml } from "ifc-bindgen/ifcxml";
import * as runtime from "ifc-bindgen/runtime";
import { describe, diff, migrate } from "ifc-bindgen/upgrade";
import * as garden from "./bindings/garden/index.js";
import { Bed_Reachable } from "./bindings/garden/rules.js";
import * as lean from "./lean/garden/index.js";
import { check as checkWalls, NamedWalls } from "./requirements/walls/index.js";
import { POINTS_XML, SLABS_IDS } from "./samples.js";

function check(what: string, holds: boolean): void {
  if (!holds) throw new Error(`Failed: ${what}`);
  console.log(`ok: ${what}`);
}

check("parseExpress", parseExpress("SCHEMA s; END_SCHEMA;").schemas.length === 1);
check("lint", (await lint({ schemas: ["garden.exp"] })).diagnostics.length === 0);
check("generate", (await generate({ schemas: ["garden.exp"], out: "again" })).written.includes("runtime/index.ts"));
check("the runtime", Object.keys(runtime).length > 0);
check("codegen/v1", helpers.readModel === runtime.readModel);

const old = ifc2x3.createModel().create("IfcCartesianPoint", { Coordinates: [0, 1] });
check("ifc2x3", old.Dim === 2 && ifc2x3Rules.IfcCartesianPoint_WR1(old) === true);
const current = ifc4.createModel().create("IfcCartesianPoint", { Coordinates: [0, 1] });
check("ifc4", current.Dim === 2 && ifc4Rules.IfcCartesianPoint_CP2Dor3D(current) === true);
const newest = ifc4x3.createModel().create("IfcCartesianPoint", { Coordinates: [0] });
check("ifc4x3", newest.Dim === 1 && ifc4x3Rules.IfcCartesianPoint_CP2Dor3D(newest) === false);

const house = ifc4.createModel();
const wall = house.create("IfcWall", { Name: "North wall" });
setProperties(wall, "Pset_WallCommon", { IsExternal: true });
check("ifc4/psets", propertySet(wall, "Pset_WallCommon")?.IsExternal === true);

const [named] = NamedWalls.passing(house);
check("an IDS's record", named?.Name.length === 10 && named.Pset_WallCommon.IsExternal === true);
check("an IDS's check", checkWalls(house)[0]?.passed === true);
check("ids", checkIds(house, parseIds(SLABS_IDS))[0]?.passed === false);

const points = await readXml(POINTS_XML);
const [list] = points.release === "ifc4" ? points.all("IfcCartesianPointList3D") : [];
check("ifcxml and numbersOf", list !== undefined && ifc4.numbersOf(list, "CoordList").join() === "0,0,0,1,2,3");

const saved = ifc4.write(house);
const unknown = await any.read(saved);
check("any", unknown.release === "ifc4" && unknown.all("IfcWall")[0]?.Name === "North wall");
check("any's rules", (await any.validate(unknown)).length === ifc4Rules.validate(house).length);

check("describe", (await describe("ifcwall", { schema: "ifc4" })).name === "IfcWall");
check("diff", (await diff("ifc4", "ifc4x3", { entity: "IfcWall" })).changes.length > 0);
check("migrate", (await migrate(saved, { to: "ifc4x3" })).model.all("IfcBuiltElement").length === 1);

const model = garden.createModel();
const bed = model.create("Bed", { Width: 3, Depth: 2 });
const leek = model.create("Plant", { Name: "leek", GrowsIn: bed });
check("bindings with their own runtime", bed.Area === 6 && bed.Plants[0] === leek && Bed_Reachable(bed) === false);
check("bindings on the package's runtime", lean.createModel().create("Bed", { Width: 1, Depth: 4 }).Area === 4);
