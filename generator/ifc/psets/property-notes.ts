import type { PropertyTemplate } from "../../../templates/ifc/psets/templates.js";

const KINDS: Readonly<Record<PropertyTemplate["kind"], string>> = {
  single: "single value",
  enumerated: "enumerated value",
  list: "list value",
  bounded: "bounded value",
  table: "table value",
  reference: "reference value",
  quantity: "quantity",
  complex: "Complex property",
};

/** A property's measure type and kind, as Markdown. TypeScript itself shows only `number` or `string`. */
export function propertyNote(template: PropertyTemplate): string {
  const kind = KINDS[template.kind];
  if (template.kind === "complex") return `${kind}.`;
  return `\`${template.type}\`${template.kind === "table" ? ` to \`${template.definedType}\`` : ""}, ${kind}.`;
}
