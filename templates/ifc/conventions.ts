import type { Conventions } from "../model/binding.js";
import { newGlobalId } from "./global-id.js";
import { ifcFormatAdvice, ifcSchemaFit } from "./schema-names.js";

export const ifcConventions: Conventions = {
  defaults: { "IfcRoot.GlobalId": newGlobalId },
  schemaFit: ifcSchemaFit,
  formatAdvice: ifcFormatAdvice,
};
