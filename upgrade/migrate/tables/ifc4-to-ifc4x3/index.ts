import type { Entities } from "../../../../generated/ifc4/index.js";
import type { StepMappings } from "../../mappings.js";
import { countTypes, counts } from "./counts.js";
import { elements } from "./elements.js";
import { geometry } from "./geometry.js";
import { renamedAttributes } from "./renamed-attributes.js";

export const ifc4ToIfc4x3: StepMappings<Entities> = {
  entities: { ...elements, ...geometry, ...counts, ...renamedAttributes },
  types: countTypes,
};
