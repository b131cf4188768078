import type { Instance } from "../../model/instance.js";
import type { Tagged } from "../../values.js";
import { membersByName } from "./attributes.js";
import { contentOf, mapBounds } from "./content.js";
import type { Measures } from "./measures.js";
import { contentInSI } from "./si-content.js";
import { hasItems, type PropertyTemplate, type PropertyTemplates } from "./templates.js";

/** The containers' properties that the templates declare, and that hold what they declare. */
export function typedValues(
  containers: readonly Instance[],
  templates: PropertyTemplates,
  measures: Measures,
  inSI: boolean,
): object {
  const members = membersByName(containers);
  return Object.fromEntries(
    Object.entries(templates).flatMap(([name, template]) => {
      const member = members.get(name);
      const value = member && typedValue(member, template, measures, inSI);
      // Left out, a property called `constructor` would be the object's own kind of constructor.
      return value !== undefined || name in Object.prototype ? [[name, value]] : [];
    }),
  );
}

/** All of the property's value, or `undefined` if any part of it is not what the template declares. */
function typedValue(property: Instance, template: PropertyTemplate, measures: Measures, inSI: boolean): unknown {
  const content = inSI && !hasItems(template) ? contentInSI(property) : contentOf(property);
  const all = (values: readonly Tagged[], type: string): unknown[] | undefined => {
    const plain = values.map((value) => measures.read(value, type));
    return plain.length === 0 || plain.includes(undefined) ? undefined : plain;
  };
  // Exporters mix these two up, and one choice is a single value.
  const choices = content.kind === "single" || content.kind === "enumerated" ? content.values : [];
  switch (template.kind) {
    case "single":
      return choices.length === 1 ? all(choices, template.type)?.[0] : undefined;
    case "enumerated": {
      const chosen = all(choices, template.type)?.map((value) => itemFor(value, template.items));
      return chosen?.includes(undefined) ? undefined : chosen;
    }
    case "list":
      return content.kind === "list" ? all(content.values, template.type) : undefined;
    case "quantity":
      return content.kind === "quantity" ? all(content.values, template.type)?.[0] : undefined;
    case "bounded":
      return content.kind === "bounded"
        ? mapBounds(content, (bound) => measures.read(bound, template.type))
        : undefined;
    case "table": {
      if (content.kind !== "table" || content.defining.length !== content.defined.length) return undefined;
      const [defining, defined] = [all(content.defining, template.type), all(content.defined, template.definedType)];
      return defining && defined && { defining, defined };
    }
    case "reference":
      return content.kind === "reference" && content.target?.$kind.typeNames.has(template.type)
        ? content.target
        : undefined;
    case "complex":
      return content.kind === "complex" ? typedValues([property], template.properties, measures, inSI) : undefined;
  }
}

/** The item that a value stands for. The published libraries have line breaks around some, and so have models. */
export function itemFor(value: unknown, items: readonly unknown[] | undefined): unknown {
  if (items === undefined || items.includes(value)) return value;
  return typeof value === "string" && items.includes(value.trim()) ? value.trim() : undefined;
}
