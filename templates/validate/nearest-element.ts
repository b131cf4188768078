import { forEachReference, propertyOf, valuesOf, type Instance } from "../model/instance.js";
import { referrerIndexOf } from "../model/referrer-index.js";
import type { Store } from "../model/store.js";
import { entryOf, type ElementPaths } from "./rule-set.js";

interface Nearest {
  readonly element: Instance;
  readonly distance: number;
}

interface Known {
  readonly revision: number;
  /** `undefined` for an instance that belongs to no element. */
  readonly nearest: Map<Instance, Nearest | undefined>;
}

/** Kept until the next edit, so that validating entity after entity searches each part of the model once. */
const cache = /* @__PURE__ */ new WeakMap<Store, Known>();

/**
 * Finds the element that each instance belongs to: the nearest, and of several the first in the file. All instances share
 * one search, up to the elements and back down, so the time is linear however much they have in common.
 */
export function findElements(
  store: Store,
  paths: ElementPaths,
  instances: readonly Instance[],
): (instance: Instance) => Instance | undefined {
  const kept = cache.get(store);
  const known = kept?.revision === store.revision ? kept : { revision: store.revision, nearest: new Map() };
  cache.set(store, known);
  const { nearest }: Known = known;

  const parts = new Map<Instance, Instance[]>();
  const byDistance: (Instance[] | undefined)[] = [];
  const reached = new Set(instances);
  for (const instance of reached) {
    if (instance.$kind.typeNames.has(paths.element)) nearest.set(instance, { element: instance, distance: 0 });
    const found = nearest.get(instance);
    if (found !== undefined) (byDistance[found.distance] ??= []).push(instance);
    if (nearest.has(instance)) continue;
    nearest.set(instance, undefined);
    for (const owner of ownersOf(store, paths, instance)) {
      reached.add(owner);
      if (parts.get(owner)?.push(instance) === undefined) parts.set(owner, [instance]);
    }
  }

  for (const [distance, owners = []] of byDistance.entries()) {
    for (const owner of owners) {
      const element = nearest.get(owner)?.element ?? owner;
      for (const part of parts.get(owner) ?? []) {
        const rival = nearest.get(part);
        if (rival === undefined) (byDistance[distance + 1] ??= []).push(part);
        else if (rival.distance <= distance || rival.element.$row < element.$row) continue;
        nearest.set(part, { element, distance: distance + 1 });
      }
    }
  }
  return (instance) => nearest.get(instance)?.element;
}

/** The instances that are one step nearer to an element. */
function ownersOf(store: Store, paths: ElementPaths, instance: Instance): readonly Instance[] {
  const { typeNames, layout } = instance.$kind;
  if (paths.modelWide.some((name) => typeNames.has(name))) return [];
  const owners = [...referrerIndexOf(store).instances(instance)];
  if (typeNames.has(paths.relationship)) {
    forEachReference(valuesOf(instance), (end) => {
      if (end.$kind.typeNames.has(paths.element)) owners.push(end);
    });
  }
  for (const entity of layout.lineage) {
    const attribute = entryOf(paths.attachments, entity);
    if (attribute !== undefined) forEachReference(propertyOf(instance, attribute), (owner) => owners.push(owner));
  }
  return owners;
}
