import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import { Instance, valuesOf } from "../../../../templates/model/instance.js";
import { groupBy } from "../../../diff/pairs.js";
import type { Draft } from "../../mappings.js";
import { memoize } from "../memoize.js";
import { listOf, retire } from "../moves.js";
import { defineBy } from "./definitions.js";
import { mayRepeatSetName } from "./repeated-set-names.js";
import type { Old, Rows } from "./rows.js";

// In IFC4 an object has one property set of each name, and a set one quantity of each name.

export const namesakes: Rows = {
  IfcObject: { convert: joinSetsOfObject },
  IfcTypeObject: { convert: joinSetsOfType },
  IfcElementQuantity: listedOnce("Quantities"),
  IfcPhysicalComplexQuantity: listedOnce("HasQuantities"),
};

type Named = Entity & { readonly Name?: string | undefined };
type PropertySet = Old<"IfcPropertySet">;
type Definition = Old<"IfcRelDefinesByProperties">;

function definitionsOf(object: Entity): readonly Definition[] {
  return (object as Old<"IfcObject">).IsDefinedBy?.filter((link) => isA(link, "IfcRelDefinesByProperties")) ?? [];
}

export function setsOf(owner: Entity): readonly Old<"IfcPropertySetDefinition">[] {
  if (isA(owner, "IfcTypeObject")) return owner.HasPropertySets ?? [];
  return definitionsOf(owner).flatMap(({ RelatingPropertyDefinition }) => RelatingPropertyDefinition ?? []);
}

function hasNamesakes(items: readonly Named[]): boolean {
  return items.length > 1 && new Set(items.map(({ Name }) => Name)).size < items.length;
}

function byName<Item extends Named>(items: readonly Item[]): Item[][] {
  return [...groupBy(new Set(items), ({ Name }) => Name ?? null).values()];
}

function contents(item: Entity): string {
  const values = item instanceof Instance ? valuesOf(item) : [];
  return item.$type + JSON.stringify(values, (_, value?: Partial<Entity>) => value?.$id ?? value);
}

/** Without the items that say just what an earlier one of their name says. */
function withoutRepeats<Item extends Named>(items: readonly Item[]): Item[] {
  return byName(items).flatMap(([first, ...others]) =>
    first === undefined ? [] : [first, ...others.filter((other) => contents(other) !== contents(first))],
  );
}

function listedOnce(attribute: string): { convert(source: unknown, draft: Draft): void } {
  const convert = (source: unknown, draft: Draft): void => {
    const quantities = (source as Partial<Record<string, readonly Named[]>>)[attribute] ?? [];
    if (!hasNamesakes(quantities)) return;
    const distinct = withoutRepeats(quantities);
    if (distinct.length < quantities.length) draft.set(attribute, distinct, "equal quantities are listed once");
  };
  return { convert };
}

/** Sets of one name that agree on every property, and can so be one. */
interface Joint {
  readonly sets: readonly PropertySet[];
  readonly HasProperties: readonly Entity[];
}

function jointsOf(sets: readonly Entity[]): Joint[] {
  return byName(sets.filter((set) => isA(set, "IfcPropertySet")) as readonly PropertySet[]).flatMap((group) => {
    if (group.length < 2 || group[0]?.Name === undefined) return [];
    const HasProperties = withoutRepeats(group.flatMap((set) => set.HasProperties ?? []));
    return hasNamesakes(HasProperties) ? [] : { sets: group, HasProperties };
  });
}

/** The old sets stay as they are, because other objects may share them. */
function createSet(draft: Draft, { sets, HasProperties }: Joint): Draft {
  const Description = sets.find((set) => set.Description !== undefined)?.Description;
  return draft.create("IfcPropertySet", { Name: sets[0]?.Name, Description, HasProperties });
}

function joinSetsOfType({ HasPropertySets = [] }: Old<"IfcTypeObject">, draft: Draft): void {
  const joints = hasNamesakes(HasPropertySets) ? jointsOf(HasPropertySets) : [];
  if (joints.length === 0) return;
  const joined = new Set<unknown>(joints.flatMap(({ sets }) => sets));
  const others = listOf(draft.get("HasPropertySets")).filter((set) => !joined.has(set));
  const sets = [...others, ...joints.map((joint) => createSet(draft, joint))];
  draft.set("HasPropertySets", sets, "sets of one name were joined in a new one");
}

/** An object's joints, and the definitions that they make needless. */
const planOf = memoize((object: Entity): { joints: readonly Joint[]; needless: ReadonlySet<Definition> } => {
  const links = definitionsOf(object).filter(({ $type }) => $type !== "IfcRelOverridesProperties");
  const joints = jointsOf(links.flatMap((link) => link.RelatingPropertyDefinition ?? []));
  const joined = new Set<unknown>(joints.flatMap(({ sets }) => sets));
  return { joints, needless: new Set(links.filter((link) => joined.has(link.RelatingPropertyDefinition))) };
});

function joinSetsOfObject(object: Old<"IfcObject">, draft: Draft): void {
  if (!mayRepeatSetName(object) || !hasNamesakes(setsOf(object))) return;
  const { joints, needless } = planOf(object);
  const heirs = new Map(
    joints.map((joint) => [joint.sets[0]?.Name, defineBy(draft, [object], createSet(draft, joint))]),
  );
  for (const link of needless) release(draft.of(link), heirs.get(link.RelatingPropertyDefinition?.Name));
}

const released = new WeakSet<Draft>();

/** Takes out all of a definition's objects that no longer need it, at the first call. */
function release(draft: Draft, heir: Draft | undefined): void {
  if (released.has(draft)) return;
  released.add(draft);
  const link = draft.source as Definition;
  const rest = link.RelatedObjects?.filter((object) => !planOf(object).needless.has(link)) ?? [];
  const reason = "a new set has these properties, with the others of that set's name";
  if (rest.length > 0) draft.set("RelatedObjects", rest, `for the objects that left, ${reason}`);
  else retire(draft, reason, ["RelatingPropertyDefinition"], heir);
}
