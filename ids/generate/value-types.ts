// The TypeScript types of what the facets hand out. Each function gives the members of a union.
import { quotedProse } from "../../generator/printing/text.js";
import { matcherFor, type ValueConstraint } from "../../templates/ifc/ids/values/constraint.js";
import { parseNumber } from "../../templates/ifc/ids/values/literals.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import type { ValueType } from "../../templates/schema/value-type.js";
import { storedAttributes } from "../audit/attribute-types.js";
import { BINDINGS } from "./source-text.js";

type Constraint = ValueConstraint | undefined;

export function attributeTypes(
  catalog: Catalog,
  entities: readonly string[],
  name: string,
  value: Constraint,
): string[] {
  return attributesNamed(catalog, entities, name).flatMap((attribute) => typesOfAttribute(catalog, attribute, value));
}

/** Without a `dataType` a model may use every type, whatever the standard's template says. */
export function propertyTypes(
  catalog: Catalog,
  name: string,
  dataType: string | undefined,
  value: Constraint,
): string[] {
  if (dataType !== undefined) {
    const declared = [...catalog.types.keys()].filter((each) => each.toUpperCase() === dataType);
    return declared.flatMap((each) => typesOf(catalog.valueType(each), value));
  }
  const select = catalog.valueType("IfcValue");
  const ofProperties = select.kind === "select" ? [...select.tags].map((tag) => catalog.valueType(tag)) : [];
  const ofPredefinedSets = attributesNamed(catalog, [...catalog.family("IfcPropertySetDefinition")], name).filter(
    ({ owner, type }) => owner !== "IfcRoot" && catalog.valueType(type).kind !== "entity",
  );
  return [
    ...ofProperties.flatMap((type) => typesOf(type, value)),
    ...ofPredefinedSets.flatMap((attribute) => typesOfAttribute(catalog, attribute, value)),
  ];
}

export function textTypes(constraint: Constraint): string[] {
  return listedIn(constraint)?.filter(accepts(constraint)).map(quotedProse) ?? ["string"];
}

function attributesNamed(catalog: Catalog, entities: readonly string[], name: string): Member[] {
  return entities.flatMap((entity) => storedAttributes(catalog, entity).filter((each) => each.name === name));
}

function typesOfAttribute(catalog: Catalog, { owner, name, type }: Member, constraint: Constraint): string[] {
  return typesOf(catalog.valueType(type), constraint, `NonNullable<${BINDINGS}.${owner}[${quotedProse(name)}]>`);
}

/** `unnamed` stands for a type that the bindings have no name for. */
function typesOf(type: ValueType, constraint: Constraint, unnamed = "unknown"): string[] {
  const name = type.kind === "entity" ? type.entity : type.names[0];
  const declared = name === undefined ? unnamed : `${BINDINGS}.${name}`;
  switch (type.kind) {
    case "STRING":
      return textTypes(constraint);
    case "enumeration":
      if (constraint === undefined) return [declared];
      return [...type.items.values()].filter(accepts(constraint)).map(quotedProse);
    // UNKNOWN is no value to IDS.
    case "BOOLEAN":
    case "LOGICAL": {
      const values = [true, false].filter(accepts(constraint));
      return values.length === 2 ? ["boolean"] : values.map(String);
    }
    case "INTEGER":
      return numbersIn(constraint)?.map(String) ?? ["number"];
    // A real matches within a tolerance, so it need not be one of those listed.
    case "REAL":
    case "NUMBER":
      return numbersIn(constraint)?.length === 0 ? [] : ["number"];
    default:
      return constraint === undefined ? [declared] : [];
  }
}

function accepts(constraint: Constraint): (value: unknown) => boolean {
  const matches = matcherFor(constraint);
  return (value) => matches(value);
}

/** The values that a constraint lists, or `undefined` if it leaves them open. */
export function listedIn(constraint: Constraint): string[] | undefined {
  if (constraint === undefined) return undefined;
  const listed = typeof constraint === "object" ? (constraint.enumeration ?? []) : [constraint];
  return listed.length === 0 ? undefined : listed.map(String);
}

function numbersIn(constraint: Constraint): number[] | undefined {
  // A pattern matches only text.
  if (typeof constraint === "object" && (constraint.patterns ?? []).length > 0) return [];
  const numbers = listedIn(constraint)?.flatMap((text) => parseNumber(text) ?? []);
  // TypeScript has no literal type for infinity.
  return numbers?.every(Number.isFinite) === true ? numbers : undefined;
}

/** Without the literals that a wider member includes. */
export function simplified(members: readonly string[]): string[] {
  const all = new Set(members);
  return [...all].filter((member) => !all.has(widerThan(member)));
}

export function isLiteral(member: string): boolean {
  return widerThan(member) !== "";
}

function widerThan(member: string): string {
  if (member.startsWith('"')) return "string";
  if (member === "true" || member === "false") return "boolean";
  return /^-?\d/.test(member) ? "number" : "";
}
