import { lineOf, type Position, type Reporter } from "../diagnostics.js";
import type { Algorithm, Constant, Declared, Entity, NamedType, Variable } from "../schema/declarations.js";
import type { Expression } from "../schema/expressions.js";
import type { Name } from "../syntax/tree.js";

export interface Alias extends Declared {
  readonly kind: "alias";
  readonly target: Expression;
}

export interface Constraint extends Declared {
  readonly kind: "constraint";
}

export type Meaning = NamedType | Algorithm | Constant | Variable | Alias | Constraint;

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** What an expression or statement stands inside. A scope takes each from its parent unless it says otherwise. */
export interface Surroundings {
  /** The entity or type that SELF is of. */
  readonly self?: NamedType | undefined;
  readonly algorithm?: Algorithm | undefined;
  /** Inside a global rule, an entity's name stands for its instances. */
  readonly inRule?: boolean;
  readonly inLoop?: boolean;
}

/** Clause 10. Names ignore case. */
export class Scope {
  readonly names = new Map<string, Meaning>();
  readonly surroundings: Surroundings;
  readonly #parent: Scope | undefined;

  constructor(parent?: Scope, surroundings: Surroundings = {}) {
    this.#parent = parent;
    this.surroundings = { ...parent?.surroundings, ...surroundings };
  }

  get entity(): Entity | undefined {
    const { self } = this.surroundings;
    return self?.kind === "entity" ? self : undefined;
  }

  declare(meaning: Meaning, reporter: Reporter): void {
    const key = meaning.name.toLowerCase();
    const first = this.names.get(key);
    if (first === undefined) this.names.set(key, meaning);
    else reportDuplicate(reporter, meaning.name, meaning.at, first.at);
  }

  /** The nearest meaning of an acceptable kind: a variable `label` does not hide the type `label`. */
  find<Found extends Meaning>(name: string, accepts: (meaning: Meaning) => meaning is Found): Found | undefined {
    const meaning = this.names.get(name.toLowerCase());
    return meaning !== undefined && accepts(meaning) ? meaning : this.#parent?.find(name, accepts);
  }

  /** For suggestions. */
  visible(accepts: (meaning: Meaning) => boolean): string[] {
    const own = [...this.names].filter(([, meaning]) => accepts(meaning));
    return [
      ...own.map(([key, { name }]) => (name.toLowerCase() === key ? name : key)),
      ...(this.#parent?.visible(accepts) ?? []),
    ];
  }
}

export function ofKind<Kind extends Meaning["kind"]>(
  ...kinds: Kind[]
): (meaning: Meaning) => meaning is Meaning & { kind: Kind } {
  return (meaning): meaning is Meaning & { kind: Kind } => (kinds as string[]).includes(meaning.kind);
}

export const isType = ofKind("entity", "defined", "enumeration", "select");
export const isEntity = ofKind("entity");

export function reportDuplicate(reporter: Reporter, name: string, at: Position, first: Position): void {
  const file = first.source === at.source ? "" : ` of ${first.source.file}`;
  reporter.error(at, `duplicate name ${name}: it is already declared on line ${lineOf(first)}${file}`);
}

/** Reports each name that repeats an earlier one, and returns the others. */
export function withoutDuplicates(reporter: Reporter, names: readonly Name[]): Name[] {
  const seen = new Map<string, Name>();
  for (const name of names) {
    const first = seen.get(name.text.toLowerCase());
    if (first === undefined) seen.set(name.text.toLowerCase(), name);
    else reportDuplicate(reporter, name.text, name.at, first.at);
  }
  return [...seen.values()];
}
