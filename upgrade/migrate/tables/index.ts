import type { Mappings } from "../mappings.js";
import { ifc2x3ToIfc4 } from "./ifc2x3-to-ifc4/index.js";
import { ifc4ToIfc4x3 } from "./ifc4-to-ifc4x3/index.js";

/** The tables that `migrate` starts from. */
export const builtInMappings: Required<Mappings> = { ifc2x3ToIfc4, ifc4ToIfc4x3 };
