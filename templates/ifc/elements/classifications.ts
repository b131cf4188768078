import type { Instance } from "../../model/instance.js";
import type { Entity } from "../../values.js";
import { entitiesIn, isOf, referrersOf } from "../psets/attributes.js";
import { entityArgument } from "./arguments.js";
import { valueAlong, type Chain } from "./chains.js";
import { CLASSIFICATION, relatingOf, textIn } from "./relations.js";
import { typeObject } from "./type-objects.js";

/** An object's place in one classification system. */
export interface ClassificationEntry<Reference = Entity, Source = Entity> {
  /** What the object is associated with. */
  readonly reference: Reference;
  /** The IfcClassification that the reference leads to. */
  readonly source?: Source;
  /** The name of `source`, such as "Uniclass". */
  readonly system?: string;
  /** The reference's Identification, or in IFC2X3 its ItemReference. */
  readonly code?: string;
  /** What the code stands for. */
  readonly name?: string;
}

export type StoredEntry = ClassificationEntry<Instance, Instance>;

const SOURCES: Chain<Instance> = {
  dependsOn: ["IfcClassificationReference"],
  above: (link) => entitiesIn(link, "ReferencedSource")[0],
  valueAt: (link, inherited) => (isOf(link, "IfcClassification") ? link : inherited),
};

export function findClassifications(subject: Entity): ClassificationEntry[] {
  return classificationEntries(entityArgument(subject, "classificationsOf"));
}

export function classificationEntries(object: Instance): StoredEntry[] {
  const type = typeObject(object);
  const own = ownEntries(object);
  const overridden = new Set(own.map(systemKey));
  return [...own, ...(type ? ownEntries(type) : []).filter((each) => !overridden.has(systemKey(each)))];
}

/** By name, since some exporters repeat the IfcClassification for each reference. */
function systemKey({ system, source }: ClassificationEntry): unknown {
  return system ?? source;
}

function ownEntries(object: Instance): StoredEntry[] {
  return relatingOf(object, CLASSIFICATION).flatMap(entriesFor);
}

/** What being associated with a reference, a notation or a whole classification says. */
export function entriesFor(reference: Instance): StoredEntry[] {
  if (isOf(reference, "IfcClassification")) return [entry(reference, reference)];
  if (isOf(reference, "IfcClassificationNotation")) return notationEntries(reference);
  return [entry(reference, valueAlong(SOURCES, reference), codeOf(reference), textIn(reference, "Name"))];
}

export function codeOf(reference: Instance): string | undefined {
  return textIn(reference, "Identification") ?? textIn(reference, "ItemReference");
}

/** IFC2X3's notation has a code in each facet, and an item may tie that to a system. */
function notationEntries(notation: Instance): StoredEntry[] {
  return entitiesIn(notation, "NotationFacets").map((facet) => {
    const [item] = referrersOf(facet, "IfcClassificationItem", "Notation");
    const source = item && entitiesIn(item, "ItemOf")[0];
    return entry(notation, source, textIn(facet, "NotationValue"), item && textIn(item, "Title"));
  });
}

function entry(reference: Instance, source: Instance | undefined, code?: string, name?: string): StoredEntry {
  const system = source && textIn(source, "Name");
  return {
    reference,
    ...(source !== undefined && { source }),
    ...(system !== undefined && { system }),
    ...(code !== undefined && { code }),
    ...(name !== undefined && { name }),
  };
}
