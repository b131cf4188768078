import type { Constraint, Facet } from "../document.js";
import type { Field } from "./fields.js";
import { dataLiteral } from "./source-text.js";

/** What the document holds and no facet function takes. */
const UNCHECKED = new Set(["kind", "line", "column", "base", "uri"]);

export function helperOf({ kind }: Facet): string {
  return `${kind}Facet`;
}

/** A facet function's parameters have the names of the document's, and so those of IDS. */
export function callOf(facet: Facet, path: Field["path"] | undefined): string {
  const { cardinality, instructions, ...parameters } = facet;
  const options = {
    cardinality: cardinality === "required" ? undefined : cardinality,
    instructions,
    field: path?.length === 1 ? path[0] : path,
  };
  return `${helperOf(facet)}(${dataLiteral({ ...argumentsOf(parameters), ...options })})`;
}

function argumentsOf(parameters: object): object {
  const checked = Object.entries(parameters).filter(([key]) => !UNCHECKED.has(key));
  return Object.fromEntries(checked.map(([key, value]) => [key, argumentOf(value)]));
}

function argumentOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const constraint = value as Constraint;
  return constraint.kind === "simple" ? constraint.value : argumentsOf(value);
}
