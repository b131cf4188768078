import type { Entities } from "../../../../generated/ifc2x3/index.js";
import type { StepMappings } from "../../mappings.js";
import { classifications } from "./classifications.js";
import { constraints } from "./constraints.js";
import { costs } from "./costs.js";
import { dates, dateTypes } from "./dates.js";
import { documents } from "./documents.js";
import { durationTypes } from "./durations.js";
import { elements } from "./elements.js";
import { geometry } from "./geometry.js";
import { materialProperties } from "./material-properties.js";
import { presentation } from "./presentation.js";
import { processes } from "./processes.js";
import { profiles } from "./profiles.js";
import { propertySets, textTypes } from "./property-sets.js";
import { relationships } from "./relationships.js";
import { renamedAttributes, renamedItems } from "./renames.js";
import { resources } from "./resources.js";
import { stiffnessTypes, structure } from "./structure.js";

export const ifc2x3ToIfc4: StepMappings<Entities> = {
  entities: {
    ...classifications,
    ...constraints,
    ...costs,
    ...dates,
    ...documents,
    ...elements,
    ...geometry,
    ...materialProperties,
    ...presentation,
    ...processes,
    ...profiles,
    ...propertySets,
    ...relationships,
    ...renamedAttributes,
    ...resources,
    ...structure,
  },
  items: renamedItems,
  types: { ...dateTypes, ...durationTypes, ...stiffnessTypes, ...textTypes },
};
