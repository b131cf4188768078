import type { Algorithm, Entity, Variable } from "../../express/schema/declarations.js";
import type { Type } from "../../express/schema/types.js";

import * as runtime from "../runtime-helpers.js";
import type { Operators } from "../../templates/express/operators.js";
import type { Ownership } from "../analysis/ownership.js";
import { freeName } from "../naming/names.js";
import { RESERVED_WORDS } from "../naming/reserved.js";
import type { Module } from "../printing/module.js";
import type { Program } from "../program.js";
import { workingType } from "../typing/working-types.js";
import { atom, type Code, type Facts } from "./code.js";

/** The helpers that need the schema, which each binding's `binding.ts` exports. */
export const OPERATORS: readonly (keyof Operators<unknown>)[] = ["construct", "countTypes", "isA", "narrow", "usedBy"];
/** More such helpers, with their types. They are bound one by one, so that a bundle can do without them. */
export const RARE_OPERATORS = {
  described: "Described",
  rolesOf: "RolesOf",
  typeOf: "TypeOf",
  usedIn: "UsedIn",
} as const;

export type Helper = keyof typeof runtime | keyof Operators<unknown> | keyof typeof RARE_OPERATORS;

const BOUND = new Set([...OPERATORS, ...Object.keys(RARE_OPERATORS)]);
const UNAVAILABLE = new Set([...RESERVED_WORDS, ...Object.keys(runtime), ...BOUND, "self", "model"]);

/** The state of compiling one exported function, and those nested in it. */
export class Context {
  readonly program: Program;
  readonly module: Module;
  /** The TypeScript names of variables, nested functions and, for a rule, entities' populations. */
  readonly locals = new Map<Variable | Algorithm | Entity, string>();
  /** For a parameter whose type TYPEOF asks for, the name of a further one: the argument with its own type's name. */
  readonly originals = new Map<Variable, string>();
  /** The QUERY variables whose items can be of a more specific type than the compiled code knows. */
  readonly blurred = new Set<Variable>();
  /** The locals that are never `?`. */
  readonly definite = new Set<Variable>();
  readonly owned = new Map<Variable, Ownership>();
  /** The variables that are assigned, and that TypeScript therefore narrows to what they were last given. */
  readonly assigned = new Set<Variable>();
  /** The locals that were taken to be definite, but are assigned something that can be `?`. */
  readonly refuted: Set<Variable>;
  facts: Facts = new Map();
  readonly #inScope = new Set<string>();
  readonly #compared = new Set<string>();

  constructor(program: Program, module: Module, refuted = new Set<Variable>()) {
    this.program = program;
    this.module = module;
    this.refuted = refuted;
  }

  helper(name: Helper): string {
    return BOUND.has(name) ? this.module.helper(name, "binding") : this.module.helper(name);
  }

  call(name: Helper, args: readonly (Code | string)[], type: Type, maybe = true): Code {
    return atom(
      `${this.helper(name)}(${args.map((each) => (typeof each === "string" ? each : each.text)).join(", ")})`,
      type,
      maybe,
    );
  }

  typeText(type: Type, maybe: boolean, aggregateName?: string): string {
    const text = workingType(type, this.program.names, this.module, aggregateName);
    return maybe && text !== "unknown" ? `${text} | undefined` : text;
  }

  /** A name that hides nothing, for the rest of the function. */
  fresh(wanted: string): string {
    const name = freeName(
      wanted,
      (each) => UNAVAILABLE.has(each) || this.#inScope.has(each) || this.program.names.isValue(each),
    );
    this.#inScope.add(name);
    return name;
  }

  /** A name that hides nothing, while `use` runs. */
  withName<Result>(wanted: string, use: (name: string) => Result): Result {
    const name = this.fresh(wanted);
    const result = use(name);
    this.#inScope.delete(name);
    return result;
  }

  assuming<Result>(facts: Facts | undefined, use: () => Result): Result {
    const outer = this.facts;
    if (facts !== undefined) this.facts = new Map([...outer, ...facts]);
    const result = use();
    this.facts = outer;
    return result;
  }

  /**
   * Whether `===` may test this reference. TypeScript narrows what it has seen compared, and then refuses a second
   * comparison that it can tell the outcome of, so only the first is written that way.
   */
  mayCompare(reference: string, literal?: string): boolean {
    const isFirst = !this.#compared.has(reference);
    this.#compared.add(reference);
    return isFirst || (literal !== undefined && this.facts.get(reference) === literal);
  }
}
