import type { Conventions } from "../model/binding.js";
import { propertyOf } from "../model/instance.js";
import { newGlobalId } from "./global-id.js";
import { ifcFormatAdvice, ifcSchemaFit } from "./schema-names.js";

export const ifcConventions: Conventions = {
  defaults: { "IfcRoot.GlobalId": newGlobalId },
  // The only optional end of a relationship that a rule requires, in IFC2X3. A test holds this to the schemas.
  requiredByRule: {
    "IfcRelSpaceBoundary.RelatedBuildingElement": (boundary) =>
      propertyOf(boundary, "PhysicalOrVirtualBoundary") === "PHYSICAL",
  },
  schemaFit: ifcSchemaFit,
  formatAdvice: ifcFormatAdvice,
};
