import { Instance, propertyOf } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { entitiesIn, isOf } from "../psets/attributes.js";
import { UnitFault, wholeValue } from "./faults.js";

/** The project's units of one type: one or none, unless the file is faulty. */
export function projectUnits(store: Store, unitType: string): Instance[] {
  const context = contextOf(store);
  const assignment = context && wholeValue(context, "UnitsInContext");
  if (!(assignment instanceof Instance)) return [];
  const units = entitiesIn(assignment, "Units");
  const found = units.filter((unit) => propertyOf(unit, "UnitType") === unitType);
  if (found.length > 0) return found;
  // What could not be read may be the unit that is looked for.
  wholeValue(assignment, "Units");
  const untyped = units.find((unit) => !isOf(unit, "IfcMonetaryUnit") && propertyOf(unit, "UnitType") === undefined);
  if (untyped !== undefined) throw new UnitFault(untyped, `has no usable UnitType, and may be the ${unitType}`);
  return [];
}

function contextOf(store: Store): Instance | undefined {
  const { entities } = store.binding.catalog;
  if (!entities.has("IfcProject")) throw new TypeError("These bindings have no IfcProject, which holds the units");
  const [project] = store.all("IfcProject");
  return project ?? (entities.has("IfcProjectLibrary") ? store.all("IfcProjectLibrary")[0] : undefined);
}
