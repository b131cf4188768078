import type { Expression } from "../schema/expressions.js";
import { asAggregate, commonTypeOf } from "../schema/type-relations.js";
import * as types from "../schema/types.js";
import type { Type } from "../schema/types.js";
import type * as syntax from "../syntax/tree.js";
import { resolveCall } from "./calls.js";
import { variable } from "./declare.js";
import type { Linker } from "./linker.js";
import { resolveName } from "./names.js";
import { resolveBinary } from "./operators.js";
import { resolveAttributeAccess, resolveGroup, resolveIndex } from "./qualifiers.js";
import { Scope } from "./scope.js";

export type SyntaxOf<Kind extends syntax.Expression["kind"]> = Extract<syntax.Expression, { readonly kind: Kind }>;

/** Links the names in an expression and types it. `expected` decides between enumerations that share an item. */
export function resolveExpression(linker: Linker, node: syntax.Expression, scope: Scope, expected?: Type): Expression {
  const resolve = (part: syntax.Expression, hint?: Type): Expression => resolveExpression(linker, part, scope, hint);
  switch (node.kind) {
    case "number":
      return { ...node, type: node.integer ? types.INTEGER : types.REAL };
    case "string":
      return { ...node, type: types.STRING };
    case "bits":
      return { ...node, type: types.BINARY };
    case "logical":
      return { ...node, type: node.value === "UNKNOWN" ? types.LOGICAL : types.BOOLEAN };
    case "indeterminate":
      return { ...node, type: types.INDETERMINATE };
    case "self": {
      const { self } = scope.surroundings;
      if (self === undefined) linker.reporter.error(node.at, "SELF has a meaning only inside an ENTITY or TYPE");
      return { ...node, type: self ?? types.GENERIC };
    }
    case "name":
      return resolveName(linker, node.name, scope, expected);
    case "call":
      return resolveCall(linker, node.name, node.args, scope, expected);
    case "attribute":
      return resolveAttributeAccess(linker, node, scope);
    case "group":
      return resolveGroup(linker, node, scope);
    case "index":
      return resolveIndex(linker, node, scope);
    case "binary":
      return resolveBinary(linker, node, scope, expected);
    case "unary": {
      const operand = resolve(node.operand);
      const numeric = types.baseOf(operand.type).kind === "integer" ? types.INTEGER : types.REAL;
      return { ...node, operand, type: node.operator === "NOT" ? types.LOGICAL : numeric };
    }
    case "interval": {
      const item = resolve(node.item);
      return {
        ...node,
        low: resolve(node.low, item.type),
        item,
        high: resolve(node.high, item.type),
        type: types.LOGICAL,
      };
    }
    case "aggregate": {
      const hint = expected && (asAggregate(expected)?.element ?? expected);
      const items = node.items.map(({ value, times }) => ({
        value: resolve(value, hint),
        times: times && resolve(times),
      }));
      return {
        ...node,
        items,
        type: {
          ...types.aggregateOf("aggregate", commonTypeOf(items.map(({ value }) => value.type))),
          isInitializer: true,
        },
      };
    }
    case "query":
      return resolveQuery(linker, node, scope);
  }
}

function resolveQuery(linker: Linker, node: SyntaxOf<"query">, scope: Scope): Expression {
  const source = resolveExpression(linker, node.source, scope);
  const aggregate = asAggregate(source.type);
  if (aggregate === undefined)
    linker.reporter.error(source.at, `QUERY needs an aggregate, not ${types.describeType(source.type)}`);
  const { collection, element } = aggregate ?? types.aggregateOf("aggregate", types.GENERIC);
  const each = variable(node.variable, "element", element);
  const inner = new Scope(scope);
  inner.declare(each, linker.reporter);
  const condition = resolveExpression(linker, node.condition, inner);
  // Clause 12.6.7: an ARRAY keeps its bounds, with `?` for each element that is left out.
  const type =
    aggregate?.collection === "array" ? { ...aggregate, optional: true } : types.aggregateOf(collection, element);
  return { kind: "query", at: node.at, variable: each, source, condition, type };
}

/** Stands in for an expression that was reported. */
export function unresolved({ at }: Pick<Expression, "at">): Expression {
  return { kind: "indeterminate", at, type: types.GENERIC };
}
