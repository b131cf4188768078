// Never run: modules.test.ts only type-checks it.
import type * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import type * as ifc4 from "../../../generated/ifc4/index.js";
import type { check, FireDoors, SitesValues, WallsValues } from "../../golden/ids/output/facets/index.js";
import type { AirTerminalsValues } from "../../golden/ids/output/mapped/index.js";
import type { KeysValues } from "../../golden/ids/output/names/index.js";

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Holds<Facts extends true[]> = Facts;
type Door = ReturnType<typeof FireDoors.passing>[number];

export type Facts = Holds<
  [
    Same<Parameters<typeof check>, [ifc4.Model]>,
    Same<Parameters<typeof FireDoors.passing>, [ifc4.Model]>,
    Same<ReturnType<typeof FireDoors.values>, Door | undefined>,
    Same<keyof Door, "entity" | "Name" | "Tag" | "OverallWidth" | "Pset_DoorCommon">,
    Same<Door["entity"], ifc4.IfcDoor>,
    Same<Door["Name"], string>,
    Same<Door["Tag"], string | undefined>,
    Same<Door["OverallWidth"], number>,
    Same<Door["Pset_DoorCommon"], { FireRating: "T30" | "T90"; IsExternal: boolean | undefined }>,
    Same<WallsValues["entity"], ifc4.IfcWall>,
    Same<WallsValues["predefinedType"], "SHEAR" | "Gabion">,
    Same<WallsValues["PredefinedType"], "SHEAR" | "USERDEFINED">,
    Same<WallsValues["partOf"], ifc4.IfcBuildingStorey>,
    Same<WallsValues["classification"], "21" | "22" | undefined>,
    Same<WallsValues["material"], string | undefined>,
    Same<WallsValues["material_2"], "Stone" | "Brick">,
    Same<Omit<WallsValues["Acme"], "Note">, { Checked: true; Height: number; Leaves: 1 | 2; Finish: "Paint" | "Tile" }>,
    Same<Exclude<WallsValues["Acme"]["Note"], object>, string | number | boolean>,
    Same<SitesValues["ObjectPlacement"], ifc4.IfcObjectPlacement>,
    Same<
      Omit<SitesValues, "ObjectPlacement">,
      { entity: ifc4.IfcSite; RefLatitude: ifc4.IfcCompoundPlaneAngleMeasure }
    >,
    Same<AirTerminalsValues["entity"], ifc2x3.IfcFlowTerminal>,
    Same<KeysValues["Name_2"], { "Fire rating": string }>,
    Same<KeysValues["__proto__"]["__proto__"], string>,
  ]
>;
