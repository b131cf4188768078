import { describeAs } from "../express/described.js";
import { Tally } from "../express/identity.js";
import type { DeferredList } from "../model/deferred-list.js";
import { isAggregate, isBinary, isTagged } from "../model/instance.js";
import {
  numberTypeIn,
  type AggregateType,
  type SelectType,
  type SimpleType,
  type ValueType,
} from "../schema/value-type.js";
import { entryOf, rulesOf, type NamedRule, type RuleSet } from "./rule-set.js";
import type { Selection } from "./selection.js";
import { showRange, showValue } from "./wording.js";

/** Receives what is wrong with one attribute's value. */
export interface ValueSink {
  /** Members were lost in reading, which was reported; the size of what is left says nothing. */
  readonly isIncomplete: boolean;
  fault(message: string): void;
  evaluate(rule: NamedRule, value: unknown): void;
}

export type ValueCheck = (value: unknown, sink: ValueSink) => void;
export type ListCheck = (list: DeferredList, sink: ValueSink) => void;

function inTurn(checks: readonly (ValueCheck | undefined)[]): ValueCheck | undefined {
  const [first, ...others] = checks.filter((check) => check !== undefined);
  const rest = others.length === 0 ? undefined : inTurn(others);
  if (first === undefined || rest === undefined) return first;
  return (value, sink) => {
    first(value, sink);
    rest(value, sink);
  };
}

/** For each type, a check of what its TypeScript type cannot hold a value to. Most types need none. */
export class ValueChecks {
  readonly #ruleSet: RuleSet;
  readonly #wants: Selection;
  readonly #checks = new Map<ValueType, ValueCheck | undefined>();

  constructor(ruleSet: RuleSet, wants: Selection) {
    this.#ruleSet = ruleSet;
    this.#wants = wants;
  }

  of(type: ValueType): ValueCheck | undefined {
    if (!this.#checks.has(type))
      this.#checks.set(type, inTurn([this.#structure(type), ...type.names.map((name) => this.#rules(name))]));
    return this.#checks.get(type);
  }

  /** For an aggregate of numbers of which only sizes and single numbers are demanded, so that it need not be built. */
  ofDeferred(type: ValueType): ListCheck | undefined {
    const item = numberTypeIn(type);
    if (item === undefined) return undefined;
    for (let list = type; list.kind === "aggregate"; list = list.element) {
      if (list.unique || list.names.some((name) => this.#rules(name))) return undefined;
    }
    const check = this.of(item);
    return (list, sink) => {
      if (check === undefined) return;
      const numbers = list.numbers();
      for (let index = 0; index < numbers.length; index++) check(numbers[index], sink);
    };
  }

  #rules(type: string): ValueCheck | undefined {
    const rules = rulesOf(this.#ruleSet.where, type).filter(({ name }) => this.#wants("where", name));
    if (rules.length === 0) return undefined;
    return (value, sink) => {
      for (const rule of rules) sink.evaluate(rule, value);
    };
  }

  #structure(type: ValueType): ValueCheck | undefined {
    if (type.kind === "aggregate") return this.#aggregate(type);
    if (type.kind === "select") return this.#select(type);
    return type.kind === "STRING" || type.kind === "BINARY" ? (this.#form(type) ?? widthCheck(type)) : undefined;
  }

  #form({ names }: SimpleType): ValueCheck | undefined {
    const [complaint] = names.flatMap((name) => entryOf(this.#ruleSet.checks?.forms, name) ?? []);
    return (
      complaint &&
      ((value, sink) => {
        const message = typeof value === "string" ? complaint(value) : undefined;
        if (message !== undefined) sink.fault(`${showValue(value)} ${message}`);
      })
    );
  }

  #aggregate({ min, max, unique, element }: AggregateType): ValueCheck {
    const checkItem = this.of(element);
    const comparable = (item: unknown): unknown => describeAs(item, element, this.#ruleSet.binding.catalog);
    return (value, sink) => {
      if (!isAggregate(value)) return;
      if (value.length > max || (value.length < min && !sink.isIncomplete)) {
        sink.fault(
          `expected ${showRange(min, max)} item${(max === Infinity ? min : max) === 1 ? "" : "s"}, found ${value.length}`,
        );
      }
      const repeated = unique ? firstRepeated(value, comparable) : undefined;
      if (repeated !== undefined) sink.fault(`the items must differ, and ${showValue(repeated)} is repeated`);
      if (checkItem !== undefined) for (const item of value) if (item !== undefined) checkItem(item, sink);
    };
  }

  /** A tag's check is looked up when it is met, because a select can hold itself by way of one. */
  #select(type: SelectType): ValueCheck | undefined {
    const { binding } = this.#ruleSet;
    const nested = this.#nestedSelects(type).flatMap((name) => {
      const check = this.#rules(name);
      return check === undefined ? [] : [{ name, check }];
    });
    if (type.tags.size === 0 && nested.length === 0) return undefined;
    return (value, sink) => {
      if (isTagged(value)) this.of(binding.catalog.valueType(value.$type))?.(value.value, sink);
      for (const { name, check } of nested) if (binding.isA(value, name)) check(value, sink);
    };
  }

  #nestedSelects({ names }: SelectType): string[] {
    const { catalog } = this.#ruleSet.binding;
    const reached = new Set(names);
    for (const name of reached) {
      const descriptor = catalog.types.get(name);
      const inner =
        descriptor?.kind === "select" ? descriptor.members : descriptor?.kind === "defined" ? [descriptor.type] : [];
      for (const each of inner) {
        if (
          typeof each === "string" &&
          catalog.types.has(each) &&
          ["select", "entity"].includes(catalog.valueType(each).kind)
        )
          reached.add(each);
      }
    }
    return [...reached].slice(names.length);
  }
}

function widthCheck({ width, fixed }: SimpleType): ValueCheck | undefined {
  if (width === undefined) return undefined;
  return (value, sink) => {
    if (typeof value === "string" && !fixed && value.length <= width) return;
    const size = isBinary(value) ? value.bitLength : typeof value === "string" ? Array.from(value).length : width;
    if (fixed ? size === width : size <= width) return;
    sink.fault(
      `expected ${showRange(fixed ? width : 0, width)} ${isBinary(value) ? "bits" : "characters"}, found ${size}`,
    );
  };
}

const MAX_SEARCHED_LENGTH = 16;

function firstRepeated(items: readonly unknown[], comparable: (item: unknown) => unknown): unknown {
  if (items.length < 2) return undefined;
  if (
    items.length <= MAX_SEARCHED_LENGTH &&
    !items.some((item) => isAggregate(item) || isTagged(item) || isBinary(item))
  ) {
    return items.find((item, index) => item !== undefined && items.indexOf(item) < index);
  }
  const seen = new Tally();
  return items.find((item) => item !== undefined && seen.add(comparable(item)) > 0);
}
