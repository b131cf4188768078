import type { DeferredList } from "../model/deferred-list.js";
import { isTuple } from "../schema/bounds.js";
import type { Catalog } from "../schema/catalog.js";
import {
  describeType,
  numberTypeIn,
  type AggregateType,
  type SelectType,
  type ValueType,
} from "../schema/value-type.js";
import { Faults } from "./faults.js";
import { onlyFittingMember } from "./fitting-member.js";
import { NumberListReaders } from "./number-lists.js";
import { simpleValue } from "./simple-values.js";
import type { StringDecoder } from "./strings.js";
import type { Tokens } from "./tokens.js";

/** Gives what stands for the instance with this id, or reports why it cannot be a value of the type. */
export type Resolver = (id: number, type: ValueType, faults: Faults) => unknown;

/** Only a select that holds a list of itself can nest without end. */
const MAX_NESTING = 200;

/** In bytes. A shorter list is built more cheaply than it is deferred. */
const MIN_DEFERRED_LENGTH = 1000;

/** Reads one value by its type. What cannot be had is reported and comes back as `undefined`. */
export class ValueDecoder {
  readonly tokens: Tokens;
  readonly faults = new Faults();
  /** Counts the values that were broken in a way that may have moved the commas after them. */
  derailments = 0;
  readonly #catalog: Catalog;
  readonly #strings: StringDecoder;
  readonly #resolve: Resolver;
  /** The items of the lists being read. Copying a finished list out of here gives an array without spare capacity. */
  readonly #items: unknown[] = [undefined];
  #itemCount = 0;
  #typesByKeyword: Map<string, string> | undefined;
  /** Tries an untagged value as each member of a select. It takes none itself, or the trials would multiply. */
  #trial: ValueDecoder | undefined;
  #takesUntagged = true;
  #numberLists: NumberListReaders | undefined;

  constructor(tokens: Tokens, strings: StringDecoder, catalog: Catalog, resolve: Resolver) {
    this.tokens = tokens;
    this.#strings = strings;
    this.#catalog = catalog;
    this.#resolve = resolve;
  }

  /** Starts on the value's first token and ends on the separator after it. */
  read(type: ValueType, depth: number): unknown {
    return this.#ended(this.#value(type, depth));
  }

  /** As `read`, for a long and plain list of numbers. At any other value it stays where it is. */
  readDeferred(type: ValueType): DeferredList | undefined {
    const { tokens } = this;
    const { start, limit } = tokens;
    if (limit - start < MIN_DEFERRED_LENGTH || type.kind !== "aggregate" || !numberTypeIn(type)) return undefined;
    const list = (this.#numberLists ??= new NumberListReaders(tokens.bytes)).read(type, start, limit);
    if (list === undefined) return undefined;
    const next = tokens.open(list.end, limit);
    if (next === "," || next === ")") return list;
    tokens.open(start, limit);
    return undefined;
  }

  /** Passes a `$` or `*`. */
  skipMark(): unknown {
    this.tokens.next();
    return this.#ended(undefined);
  }

  #ended(value: unknown): unknown {
    const { tokens } = this;
    // A value at the end of a record that breaks off may have lost its last digits.
    if (tokens.isSeparator()) return tokens.is("end") ? undefined : value;
    this.faults.error("syntax", `expected , or ) after the value, found ${tokens.text()}`);
    this.derailments++;
    tokens.skipValue();
    return undefined;
  }

  #value(type: ValueType, depth: number): unknown {
    const { tokens } = this;
    const { token } = tokens;
    if (depth > MAX_NESTING) return this.#reject(`values are nested more than ${MAX_NESTING} deep`);
    if (token === "keyword") return this.#tagged(type, depth);
    if (type.kind === "aggregate") return token === "(" ? this.#aggregate(type, depth) : this.#mismatch(type);
    let value: unknown;
    if (type.kind === "entity" || type.kind === "select" || type.kind === "GENERIC") {
      if (token !== "id") return type.kind === "select" ? this.#untagged(type, depth) : this.#mismatch(type);
      value = this.#resolve(tokens.id(), type, this.faults);
    } else {
      value = simpleValue(type, tokens, this.#strings, this.faults);
      if (value === undefined) return this.#mismatch(type);
      if (token === "string" && tokens.quoting === "single") this.derailments++;
    }
    tokens.next();
    return value;
  }

  #aggregate(type: AggregateType, depth: number): unknown {
    const { tokens } = this;
    const base = this.#itemCount;
    const hasGaps = type.reference.optional === true;
    let isWhole = true;
    for (let more = tokens.next() !== ")"; more; more = tokens.skipComma()) {
      const item = hasGaps && tokens.is("$") ? this.skipMark() : this.read(type.element, depth + 1);
      if (item !== undefined || hasGaps) this.#items[this.#itemCount++] = item;
      else isWhole = false;
    }
    const items = this.#items.slice(base, this.#itemCount);
    this.#itemCount = base;
    if (!tokens.is(")")) return undefined;
    tokens.next();
    if (!isWhole && !holdsEntities(type)) return undefined;
    if (!isTuple(type) || (items.length >= type.min && items.length <= type.max)) return Object.freeze(items);
    const sizes = type.min === type.max ? `${type.min}` : `${type.min} to ${type.max}`;
    if (isWhole) this.faults.error("attribute", `${describeType(type)} takes ${sizes} items, found ${items.length}`);
    return undefined;
  }

  #tagged(type: ValueType, depth: number): unknown {
    const { tokens } = this;
    this.#typesByKeyword ??= new Map(Array.from(this.#catalog.types.keys(), (name) => [name.toUpperCase(), name]));
    const name = this.#typesByKeyword.get(tokens.name());
    if (name === undefined) return this.#mismatch(type);
    // The tag, then the types that it is built on, nearest first.
    const { names } = this.#catalog.valueType(name);
    const member = type.kind === "select" ? names.find((each) => type.tags.has(each)) : undefined;
    const isWrapper = type.names.includes(name) || names.includes(type.names[0] ?? "");
    if (member === undefined && !isWrapper) return this.#mismatch(type);
    if (tokens.next() !== "(") return this.#reject(`expected a value in brackets after ${name}`);
    if (member === undefined)
      this.faults.tolerate(`the value is wrapped in ${name}(…), as only a member of a select may be`);
    tokens.next();
    const value = this.read(member === undefined ? type : this.#catalog.valueType(member), depth + 1);
    const hasMore = tokens.is(",");
    if (hasMore) this.faults.error("attribute", `${name}(…) takes one value, found more`);
    while (tokens.skipComma()) tokens.skipValue();
    if (!tokens.is(")")) return undefined;
    tokens.next();
    if (value === undefined || hasMore) return undefined;
    if (member === undefined) return value;
    if (member !== name)
      this.faults.warn(`${name} is no member of ${describeType(type)}; it is read as ${member}`, "attribute");
    return Object.freeze({ $type: member, value });
  }

  #untagged(type: SelectType, depth: number): unknown {
    if (!this.#takesUntagged) return this.#mismatch(type);
    this.#trial ??= new ValueDecoder(this.tokens, this.#strings, this.#catalog, this.#resolve);
    this.#trial.#takesUntagged = false;
    const member = onlyFittingMember(type, this.#trial, this.#catalog, depth + 1);
    if (member === undefined) return this.#mismatch(type);
    this.faults.tolerate(`the value lacks its tag and is read as ${member}(…), the only member that it fits`);
    const value = this.#value(this.#catalog.valueType(member), depth + 1);
    return value === undefined ? undefined : Object.freeze({ $type: member, value });
  }

  #mismatch(type: ValueType): unknown {
    const { tokens } = this;
    // The record's own error says that it breaks off.
    if (tokens.is("end")) return undefined;
    const found = tokens.is("(") ? "a list" : tokens.isSeparator() ? "nothing" : tokens.text();
    return this.#reject(`expected ${expectation(type)}, found ${found}`);
  }

  #reject(message: string): unknown {
    this.faults.error("attribute", message);
    this.tokens.skipValue();
    return undefined;
  }
}

/** Such an aggregate is of use without its bad members. In one of numbers, the others would change their meaning. */
export function holdsEntities(type: ValueType): boolean {
  if (type.kind === "aggregate") return holdsEntities(type.element);
  return type.kind === "entity" || (type.kind === "select" && type.entities.size > 0);
}

export function expectation(type: ValueType): string {
  const name = describeType(type);
  if (type.kind === "enumeration") return `an item of ${name}`;
  if (type.kind === "select") return `a member of ${name}`;
  if (type.kind === "entity") return `a reference to ${name}`;
  return type.names.length === 0 ? name : `${name} (${describeType({ ...type, names: [] })})`;
}
