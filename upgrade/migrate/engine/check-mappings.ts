import type { ShippedRelease, Step } from "../releases.js";

/** Says what is wrong with a value, starting with the path to the fault. */
type Check = (value: unknown) => string | undefined;

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Why a release can have no instance of this entity, if it cannot. */
export function whyNotInstantiable(entity: string, { title, binding }: ShippedRelease): string | undefined {
  const descriptor = binding.catalog.entities.get(entity);
  if (descriptor === undefined) return `${title} has no entity ${entity}`;
  return descriptor.abstract && `${entity} is abstract in ${title}`;
}

const fault = (reason: string | undefined): string | undefined => reason && `: ${reason}`;
const isText: Check = (value) => (typeof value === "string" ? undefined : ": expected a string");
const isFunction: Check = (value) => (typeof value === "function" ? undefined : ": expected a function");

function record(checkOf: (key: string) => Check | undefined, unknownKey: string): Check {
  return (value) => {
    if (!isRecord(value)) return ": expected an object";
    for (const [key, item] of Object.entries(value)) {
      const check = checkOf(key);
      const found = check === undefined ? fault(unknownKey) : check(item);
      if (found !== undefined) return `.${key}${found}`;
    }
    return undefined;
  };
}

function fields(checks: Readonly<Record<string, Check>>): Check {
  const known = new Map(Object.entries(checks));
  return record((key) => known.get(key), `expected one of ${[...known.keys()].join(", ")}`);
}

function entityRow(entity: string, { from, to }: Step): Check {
  const { byName } = from.binding.catalog.layout(entity);
  const noAttribute = `${entity} has no such attribute in ${from.title}`;
  const isKept: Check = (name) =>
    typeof name === "string" && byName.has(name) ? undefined : `.${String(name)}: ${noAttribute}`;
  return fields({
    drop: isText,
    to: (name) => isText(name) ?? fault(whyNotInstantiable(String(name), to)),
    partOf: isText,
    rename: record((name) => (byName.has(name) ? isText : undefined), noAttribute),
    keep: (names) => (Array.isArray(names) ? names.map(isKept).find(Boolean) : ": expected an array"),
    fill: (values) => (isRecord(values) ? undefined : ": expected an object"),
    convert: isFunction,
    inline: isFunction,
  });
}

/** A misspelt name would match nothing, and its row would be passed over in silence. */
export function faultOfMappings(mappings: unknown, step: Step): string | undefined {
  const { title, binding } = step.from;
  const { entities, types } = binding.catalog;
  const itemsOf = (name: string): Check | undefined => {
    const type = types.get(name);
    if (type?.kind !== "enumeration") return undefined;
    return record((item) => (type.items.includes(item) ? isText : undefined), `${name} has no such item in ${title}`);
  };
  return fields({
    entities: record((name) => entities.get(name) && entityRow(name, step), `${title} has no such entity`),
    items: record(itemsOf, `${title} has no such enumeration`),
    types: record((name) => (types.get(name) ?? step.to.binding.catalog.types.get(name)) && isFunction, "no such type"),
  })(mappings);
}
