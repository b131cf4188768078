// What a diagram shows, in the terms of ISO 10303-11, annex D, and without any geometry.
import type { AttributeDescriptor, InverseDescriptor, TypeReference } from "../../templates/index.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import { firstPart } from "../../upgrade/diff/change.js";
import { typeText } from "../../upgrade/diff/type-text.js";
import { inverseType, underlyingTypes, usesOf, type Use } from "../members.js";
import type { Constraints } from "./constraints.js";

const MAX_USES = 12;
const ONEOF = "1";

export interface Box {
  readonly kind: "entity" | "defined" | "enumeration" | "select" | "simple";
  readonly text: string;
}

/** A line between a block and a box beside it. */
export interface Relation {
  readonly other: Box;
  /** It is declared by the other box, so its circle is at the block. */
  readonly incoming: boolean;
  readonly optional: boolean;
  readonly label: string;
  readonly inverseLabel?: string;
}

export interface Block {
  readonly box: Box;
  readonly isSubject: boolean;
  /** The indexes of the earlier blocks whose lines end here. */
  readonly parents: readonly number[];
  /** By the parent's index: what is written at its line. */
  readonly parentLabels: ReadonlyMap<number, string>;
  readonly relations: readonly Relation[];
}

export interface Figure {
  /** An entity below its supertypes, or a type above its underlying types. */
  readonly blocks: readonly Block[];
  /** The subtypes or select members of the last block. */
  readonly branches: readonly Box[];
  readonly branchLabel: string;
  /** Whether the lines between blocks, and to the branches, are inheritance. */
  readonly inherits: boolean;
  /** What EXPRESS-G has no symbol for. */
  readonly notes: readonly string[];
}

/** The schema that a figure is drawn from. */
interface Source extends Constraints {
  readonly catalog: Catalog;
}

export function figureOf(source: Source, name: string): Figure {
  return source.catalog.entities.has(name) ? entityFigure(source, name) : typeFigure(source, name);
}

function entityFigure(source: Source, name: string): Figure {
  const { catalog, oneOf } = source;
  const lineage = [...catalog.layout(name).lineage];
  const blocks = lineage.map((entity): Block => {
    const { supertypes = [], attributes = [], redeclared = [], derived = [], inverses = [] } = catalog.entity(entity);
    const forward = [...attributes, ...redeclared, ...derived].map((attribute) => ({
      ...attributeLine(source, entity, attribute),
      other: boxOf(source, attribute.type),
      incoming: false,
    }));
    const exclusive = supertypes.filter((supertype) => oneOf.get(supertype)?.some((group) => group.includes(entity)));
    return {
      box: boxOf(source, entity),
      isSubject: entity === name,
      parents: supertypes.map((supertype) => lineage.indexOf(supertype)),
      parentLabels: new Map(exclusive.map((supertype) => [lineage.indexOf(supertype), ONEOF])),
      relations: [...forward, ...inverses.map((inverse) => inverseRelation(source, entity, inverse))],
    };
  });
  const { subtypes = [] } = catalog.entity(name);
  const groups = oneOf.get(name) ?? [];
  // The subtypes hang on one tree, so a ONEOF of only some of them goes into a note.
  const isOneOf = groups.some((group) => subtypes.every((subtype) => group.includes(subtype)));
  return {
    blocks,
    branches: subtypes.map((subtype) => boxOf(source, subtype)),
    branchLabel: isOneOf ? ONEOF : "",
    inherits: true,
    notes: isOneOf ? [] : groups.map((group) => `One of: ${group.join(", ")}`),
  };
}

function typeFigure(source: Source, name: string): Figure {
  const { catalog } = source;
  const uses = usesOf(catalog, name);
  const chain = [name, ...underlyingTypes(catalog, name)];
  const blocks = chain.map((type, index) => ({
    box: boxOf(source, type),
    isSubject: index === 0,
    parents: index === 0 ? [] : [index - 1],
    parentLabels: new Map([[index - 1, aggregation(type).trim()]]),
    relations: index === 0 ? uses.slice(0, MAX_USES).map((use) => useRelation(source, use)) : [],
  }));
  const last = chain.at(-1);
  const base = typeof last === "string" ? catalog.types.get(last) : undefined;
  const branches = base?.kind === "select" ? base.members.map((member) => boxOf(source, member)) : [];
  const notes = [
    ...(base?.kind === "enumeration" ? [`Items: ${base.items.join(", ")}`] : []),
    ...(uses.length > MAX_USES ? [`${MAX_USES} of its ${uses.length} uses are shown.`] : []),
  ];
  return { blocks, branches, branchLabel: "", inherits: false, notes };
}

function attributeLine(
  source: Source,
  owner: string,
  attribute: AttributeDescriptor,
): Pick<Relation, "label" | "optional"> {
  const { name, type, redeclares, optional = false } = attribute;
  const isDerived = source.catalog.entity(owner).derived?.includes(attribute) ?? false;
  const marks = `${redeclares === undefined ? "" : "(RT) "}${isDerived ? "(DER) " : ""}`;
  return {
    label: asterisk(source, `${owner}.${name}`) + marks + name + aggregation(type),
    optional: optional && !isDerived,
  };
}

/** An inverse has no line of its own: it is a second label on the line of the attribute that it inverts. */
function inverseRelation(source: Source, owner: string, inverse: InverseDescriptor): Relation {
  const { catalog } = source;
  const { entity, attribute, name, redeclares } = inverse;
  const inverted =
    catalog.layout(entity).byName.get(attribute) ?? catalog.layout(firstPart(attribute)).byName.get(attribute);
  const marks = asterisk(source, `${owner}.${name}`) + (redeclares === undefined ? "" : "(RT) ");
  return {
    other: boxOf(source, entity),
    incoming: true,
    optional: inverted?.optional ?? false,
    label: asterisk(source, attribute) + (inverted ? inverted.name + aggregation(inverted.type) : attribute),
    inverseLabel: `${marks}(INV) ${name}${aggregation(inverseType(inverse))}`,
  };
}

function useRelation(source: Source, { owner, attribute }: Use): Relation {
  const [underlying = owner] = underlyingTypes(source.catalog, owner);
  const line = attribute
    ? attributeLine(source, owner, attribute)
    : { label: aggregation(underlying).trim(), optional: false };
  return { ...line, other: boxOf(source, owner), incoming: true };
}

/** ` L[1:?] L[3:3]` for a list of lists. */
function aggregation(type: TypeReference): string {
  if (typeof type === "string" || !("of" in type)) return "";
  return ` ${type.kind.charAt(0)}[${type.lower ?? "?"}:${type.upper ?? "?"}]${aggregation(type.of)}`;
}

/** An aggregate has no box: its line is labelled, and ends at the type of its elements. */
function boxOf(source: Source, type: TypeReference): Box {
  if (typeof type !== "string") {
    if ("of" in type) return boxOf(source, type.of);
    return { kind: type.kind === "SELECT" ? "select" : "simple", text: typeText(type) };
  }
  const { entities, types } = source.catalog;
  const text = `${asterisk(source, type)}${entities.get(type)?.abstract ? "(ABS) " : ""}${type}`;
  return { kind: entities.has(type) ? "entity" : (types.get(type)?.kind ?? "simple"), text };
}

function asterisk({ constrained }: Source, name: string): string {
  return constrained.has(name) ? "*" : "";
}
