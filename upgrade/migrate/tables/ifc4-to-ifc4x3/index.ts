import type { Entities } from "../../../../generated/ifc4/index.js";
import type { StepMappings } from "../../mappings.js";
import { combineRows } from "../combine-rows.js";
import { countTypes, counts } from "./counts.js";
import { elements } from "./elements.js";
import { features } from "./features.js";
import { geometry } from "./geometry.js";
import { renamedAttributes } from "./renamed-attributes.js";
import { types } from "./types.js";

export const ifc4ToIfc4x3: StepMappings<Entities> = {
  entities: combineRows(counts, elements, features, geometry, renamedAttributes, types),
  types: countTypes,
};
