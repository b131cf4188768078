import type { Conventions } from "../model/binding.js";
import { newGlobalId } from "./global-id.js";

export const ifcConventions: Conventions = {
  defaults: { "IfcRoot.GlobalId": newGlobalId },
};
