import type { Algorithm } from "../schema/declarations.js";
import type { Block, Counter, Expression, Statement } from "../schema/expressions.js";
import { asAggregate } from "../schema/type-relations.js";
import { baseOf, INTEGER, REAL, type Type } from "../schema/types.js";
import { rootOf } from "../schema/walk.js";
import type * as syntax from "../syntax/tree.js";
import { bindCall, checkCount } from "./calls.js";
import { variable } from "./declare.js";
import { resolveExpression } from "./expressions.js";
import type { Linker } from "./linker.js";
import { ofKind, Scope, type Mutable } from "./scope.js";

type SyntaxOf<Kind extends syntax.Statement["kind"]> = Extract<syntax.Statement, { readonly kind: Kind }>;

/** Clause 13. */
export function resolveBlock(linker: Linker, nodes: readonly syntax.Statement[], scope: Scope): Block {
  return nodes.flatMap((node) => resolveStatement(linker, node, scope));
}

function resolveStatement(linker: Linker, node: syntax.Statement, scope: Scope): Statement | Block {
  const { at } = node;
  const expression = (part: syntax.Expression, hint?: Type): Expression => resolveExpression(linker, part, scope, hint);
  const block = (nodes: readonly syntax.Statement[]): Block => resolveBlock(linker, nodes, scope);
  switch (node.kind) {
    case "block":
      return block(node.body);
    case "alias": {
      const inner = new Scope(scope);
      const entry: Statement[] = [];
      const target = withFixedIndices(expression(node.target), node.name, scope, entry);
      inner.declare({ kind: "alias", name: node.name.text, at: node.name.at, target }, linker.reporter);
      return [...entry, ...resolveBlock(linker, node.body, inner)];
    }
    case "assignment": {
      const target = assignable(linker, expression(node.target));
      return { kind: "assignment", at, target, value: expression(node.value, target.type) };
    }
    case "if":
      return {
        kind: "if",
        at,
        condition: expression(node.condition),
        body: block(node.body),
        otherwise: block(node.otherwise),
      };
    case "case": {
      const selector = expression(node.selector);
      const branches = node.branches.map(({ labels, body }) => ({
        labels: labels.map((label) => expression(label, selector.type)),
        body: block([body]),
      }));
      return { kind: "case", at, selector, branches, otherwise: block(node.otherwise ? [node.otherwise] : []) };
    }
    case "return": {
      const { algorithm } = scope.surroundings;
      if ((algorithm?.kind === "function") !== (node.value !== undefined) || algorithm?.kind === "rule") {
        const complaints = {
          function: "a FUNCTION must RETURN a value",
          procedure: "a PROCEDURE returns no value",
          rule: "a RULE cannot RETURN",
        };
        linker.reporter.error(at, complaints[algorithm?.kind ?? "rule"]);
      }
      return { kind: "return", at, value: node.value && expression(node.value, algorithm?.result) };
    }
    case "escape":
    case "skip":
      if (!scope.surroundings.inLoop) linker.reporter.error(at, `${node.kind.toUpperCase()} must be inside a REPEAT`);
      return { kind: node.kind, at };
    case "repeat":
      return resolveRepeat(linker, node, scope);
    case "call":
      return resolveProcedureCall(linker, node, scope);
  }
}

/** Clause 13.2: an ALIAS stays with the item that it named on entry, so each index is kept in a local of its own. */
function withFixedIndices(target: Expression, alias: syntax.Name, scope: Scope, entry: Statement[]): Expression {
  const algorithm: Mutable<Algorithm> | undefined = scope.surroundings.algorithm;
  if (!("target" in target) || algorithm === undefined) return target;
  const fixed = (value: Expression): Expression => {
    if (value.kind === "number") return value;
    const local = variable({ ...alias, text: `${alias.text}_index` }, "local", INTEGER);
    algorithm.locals = [...algorithm.locals, local];
    const reference: Expression = { kind: "variable", at: value.at, variable: local, type: INTEGER };
    entry.push({ kind: "assignment", at: value.at, target: reference, value });
    return reference;
  };
  const whole = withFixedIndices(target.target, alias, scope, entry);
  return target.kind === "index"
    ? { ...target, target: whole, index: fixed(target.index), last: target.last && fixed(target.last) }
    : { ...target, target: whole };
}

function resolveRepeat(linker: Linker, node: SyntaxOf<"repeat">, outer: Scope): Statement {
  const scope = new Scope(outer, { inLoop: true });
  let counter: Counter | undefined;
  if (node.counter !== undefined) {
    const bound = (part: syntax.Expression): Expression => resolveExpression(linker, part, outer);
    const [from, to, by] = [
      bound(node.counter.from),
      bound(node.counter.to),
      node.counter.by && bound(node.counter.by),
    ];
    const isReal = [from, by].some((part) => part !== undefined && baseOf(part.type).kind === "real");
    counter = { variable: variable(node.counter.name, "counter", isReal ? REAL : INTEGER), from, to, by };
    scope.declare(counter.variable, linker.reporter);
  }
  const [whileTrue, until] = [node.whileTrue, node.until].map((part) => part && resolveExpression(linker, part, scope));
  return { kind: "repeat", at: node.at, counter, whileTrue, until, body: resolveBlock(linker, node.body, scope) };
}

/** Clauses 13.8 and 16. */
function resolveProcedureCall(linker: Linker, { name, args, at }: SyntaxOf<"call">, scope: Scope): Statement | Block {
  const isProcedure = ofKind("procedure");
  const builtin = scope.find(name.text, isProcedure) === undefined ? name.text.toUpperCase() : undefined;
  if (builtin === "INSERT" || builtin === "REMOVE") {
    checkCount(linker, name, args, builtin === "INSERT" ? 3 : 2);
    const target = args[0] && assignable(linker, resolveExpression(linker, args[0], scope));
    const [second, third] = args
      .slice(1)
      .map((each) => resolveExpression(linker, each, scope, target && asAggregate(target.type)?.element));
    if (target === undefined || second === undefined) return [];
    return third === undefined
      ? { kind: "remove", at, target, position: second }
      : { kind: "insert", at, target, item: second, position: third };
  }
  const procedure = linker.require(name, scope, isProcedure, "procedure", ["INSERT", "REMOVE"]);
  if (procedure === undefined) return [];
  const { call } = bindCall(linker, name, procedure, args, scope);
  call.args.forEach((argument, index) => {
    if (procedure.parameters[index]?.role === "var-parameter") assignable(linker, argument);
  });
  return { ...call, at };
}

function assignable(linker: Linker, target: Expression): Expression {
  const root = rootOf(target);
  if (root.kind === "variable" && ["counter", "constant"].includes(root.variable.role)) {
    linker.reporter.error(target.at, `the ${root.variable.role} ${root.variable.name} cannot be changed`);
  } else if (root.kind !== "variable" && !(root.kind === "indeterminate" && root.type.kind === "generic")) {
    linker.reporter.error(target.at, "only a variable or a parameter, or a part of one, can be changed");
  }
  return target;
}
