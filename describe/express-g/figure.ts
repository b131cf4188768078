// What a diagram shows, in the terms of ISO 10303-11, annex D, and without any geometry.
import type { AttributeDescriptor, InverseDescriptor, TypeReference } from "../../templates/index.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import { firstPart } from "../../upgrade/diff/change.js";
import { typeText } from "../../upgrade/diff/type-text.js";
import { inverseType, underlyingTypes, usesOf, type Use } from "../members.js";

const MAX_USES = 12;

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
  readonly parentLabel?: string;
  readonly relations: readonly Relation[];
}

export interface Figure {
  /** An entity below its supertypes, or a type above its underlying types. */
  readonly blocks: readonly Block[];
  /** The subtypes or select members of the last block. */
  readonly branches: readonly Box[];
  /** Whether the lines between blocks, and to the branches, are inheritance. */
  readonly inherits: boolean;
  /** What EXPRESS-G has no symbol for. */
  readonly notes: readonly string[];
}

export function figureOf(catalog: Catalog, name: string): Figure {
  return catalog.entities.has(name) ? entityFigure(catalog, name) : typeFigure(catalog, name);
}

function entityFigure(catalog: Catalog, name: string): Figure {
  const lineage = [...catalog.layout(name).lineage];
  const blocks = lineage.map((entity): Block => {
    const { supertypes = [], attributes = [], redeclared = [], derived = [], inverses = [] } = catalog.entity(entity);
    const forward = [...attributes, ...redeclared, ...derived].map((attribute) => ({
      ...attributeLine(catalog, entity, attribute),
      other: boxOf(catalog, attribute.type),
      incoming: false,
    }));
    return {
      box: boxOf(catalog, entity),
      isSubject: entity === name,
      parents: supertypes.map((supertype) => lineage.indexOf(supertype)),
      relations: [...forward, ...inverses.map((inverse) => inverseRelation(catalog, inverse))],
    };
  });
  const branches = (catalog.entity(name).subtypes ?? []).map((subtype) => boxOf(catalog, subtype));
  return { blocks, branches, inherits: true, notes: [] };
}

function typeFigure(catalog: Catalog, name: string): Figure {
  const uses = usesOf(catalog, name);
  const chain = [name, ...underlyingTypes(catalog, name)];
  const blocks = chain.map((type, index) => ({
    box: boxOf(catalog, type),
    isSubject: index === 0,
    parents: index === 0 ? [] : [index - 1],
    parentLabel: aggregation(type).trim(),
    relations: index === 0 ? uses.slice(0, MAX_USES).map((use) => useRelation(catalog, use)) : [],
  }));
  const last = chain.at(-1);
  const base = typeof last === "string" ? catalog.types.get(last) : undefined;
  const branches = base?.kind === "select" ? base.members.map((member) => boxOf(catalog, member)) : [];
  const notes = [
    ...(base?.kind === "enumeration" ? [`Items: ${base.items.join(", ")}`] : []),
    ...(uses.length > MAX_USES ? [`${MAX_USES} of its ${uses.length} uses are shown.`] : []),
  ];
  return { blocks, branches, inherits: false, notes };
}

function attributeLine(
  catalog: Catalog,
  owner: string,
  attribute: AttributeDescriptor,
): Pick<Relation, "label" | "optional"> {
  const { name, type, redeclares, optional = false } = attribute;
  const isDerived = catalog.entity(owner).derived?.includes(attribute) ?? false;
  const marks = `${redeclares === undefined ? "" : "(RT) "}${isDerived ? "(DER) " : ""}`;
  return { label: marks + name + aggregation(type), optional: optional && !isDerived };
}

/** An inverse has no line of its own: it is a second label on the line of the attribute that it inverts. */
function inverseRelation(catalog: Catalog, inverse: InverseDescriptor): Relation {
  const { entity, attribute, name, redeclares } = inverse;
  const inverted =
    catalog.layout(entity).byName.get(attribute) ?? catalog.layout(firstPart(attribute)).byName.get(attribute);
  return {
    other: boxOf(catalog, entity),
    incoming: true,
    optional: inverted?.optional ?? false,
    label: inverted === undefined ? attribute : inverted.name + aggregation(inverted.type),
    inverseLabel: `${redeclares === undefined ? "" : "(RT) "}(INV) ${name}${aggregation(inverseType(inverse))}`,
  };
}

function useRelation(catalog: Catalog, { owner, attribute }: Use): Relation {
  const [underlying = owner] = underlyingTypes(catalog, owner);
  const line = attribute
    ? attributeLine(catalog, owner, attribute)
    : { label: aggregation(underlying).trim(), optional: false };
  return { ...line, other: boxOf(catalog, owner), incoming: true };
}

/** ` L[1:?] L[3:3]` for a list of lists. */
function aggregation(type: TypeReference): string {
  if (typeof type === "string" || !("of" in type)) return "";
  return ` ${type.kind.charAt(0)}[${type.lower ?? "?"}:${type.upper ?? "?"}]${aggregation(type.of)}`;
}

/** An aggregate has no box: its line is labelled, and ends at the type of its elements. */
function boxOf(catalog: Catalog, type: TypeReference): Box {
  if (typeof type !== "string") {
    if ("of" in type) return boxOf(catalog, type.of);
    return { kind: type.kind === "SELECT" ? "select" : "simple", text: typeText(type) };
  }
  const entity = catalog.entities.get(type);
  if (entity !== undefined) return { kind: "entity", text: entity.abstract ? `(ABS) ${type}` : type };
  return { kind: catalog.types.get(type)?.kind ?? "simple", text: type };
}
