import type { Call, Expression } from "../../express/schema/expressions.js";
import { shapeOf, type Type } from "../../express/schema/types.js";
import { descendants } from "../../express/schema/walk.js";
import { inspectedParameters } from "../analysis/inspected-parameters.js";
import { atom, type Code } from "./code.js";
import { coerce, toGeneric } from "./coerce.js";
import type { Context } from "./context.js";
import { innermost, needsDescription } from "./describe.js";
import { compileUncopied, compile, compileAs } from "./expression.js";
import { canBeMoreSpecific, withTypeName } from "./original-types.js";

interface Argument {
  readonly value: Code;
  /** For a parameter whose type TYPEOF asks for: the value again, with the name of its own type. */
  readonly original?: Code;
  /** What both are made from, where that must be evaluated only once. */
  readonly shared?: { readonly name: string; readonly code: Code };
}

/** The text of a call to a function or procedure. */
export function callText(context: Context, call: Call): string {
  const { program, module } = context;
  const args = call.args.map((node, index) => compileArgument(context, call, node, index));
  const name =
    context.locals.get(call.algorithm) ?? module.value("functions", program.names.identifier(call.algorithm));
  const list = (codes: readonly Code[]): string => codes.map(({ text }) => text).join(", ");
  const text = `${name}(${list([...args.map(({ value }) => value), ...args.flatMap(({ original }) => original ?? [])])})`;
  const shared = args.flatMap((each) => each.shared ?? []);
  if (shared.length === 0) return text;
  return `((${shared.map((each) => each.name).join(", ")}) => ${text})(${list(shared.map(({ code }) => code))})`;
}

function compileArgument(
  context: Context,
  { algorithm, parameterTypes }: Call,
  node: Expression,
  index: number,
): Argument {
  const { inspectsGenerics, schema } = context.program;
  const parameter = algorithm.parameters[index];
  const [bound = node.type, formal = node.type] = [parameterTypes[index], parameter?.type];
  if (inspectsGenerics && formal.kind === "generic" && canBeMoreSpecific(context, node))
    return { value: withTypeName(context, node, compile) };
  const asFormal = (code: Code): Code =>
    inspectsGenerics || losesDescription(bound, formal) ? coerce(context, code, formal, node) : code;
  const isInspected = parameter !== undefined && inspectedParameters(schema).has(parameter);
  if (isInspected && descendants([node]).some(({ kind }) => kind === "call")) {
    const code =
      node.kind === "aggregate"
        ? compileAs(context, node, keptItems(node.type, bound))
        : withTypeName(context, node, compile);
    const held = atom(context.fresh("argument"), code.type, true);
    return {
      value: asFormal(coerce(context, held, bound, node)),
      original: toGeneric(context, held, node, true),
      shared: { name: held.text, code },
    };
  }
  const keepsNothing =
    algorithm.result !== undefined &&
    ["number", "string", "logical", "enumeration"].includes(shapeOf(algorithm.result));
  const value = asFormal(
    keepsNothing && node.kind === "variable"
      ? coerce(context, compileUncopied(context, node), bound, node)
      : compileAs(context, node, bound),
  );
  return isInspected ? { value, original: withTypeName(context, node, compile) } : { value };
}

/** The type in which an initialiser is held: its own, unless each item needs the tag that `bound` gives it. */
function keptItems(own: Type, bound: Type): Type {
  return shapeOf(innermost(bound)) === "select" ? bound : own;
}

/** Whether the part of an argument that the parameter takes as GENERIC must say what it is. */
function losesDescription(bound: Type, formal: Type): boolean {
  if (innermost(formal).kind !== "generic") return false;
  if (bound.kind === "aggregate" && formal.kind === "aggregate") return losesDescription(bound.element, formal.element);
  return needsDescription(bound);
}
