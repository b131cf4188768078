import type { Binding } from "../model/binding.js";
import { Instance, isAggregate, isTagged } from "../model/instance.js";
import type { Catalog } from "../schema/catalog.js";
import type { ValueType } from "../schema/value-type.js";
import type { Entity, Tagged } from "../values.js";
import { mapItems, startingAt, traits, unorderedAs } from "./aggregates.js";
import { tag } from "./conversions.js";
import { computed } from "./instances.js";

// A plain array does not show whether it is a SET or where it starts, nor a string of which enumeration it is.
// Where the compiler cannot tell either, these give a copy of the value that carries the answer.

/** For each enumeration that is BASED_ON another, the first of its bases. */
type Bases = Readonly<Record<string, string>>;

export type Described = <Value>(value: Value, bases?: Bases) => Value;

/** For a tagged item: the enumeration that it shares with all comparable items, and its place in its own. */
export const enumerated = /* @__PURE__ */ new WeakMap<object, { readonly family: string; readonly place: number }>();

export function bindDescribed({ catalog }: Binding): Described {
  // A loop that indexes a select would otherwise copy it on each pass.
  const copies = new WeakMap<Tagged, unknown>();
  return <Value>(value: Value, bases?: Bases) => {
    if (!isTagged(value)) return value;
    if (!copies.has(value)) copies.set(value, describeTagged(value, catalog, bases));
    return copies.get(value) as Value;
  };
}

function describeTagged({ $type, value }: Tagged, catalog: Catalog, bases: Bases = {}): Tagged {
  const type = catalog.valueType($type);
  const result = { $type, value: describeAs(value, type, catalog, bases) };
  if (type.kind === "enumeration") {
    const name = type.names.at(-1) ?? $type;
    const family = (Object.hasOwn(bases, name) ? bases[name] : undefined) ?? name;
    enumerated.set(result, { family, place: [...type.items.values()].findIndex((item) => item === value) });
  }
  return result;
}

export function describeAs(value: unknown, type: ValueType, catalog: Catalog, bases?: Bases): unknown {
  if (isTagged(value)) return describeTagged(value, catalog, bases);
  if (type.kind !== "aggregate" || !isAggregate(value)) return value;
  const { kind, lower } = type.reference;
  const items = ["aggregate", "select"].includes(type.element.kind)
    ? mapItems(value, (item) => describeAs(item, type.element, catalog, bases))
    : value;
  if (kind === "SET" || kind === "BAG") return unorderedAs(items, kind);
  return kind === "ARRAY" && typeof lower === "number" ? startingAt(items, lower) : items;
}

/** The type that the instance's own entity gives an attribute, after every redeclaration. */
function declaredType({ $kind }: Instance, name: string): ValueType | undefined {
  const member = $kind.layout.byName.get(name);
  return member && $kind.binding.catalog.valueType(member.type);
}

/** An attribute as the kind of aggregate that the instance's own entity declares. */
export function describedAttribute<Owner extends Entity, Name extends keyof Owner & string>(
  owner: Owner | undefined,
  name: Name,
): Owner[Name] | undefined {
  const value = computed(owner, name);
  if (!(owner instanceof Instance)) return value;
  const type = declaredType(owner, name);
  return type && (describeAs(value, type, owner.$kind.binding.catalog) as Owner[Name]);
}

/** For TYPEOF: an attribute, and each of its items, with the name of the type that the instance's own entity declares. */
export function taggedAttribute<Owner extends Entity>(owner: Owner | undefined, name: keyof Owner & string): unknown {
  const type = owner instanceof Instance ? declaredType(owner, name) : undefined;
  return type && tagAs(describedAttribute(owner, name), type);
}

function tagAs(value: unknown, type: ValueType): unknown {
  if (typeof value === "object" && !isAggregate(value) && type.kind !== "BINARY") return value;
  const [name] = type.names;
  if (type.kind === "aggregate" && isAggregate(value)) {
    const items = mapItems(value, (item) => tagAs(item, type.element));
    return tag(name ?? type.reference.kind, items);
  }
  return name === undefined && ["NUMBER", "GENERIC"].includes(type.kind) ? value : tag(name ?? type.kind, value);
}

/** For TYPEOF: an aggregate with the name of the kind that it carries. */
export function tagCollection(items: readonly unknown[] | undefined): Tagged | undefined {
  const known = items && traits.get(items);
  return tag(known?.unordered ?? (known?.low === undefined ? "LIST" : "ARRAY"), items);
}

/** What a value of a select or GENERIC is ordered by: an enumeration item by its place, any other by itself. */
export function rank(value: unknown): unknown {
  return (isTagged(value) ? enumerated.get(value)?.place : undefined) ?? value;
}
