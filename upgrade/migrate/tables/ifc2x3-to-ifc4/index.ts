import type { Entities } from "../../../../generated/ifc2x3/index.js";
import type { StepMappings } from "../../mappings.js";
import { combineRows } from "../combine-rows.js";
import { angles, angleTypes } from "./angles.js";
import { classifications } from "./classifications.js";
import { constraints } from "./constraints.js";
import { contexts } from "./contexts.js";
import { controls } from "./controls.js";
import { costs } from "./costs.js";
import { dates, dateTypes } from "./dates.js";
import { documents } from "./documents.js";
import { durationTypes } from "./durations.js";
import { elements } from "./elements.js";
import { geometry } from "./geometry.js";
import { longLabels, textTypes } from "./long-labels.js";
import { materialAssociations } from "./material-associations.js";
import { materialProperties } from "./material-properties.js";
import { namesakes } from "./namesakes.js";
import { ownerHistory } from "./owner-history.js";
import { presentation } from "./presentation.js";
import { processes } from "./processes.js";
import { profileDefaults, profiles } from "./profiles.js";
import { propertySets } from "./property-sets.js";
import { relationships } from "./relationships.js";
import { renamedAttributes, renamedItems } from "./renames.js";
import { resources } from "./resources.js";
import { shapes } from "./shapes.js";
import { stiffnessTypes, structure } from "./structure.js";
import { types } from "./types.js";

export const ifc2x3ToIfc4: StepMappings<Entities> = {
  entities: combineRows(
    angles,
    classifications,
    constraints,
    contexts,
    controls,
    costs,
    dates,
    documents,
    elements,
    geometry,
    longLabels,
    materialAssociations,
    materialProperties,
    namesakes,
    ownerHistory,
    presentation,
    processes,
    profileDefaults,
    profiles,
    propertySets,
    relationships,
    renamedAttributes,
    resources,
    shapes,
    structure,
    types,
  ),
  items: renamedItems,
  types: { ...angleTypes, ...dateTypes, ...durationTypes, ...stiffnessTypes, ...textTypes },
};
