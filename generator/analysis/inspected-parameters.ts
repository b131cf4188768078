import type { Algorithm, Schema, Variable } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { baseOf, shapeOf, type Type } from "../../express/schema/types.js";
import { nodesOf, withNested } from "../../express/schema/walk.js";
import { inspectsGenerics } from "./generics.js";

const known = new WeakMap<Schema, ReadonlySet<Variable>>();

/** Whether values of the type do not tell their type's name at run time. */
export function isUntagged(type: Type): boolean {
  return !["entity", "select", "generic", "indeterminate"].includes(shapeOf(type));
}

/** The variables whose value, or an item of it, the expression gives unchanged. */
function sourcesOf(node: Expression): Variable[] {
  if (!isUntagged(node.type)) return [];
  if (node.kind === "variable") return [node.variable];
  if (node.kind === "index" && baseOf(node.target.type).kind === "aggregate") return sourcesOf(node.target);
  return node.kind === "builtin" && node.name === "NVL" ? node.args.flatMap(sourcesOf) : [];
}

/**
 * The parameters that reach a TYPEOF, directly or through calls, and whose declared type would hide the argument's.
 * Clause 15.25 asks for the type of the argument.
 */
export function inspectedParameters(schema: Schema): ReadonlySet<Variable> {
  const inspected = known.get(schema) ?? findInspected(schema);
  known.set(schema, inspected);
  return inspected;
}

function findInspected(schema: Schema): Set<Variable> {
  const algorithms: Algorithm[] = [...schema.functions, ...schema.procedures, ...schema.rules].flatMap(withNested);
  const reached = new Set<Variable>();
  const feeds = new Map<Variable, Variable[]>();
  const feed = (to: Variable, from: Expression): void => {
    feeds.set(to, [...(feeds.get(to) ?? []), ...sourcesOf(from)]);
  };
  for (const node of algorithms.flatMap(nodesOf)) {
    if (node.kind === "builtin" && node.name === "TYPEOF")
      for (const each of node.args.flatMap(sourcesOf)) reached.add(each);
    if (node.kind === "query") feed(node.variable, node.source);
    if (node.kind !== "call") continue;
    node.args.forEach((argument, index) => {
      const parameter = node.algorithm.parameters[index];
      if (parameter !== undefined) feed(parameter, argument);
    });
  }
  const parameters = algorithms.flatMap((each) => each.parameters);
  if (inspectsGenerics(schema)) for (const each of parameters) if (each.type.kind === "generic") reached.add(each);
  for (const variable of reached) for (const source of feeds.get(variable) ?? []) reached.add(source);
  return new Set(parameters.filter((each) => reached.has(each) && isUntagged(each.type)));
}
