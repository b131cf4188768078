import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { baseOf, GENERIC, type Type } from "../../express/schema/types.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { withEarlyReturns } from "../analysis/early-returns.js";
import { inspectedParameters } from "../analysis/inspected-parameters.js";
import { ownedLocals } from "../analysis/ownership.js";
import { placeDeclarations } from "../analysis/scopes.js";
import { changedVariables } from "../analysis/variables.js";
import type { Module } from "../printing/module.js";
import type { Program } from "../program.js";
import { atom, CompileError } from "./code.js";
import { coerce, firstIndexOf } from "./coerce.js";
import { Context } from "./context.js";
import { compileAs, compileUncopied } from "./expression.js";
import { declareAtTop } from "./locals.js";
import { braced, compileBlock, outputsType, type Exits, type Scope } from "./statements.js";

export interface CompiledFunction {
  readonly parameters: { name: string; type: string }[];
  readonly returnType: string;
  readonly statements: string;
  /** It can return `?`. */
  readonly maybe: boolean;
  /** It could not be compiled, and the other fields are placeholders. */
  readonly isFailed?: boolean;
}

const PLACEHOLDER: CompiledFunction = { parameters: [], returnType: "never", statements: "", maybe: true };

/**
 * Compiles one exported function. A local with an initial value is first taken never to be `?`; when an assignment
 * shows otherwise, the function is compiled again. A construct that cannot be compiled is reported as an error.
 */
export function compileUnit(
  program: Program,
  module: Module,
  build: (context: Context) => CompiledFunction,
): CompiledFunction {
  const refuted = new Set<Variable>();
  try {
    for (;;) {
      const known = refuted.size;
      const compiled = build(new Context(program, module, refuted));
      if (refuted.size === known) return compiled;
    }
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    program.reporter.error(error.at, error.message);
    return { ...PLACEHOLDER, isFailed: true };
  }
}

/** A schema's FUNCTION or PROCEDURE (clause 9.5). It is compiled when a caller first needs to know its result. */
export function compileFunction(program: Program, algorithm: Algorithm): CompiledFunction {
  let compiled = program.compiled.get(algorithm);
  if (compiled === undefined) {
    // What a recursive call sees.
    program.compiled.set(algorithm, PLACEHOLDER);
    compiled = compileUnit(program, program.module("functions"), (context) => compileAlgorithm(context, algorithm));
    program.compiled.set(algorithm, compiled);
  }
  return compiled;
}

function compileAlgorithm(context: Context, algorithm: Algorithm): CompiledFunction {
  const { program, locals } = context;
  const { result = GENERIC } = algorithm;
  const nameOf = (variable: Variable): string => locals.get(variable) ?? variable.name;
  for (const parameter of algorithm.parameters) locals.set(parameter, context.fresh(parameter.name));
  const originals = algorithm.parameters
    .filter((each) => inspectedParameters(program.schema).has(each))
    .map((parameter) => {
      const name = context.fresh(`${parameter.name}_original`);
      context.originals.set(parameter, name);
      return name;
    });
  const isProcedure = algorithm.kind === "procedure";
  const outputs = algorithm.parameters.filter(({ role }) => role === "var-parameter");
  const unknownOutputs = `[${outputs.map(() => "undefined").join(", ")}]`;
  const returned = { maybe: false };
  const leave = (value: Expression | undefined): string => {
    if (isProcedure) return `return [${outputs.map(nameOf).join(", ")}];`;
    const how = { at: algorithm.at, isDeclaredHere: true };
    const code =
      value?.kind === "variable"
        ? coerce(context, compileUncopied(context, value), result, { ...how, at: value.at })
        : value && compileAs(context, value, result, true);
    returned.maybe ||= code?.maybe ?? true;
    return `return ${code?.text ?? "undefined"};`;
  };
  const exits: Exits = { return: leave, giveUp: () => (isProcedure ? `return ${unknownOutputs};` : leave(undefined)) };
  const body = [
    compileBody(context, algorithm, exits),
    ...(alwaysLeaves(algorithm.body) ? [] : [leave(undefined)]),
  ].join("\n");

  const parameters = [
    ...algorithm.parameters.map((each) => ({
      name: nameOf(each),
      type: context.typeText(each.type, true),
    })),
    // A caller outside the rules leaves these out, and gets the declared types.
    ...originals.map((name) => ({ name: `${name}?`, type: "unknown" })),
  ];
  const isRecursive = program.recursive.has(algorithm);
  const maybe = returned.maybe || isRecursive;
  const returnType = isProcedure ? outputsType(context, algorithm) : context.typeText(result, maybe);
  if (!isRecursive) return { parameters, returnType, statements: body, maybe };
  const nestedName = locals.get(algorithm);
  const args = nestedName === undefined ? [...algorithm.parameters.map(nameOf), ...originals] : undefined;
  const guarded = guardRecursion(
    context,
    nestedName ?? program.names.identifier(algorithm),
    args,
    `(): ${returnType} => ${braced(body)}`,
  );
  return {
    parameters,
    returnType,
    statements: `return ${guarded}${isProcedure ? ` ?? ${unknownOutputs}` : ""};`,
    maybe,
  };
}

/** A nested function reads variables that are not its arguments, so it has no `args` by which to remember results. */
export function guardRecursion(
  context: Context,
  name: string,
  args: readonly string[] | undefined,
  body: string,
): string {
  return context.call("recursive", [name, args === undefined ? "undefined" : `[${args.join(", ")}]`, body], GENERIC)
    .text;
}

/** The locals, nested functions and statements of a function, procedure or rule. */
export function compileBody(context: Context, declared: Algorithm, exits: Exits): string {
  const algorithm = withEarlyReturns(declared);
  const scope: Scope = { ...exits, algorithm, declarations: placeDeclarations(algorithm) };
  const { locals, nested, parameters } = algorithm;
  for (const [variable, ownership] of ownedLocals(algorithm)) context.owned.set(variable, ownership);
  for (const each of [...locals, ...nested]) context.locals.set(each, context.fresh(each.name));
  for (const variable of [...locals, ...changedVariables(algorithm)]) context.assigned.add(variable);
  const entries = parameters
    .filter(({ type }) => hasComputedFirstIndex(type))
    .map((parameter) => {
      const name = context.locals.get(parameter) ?? parameter.name;
      const { text } = coerce(context, atom(name, parameter.type, true), parameter.type, {
        at: parameter.at,
        isDeclaredHere: true,
      });
      return `${name} = ${text};`;
    });
  const declarations = declareAtTop(context, scope);
  const functions = nested.map((each) => {
    const { parameters: list, returnType, statements } = compileAlgorithm(context, each);
    const signature = `(${list.map(({ name, type }) => `${name}: ${type}`).join(", ")}): ${returnType}`;
    return `function ${context.locals.get(each) ?? each.name}${signature} ${braced(statements)}`;
  });
  return [...entries, ...declarations, ...functions, compileBlock(context, algorithm.body, scope)]
    .filter(Boolean)
    .join("\n");
}

/** Such a parameter is renumbered on entry, to start where its declaration says. */
function hasComputedFirstIndex(type: Type): boolean {
  const base = baseOf(type);
  return base.kind === "aggregate" && (typeof firstIndexOf(base) === "object" || hasComputedFirstIndex(base.element));
}
