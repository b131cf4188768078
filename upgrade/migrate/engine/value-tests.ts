import type { EntityKind } from "../../../templates/model/entity-kind.js";
import { isAggregate, isTagged } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import { isTuple } from "../../../templates/schema/bounds.js";
import type { Layout } from "../../../templates/schema/layout.js";
import {
  takes,
  type AggregateType,
  type EnumerationType,
  type ValueType,
} from "../../../templates/schema/value-type.js";
import { guardOf } from "../guards.js";
import type { ShippedRelease } from "../releases.js";
import { tagOf } from "./fields.js";
import type { Tables } from "./tables.js";

/** Whether a well-typed value stays as it is. In the place of each reference it has the row of the target. */
export type ValueTest = (value: unknown) => boolean;

/** The test of a type that needs none. It is told by identity, so that such values are not looked at. */
export const ALWAYS: ValueTest = () => true;
export const NEVER: ValueTest = () => false;

function both(first: ValueTest, second: ValueTest): ValueTest {
  if (first === ALWAYS || second === ALWAYS) return first === ALWAYS ? second : first;
  return (value) => first(value) && second(value);
}

/** Foresees which values `Fitting` would pass without a note. A test may refuse too much: that only costs a draft. */
export class ValueTests {
  readonly #tables: Tables;
  readonly #original: Store;
  readonly #byTag = new Map<string, ValueTest>();

  constructor(tables: Tables, original: Store) {
    this.#tables = tables;
    this.#original = original;
  }

  between(from: ValueType, to: ValueType): ValueTest {
    return both(this.#fits(from, to), this.#escapesMapping(tagOf(from)));
  }

  #fits(from: ValueType, to: ValueType): ValueTest {
    if (holdsReferences(from) && holdsReferences(to)) return this.#member(from, to);
    if (from.kind === "aggregate" && to.kind === "aggregate") return this.#aggregate(from, to);
    if (from.kind === "enumeration" && to.kind === "enumeration") return this.#item(from, to);
    return from.kind === to.kind ? ALWAYS : NEVER;
  }

  #escapesMapping(type: string): ValueTest {
    const mapping = this.#tables.types.get(type);
    if (mapping === undefined) return ALWAYS;
    const concerns = guardOf(mapping);
    return concerns === undefined ? NEVER : (value) => !concerns(value);
  }

  #aggregate(from: AggregateType, to: AggregateType): ValueTest {
    if (from.reference.optional === true || to.reference.optional === true) return NEVER;
    const item = this.between(from.element, to.element);
    // The reader holds only a tuple to its bounds. Those of another aggregate are for the validator.
    const keepsSize = !isTuple(to) || (from.min >= to.min && from.max <= to.max);
    return both(
      keepsSize ? ALWAYS : (value) => isAggregate(value) && value.length >= to.min && value.length <= to.max,
      item === ALWAYS ? ALWAYS : (value) => isAggregate(value) && value.every(item),
    );
  }

  #item(from: EnumerationType, to: EnumerationType): ValueTest {
    const renamed = this.#tables.items.get(tagOf(from)) ?? {};
    const isChanged = (item: string): boolean => Object.hasOwn(renamed, item) || to.items.get(item) !== item;
    const changed = new Set<unknown>([...from.items.values()].filter(isChanged));
    return changed.size === 0 ? ALWAYS : (value) => !changed.has(value);
  }

  /** A reference, or a tagged value. A target that goes or becomes another entity is the workspace's concern. */
  #member(from: ValueType, to: ValueType): ValueTest {
    const { binding, rows } = this.#original;
    const { from: older, to: newer } = this.#tables.step;
    const isRefused = (kind: EntityKind | undefined): boolean => {
      const [was, is] = [older, newer].map((release) => kind && layoutIn(release, kind.layout.name));
      return was !== undefined && is !== undefined && takes(from, was) && !takes(to, is);
    };
    const refusedCodes = binding.kinds.map(isRefused);
    if (!refusedCodes.includes(true) && (from.kind !== "select" || from.tags.size === 0)) return ALWAYS;
    return (value) => {
      if (typeof value === "number") return refusedCodes[rows.codes[value] ?? 0] === false;
      return isTagged(value) && to.kind === "select" && to.tags.has(value.$type) && this.#tag(value.$type)(value.value);
    };
  }

  #tag(tag: string): ValueTest {
    let test = this.#byTag.get(tag);
    if (test === undefined) {
      const { from, to } = this.#tables.step;
      test = this.between(from.binding.catalog.valueType(tag), to.binding.catalog.valueType(tag));
      this.#byTag.set(tag, test);
    }
    return test;
  }
}

function layoutIn({ binding: { catalog } }: ShippedRelease, entity: string): Layout | undefined {
  return catalog.entities.has(entity) ? catalog.layout(entity) : undefined;
}

function holdsReferences({ kind }: ValueType): boolean {
  return kind === "entity" || kind === "select";
}
