import type { PropertyTemplate, PropertyTemplates, SetTemplate } from "../../../templates/ifc/psets/templates.js";
import { objectLiteral, quoted } from "../../printing/text.js";

/** Any text, as the name of a member of an interface. */
export function memberName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quoted(name);
}

export function literal(value: string | number | boolean): string {
  return typeof value === "string" ? quoted(value) : String(value);
}

/** The object literal of the `templates` table. */
export function printTable(sets: ReadonlyMap<string, SetTemplate>): string {
  return byName([...sets], ({ properties, applicableTo, ...head }) =>
    objectLiteral([
      ...fields(head),
      `applicableTo: [${applicableTo.map((each) => `{ ${fields({ ...each }).join(", ")} }`).join(", ")}]`,
      `properties: ${printProperties(properties)}`,
    ]),
  );
}

function printProperties(properties: PropertyTemplates): string {
  return byName(Object.entries(properties), (template) => `{ ${propertyFields(template).join(", ")} }`);
}

function propertyFields(template: PropertyTemplate): string[] {
  if (template.kind === "complex") {
    const { properties, ...head } = template;
    return [...fields(head), `properties: ${printProperties(properties)}`];
  }
  if (template.kind !== "enumerated") return fields(template);
  const { items, ...head } = template;
  return [...fields(head), ...(items === undefined ? [] : [`items: [${items.map(literal).join(", ")}]`])];
}

function fields(texts: Readonly<Record<string, string>>): string[] {
  return Object.entries(texts).map(([key, text]) => `${key}: ${quoted(text)}`);
}

/** `__proto__` is a key only in brackets, and for it and its like TypeScript widens the literals unless told not to. */
function byName<Item>(entries: readonly (readonly [string, Item])[], print: (item: Item) => string): string {
  return objectLiteral(
    entries.map(([name, item]) =>
      name in Object.prototype ? `[${quoted(name)}]: ${print(item)} as const` : `${memberName(name)}: ${print(item)}`,
    ),
  );
}
