import type { Instance } from "../../../model/instance.js";
import { typeObject } from "../../elements/type-objects.js";
import { nameOf } from "../../psets/attributes.js";
import { layersOf, ownLinksOfAnyKind, type Link } from "../../psets/links.js";
import { Memo, memoized } from "../memo.js";
import type { Matcher } from "../values/constraint.js";
import { propertiesIn, type Property } from "./property-values.js";

/** The matching sets by name, each with its matching properties by name. */
export type NamedSets = ReadonlyMap<string, ReadonlyMap<string, Property>>;

/**
 * Makes a function that judges an instance by its sets, in which its own properties replace those of its type one by
 * one. Instances with the same type and the same sets are judged once.
 */
export function judgeBySets<Verdict extends object>(
  isSetNamed: Matcher,
  isNamed: Matcher,
  judge: (sets: NamedSets) => Verdict,
): (instance: Instance) => Verdict {
  const linksOf = (owner: Instance): Link[] => ownLinksOfAnyKind(owner).filter(({ set }) => isSetNamed(nameOf(set)));
  const linksOfType = memoized(linksOf);
  const namedIn = memoized((layer) => propertiesIn(layer, isNamed));
  const verdicts = new Memo<string, Verdict>();

  const merged = (links: readonly Link[]): NamedSets => {
    const sets = new Map<string, Map<string, Property>>();
    for (const link of links) {
      const properties = sets.get(nameOf(link.set)) ?? new Map<string, Property>();
      for (const property of layersOf([link]).flatMap(namedIn)) properties.set(property.name, property);
      sets.set(nameOf(link.set), properties);
    }
    return sets;
  };

  return (instance) => {
    const [type, own] = [typeObject(instance), linksOf(instance)];
    const key = [type, ...layersOf(own)].map((source) => source?.$id).join();
    return verdicts.get(instance, key, () => judge(merged([...(type ? linksOfType(type) : []), ...own])));
  };
}
