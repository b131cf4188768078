import type { Binding } from "../model/binding.js";
import type { Logical } from "../values.js";

export type CompiledRule = (subject: never) => Logical;
/** By declaration and label. */
export type RuleTable = Readonly<Record<string, Readonly<Record<string, CompiledRule>>>>;

/** What each rule demands, by its kind and `Owner.label`. Unlabelled rules of two kinds can have the same name. */
export type Requirements = Readonly<
  Record<"where" | "global" | "unique" | "inverse", Readonly<Record<string, string>>>
>;

/** What a family of schemas adds to validation. */
export interface Checks {
  /** The attributes by which a person knows an instance, where it has them. */
  readonly identifiers: readonly string[];
  /** By type: what is wrong with the form of a string, if anything. It replaces the check of the width. */
  readonly forms: Readonly<Record<string, (text: string) => string | undefined>>;
  readonly elements?: ElementPaths;
}

/** How to get from an instance to the element that it belongs to. The way leads from each instance to its referrers. */
export interface ElementPaths {
  /** The supertype of all elements, and the names of two of its attributes. */
  readonly element: string;
  readonly globalId: string;
  readonly name: string;
  /** The supertype of what belongs to the elements that it refers to. */
  readonly relationship: string;
  /** Other entities that refer to what they belong to, each with the attribute that does so. */
  readonly attachments: Readonly<Record<string, string>>;
  /** Entities that serve the whole model, and so belong to no element. */
  readonly modelWide: readonly string[];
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
  /** Bindings of version 0.1.0 have none. */
  readonly requirements?: Requirements;
  /** `Owner.label` of the rules that the generator left out. */
  readonly omitted?: readonly string[];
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

export function requirementOf({ requirements }: RuleSet, kind: string, rule: string): string | undefined {
  return entryOf(entryOf(requirements, kind), rule);
}

export function rulesOf(table: RuleTable | undefined, owner: string): NamedRule[] {
  return Object.entries(entryOf(table, owner) ?? {}).map(([label, rule]) => ({
    name: `${owner}.${label}`,
    holds: rule as NamedRule["holds"],
  }));
}
