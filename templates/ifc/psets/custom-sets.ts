import { describeValue } from "../../model/admit.js";
import { isTagged, type Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import type { Tagged } from "../../values.js";
import { hasUnit, unitsOf } from "../units/index.js";
import { entitiesIn, isOf, membersByName, nameOf } from "./attributes.js";
import { contentOf, valuesOf } from "./content.js";
import { fieldsOf } from "./drafts.js";
import { allLinks, allLinksNamed, layersOf } from "./links.js";
import type { Measures } from "./measures.js";
import { ANY_VALUE, QUANTITIES, type PropertyTemplate, type SetTemplate } from "./templates.js";

const DEFAULT_TYPES: Readonly<Record<string, string>> = {
  string: "IfcLabel",
  boolean: "IfcBoolean",
  number: "IfcReal",
};

/** A template that is made up for one write, and the values in the form that it takes. */
export interface CustomSet {
  readonly template: SetTemplate;
  readonly values: object;
  /** The properties that come to measure something else, so that their unit no longer holds. */
  readonly retyped: ReadonlySet<string>;
}

/** Works out each value's type from the value itself and from the property that the entity has now. */
export function customSet(store: Store, measures: Measures, entity: Instance, name: string, given: unknown): CustomSet {
  const place = `${describeValue(entity)}: ${name}`;
  requireName(store, measures, name, "IfcLabel", `${describeValue(entity)}: the set's name`);
  const links = allLinks(entity).filter(({ set }) => nameOf(set) === name);
  const kind =
    links.length > 0 && links.every(({ set }) => isOf(set, "IfcElementQuantity")) ? "quantities" : "properties";
  const present = membersByName(layersOf(allLinksNamed(entity, name, kind)));
  const properties = new Map<string, PropertyTemplate>();
  const values = new Map<string, unknown>();
  const retyped = new Set<string>();
  for (const [key, value] of Object.entries(fieldsOf(given, place))) {
    properties.set(key, { kind: "single", type: ANY_VALUE });
    values.set(key, undefined);
    if (value === undefined) continue;
    const property = present.get(key);
    if (property === undefined) requireName(store, measures, key, "IfcIdentifier", `${place}: a property's name`);
    const before = property && valuesOf(contentOf(property))[0]?.$type;
    const tagged = taggedFor(value, before, `${place}.${key}`);
    if (property !== undefined && outgrowsUnit(store, measures, property, before, tagged.$type)) retyped.add(key);
    if (kind === "quantities") {
      properties.set(key, quantityTemplate(store, tagged, `${place}.${key}`));
      values.set(key, tagged.value);
      continue;
    }
    values.set(key, tagged);
  }
  const template: SetTemplate = { kind, applicableTo: [], properties: Object.fromEntries(properties) };
  return { template, values: Object.fromEntries(values), retyped };
}

/** Whether a property's unit no longer holds once its value, of the type `before` if it has one, is of the type `after`. */
function outgrowsUnit(
  store: Store,
  measures: Measures,
  property: Instance,
  before: string | undefined,
  after: string,
): boolean {
  if (!store.binding.catalog.types.has(after) || (before !== undefined && measures.areAlike(before, after)))
    return false;
  const [unit] = entitiesIn(property, "Unit");
  return unit !== undefined && hasUnit(after) ? !unitsOf(store).suits(unit, after) : before !== undefined;
}

function taggedFor(value: unknown, presentType: string | undefined, place: string): Tagged {
  if (isTagged(value)) return { $type: value.$type, value: value.value };
  const defaultType = DEFAULT_TYPES[typeof value];
  if (defaultType !== undefined) return { $type: presentType ?? defaultType, value };
  throw new TypeError(
    `${place}: expected a string, a number, a boolean or { $type, value }, got ${describeValue(value)}`,
  );
}

function quantityTemplate({ binding }: Store, { $type }: Tagged, place: string): PropertyTemplate {
  const types = Object.keys(QUANTITIES).filter((type) =>
    binding.catalog.entities.has(`IfcQuantity${QUANTITIES[type] ?? ""}`),
  );
  if (types.includes($type)) return { kind: "quantity", type: $type };
  throw new TypeError(`${place}: the set holds quantities, so give { $type, value } with one of ${types.join(", ")}`);
}

function requireName(store: Store, measures: Measures, name: string, type: string, place: string): void {
  measures.write(name, type, store, place);
  if (name === "") throw new RangeError(`${place} is empty`);
}
