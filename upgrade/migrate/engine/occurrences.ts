import { inexactLiteralsOf, type InexactLiteral } from "../../../templates/model/inexact.js";
import { isAggregate, isTagged, valuesOf, type Instance } from "../../../templates/model/instance.js";
import type { Catalog } from "../../../templates/schema/catalog.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { keptTextOf } from "../../../templates/step/writer/kept-literals.js";

/** A number or string in an instance, with the file's text if the value does not say all of it. */
export interface Occurrence extends InexactLiteral {
  readonly isInteger: boolean;
}

/** In the order in which they are written. */
export function occurrencesIn(instance: Instance, isWanted: (value: number | string) => boolean): Occurrence[] {
  const { layout, slotTypes, binding } = instance.$kind;
  const [values, literals] = [valuesOf(instance), inexactLiteralsOf(instance)];
  const found: Occurrence[] = [];
  for (const { name: attribute, position } of layout.slots) {
    const kept = keptTextOf(literals, attribute);
    forEachLiteral(values[position], slotTypes[position], binding.catalog, (value, type) => {
      if (isWanted(value)) found.push({ attribute, value, text: kept?.(value), isInteger: type?.kind === "INTEGER" });
    });
  }
  return found;
}

function forEachLiteral(
  value: unknown,
  type: ValueType | undefined,
  catalog: Catalog,
  visit: (value: number | string, type: ValueType | undefined) => void,
): void {
  if (typeof value === "number" || typeof value === "string") visit(value, type);
  else if (isTagged(value)) forEachLiteral(value.value, catalog.valueType(value.$type), catalog, visit);
  else if (isAggregate(value)) {
    const element = type?.kind === "aggregate" ? type.element : undefined;
    for (const item of value) forEachLiteral(item, element, catalog, visit);
  }
}
