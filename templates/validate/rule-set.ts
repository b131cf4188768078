import type { Binding } from "../model/binding.js";
import type { Logical } from "../values.js";

export type CompiledRule = (subject: never) => Logical;
/** By declaration and label. */
export type RuleTable = Readonly<Record<string, Readonly<Record<string, CompiledRule>>>>;

/** What a family of schemas adds to validation. */
export interface Checks {
  /** The attributes by which a person knows an instance, where it has them. */
  readonly identifiers: readonly string[];
  /** By type: what is wrong with the form of a string, if anything. It replaces the check of the width. */
  readonly forms: Readonly<Record<string, (text: string) => string | undefined>>;
}

/** All that `validate` needs from a binding. */
export interface RuleSet {
  readonly binding: Binding;
  /** The WHERE rules of entities and types. */
  readonly where: RuleTable;
  readonly global: RuleTable;
  /** By entity and attribute: whether a value keeps the bounds and widths that are not constants. */
  readonly bounds?: RuleTable;
  readonly checks?: Checks;
}

export interface NamedRule {
  /** `Owner.label` */
  readonly name: string;
  readonly holds: (subject: unknown) => Logical;
}

/** A schema's names include `constructor` and `toString`, so only own properties count. */
export function entryOf<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function rulesOf(table: RuleTable | undefined, owner: string): NamedRule[] {
  return Object.entries(entryOf(table, owner) ?? {}).map(([label, rule]) => ({
    name: `${owner}.${label}`,
    holds: rule as NamedRule["holds"],
  }));
}
