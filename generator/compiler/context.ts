import type { Algorithm, Entity, Variable } from "../../express/schema/declarations.js";
import type { Type } from "../../express/schema/types.js";

import * as runtime from "../runtime-helpers.js";
import type { Operators } from "../../templates/express/operators.js";
import { branchesOf } from "../analysis/branches.js";
import type { Ownership } from "../analysis/ownership.js";
import { freeName } from "../naming/names.js";
import { RESERVED_WORDS } from "../naming/reserved.js";
import type { Module } from "../printing/module.js";
import type { Program } from "../program.js";
import { workingType } from "../typing/working-types.js";
import { atom, type Code } from "./code.js";
import { Narrowing } from "./narrowing.js";

/** The helpers that need the schema, as each binding's `binding.ts` destructures them. Its `isA` is the type guard. */
export const OPERATORS = ["construct", "countTypes", "guard: isA", "narrow", "usedBy"] as const;
/** More such helpers, with their types. They are bound one by one, so that a bundle can do without them. */
export const RARE_OPERATORS = {
  described: "Described",
  rolesOf: "RolesOf",
  typeOf: "TypeOf",
  usedIn: "UsedIn",
} as const;

export type Helper = keyof typeof runtime | Exclude<keyof Operators<unknown>, "guard"> | keyof typeof RARE_OPERATORS;

const BOUND = new Set([...OPERATORS.map((each) => each.replace(/.*: /, "")), ...Object.keys(RARE_OPERATORS)]);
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
  readonly widenedItems = new Set<Variable>();
  /** The locals that are never `?`. */
  readonly definite = new Set<Variable>();
  readonly owned = new Map<Variable, Ownership>();
  /** The variables that are assigned, and that TypeScript therefore narrows to what they were last given. */
  readonly assigned = new Set<Variable>();
  /** The locals that were taken to be definite, but are assigned something that can be `?`. */
  readonly refuted: Set<Variable>;
  readonly narrowing: Narrowing;
  readsSelf = false;
  readonly #inScope = new Set<string>();

  constructor(program: Program, module: Module, refuted = new Set<Variable>()) {
    this.program = program;
    this.module = module;
    this.refuted = refuted;
    this.narrowing = new Narrowing(branchesOf(program.schema));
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
}
