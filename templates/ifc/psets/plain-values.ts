import type { Instance } from "../../model/instance.js";
import type { Tagged } from "../../values.js";
import { membersByName, nameOf } from "./attributes.js";
import { contentOf, mapBounds } from "./content.js";
import { allLinks, layersOf } from "./links.js";
import type { PropertyValue, PropertyValues } from "./shapes.js";
import { contentInSI } from "./si-content.js";

const MAX_NESTING = 32;

/** Every set of the entity and its type, with the values as they are in the file. */
export function plainSets(entity: Instance, inSI: boolean): Record<string, PropertyValues> {
  const layers = new Map<string, Instance[]>();
  for (const link of allLinks(entity)) {
    const name = nameOf(link.set);
    if (layers.get(name)?.push(...layersOf([link])) === undefined) layers.set(name, layersOf([link]));
  }
  const complexes = new Map<Instance, PropertyValues | undefined>();

  const valuesIn = (containers: readonly Instance[], depth: number): PropertyValues =>
    dictionary(membersByName(containers), (member) => valueOf(member, depth) as PropertyValue);

  // Each is read once, so that sharing cannot multiply the work. While it is being read it is `undefined`, which ends a cycle.
  const complexValue = (complex: Instance, depth: number): PropertyValues | undefined => {
    if (!complexes.has(complex) && depth < MAX_NESTING) {
      complexes.set(complex, undefined);
      complexes.set(complex, valuesIn([complex], depth + 1));
    }
    return complexes.get(complex);
  };

  const valueOf = (property: Instance, depth: number): unknown => {
    const content = inSI ? contentInSI(property) : contentOf(property);
    switch (content.kind) {
      case "single":
      case "quantity":
        return content.values[0]?.value;
      case "enumerated":
      case "list":
        return content.values.length === 0 ? undefined : content.values.map(untagged);
      case "bounded":
        return mapBounds(content, untagged);
      case "table":
        if (content.defining.length + content.defined.length === 0) return undefined;
        return { defining: content.defining.map(untagged), defined: content.defined.map(untagged) };
      case "reference":
        return content.target;
      case "complex":
        return complexValue(property, depth);
      case "unknown":
        return undefined;
    }
  };

  return dictionary(layers, (containers) => valuesIn(containers, 0));
}

function untagged({ value }: Tagged): unknown {
  return value;
}

function dictionary<From, To>(source: ReadonlyMap<string, From>, convert: (item: From) => To): Record<string, To> {
  const result = Object.create(null) as Record<string, To>;
  for (const [name, item] of source) result[name] = convert(item);
  return result;
}
