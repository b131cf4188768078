import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { descendants, nodesOf, rootOf, withNested, type Node } from "../../express/schema/walk.js";
import { valueFor } from "./assignment.js";
import { isNothing } from "./code.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";

function targetsOf(node: Node): readonly Expression[] {
  if (node.kind === "assignment" || node.kind === "insert" || node.kind === "remove") return [node.target];
  return node.kind === "call"
    ? node.args.filter((_, index) => node.algorithm.parameters[index]?.role === "var-parameter")
    : [];
}

export function changedVariables(algorithm: Algorithm): Set<Variable> {
  const roots = withNested(algorithm).flatMap(nodesOf).flatMap(targetsOf).map(rootOf);
  return new Set(roots.flatMap((root) => (root.kind === "variable" ? [root.variable] : [])));
}

/** Whether a local can be read before its own turn: by an earlier initial value or bound, or by a nested function. */
function isReadEarly({ locals, nested }: Algorithm): boolean {
  return (
    nested.length > 0 ||
    locals.some(({ initial }, index) =>
      descendants(initial ? [initial] : []).some(
        (node) => node.kind === "variable" && locals.indexOf(node.variable) >= index,
      ),
    )
  );
}

/** Clause 9.5.4. A local without an initial value is `?`. */
export function declareLocals(context: Context, algorithm: Algorithm): string[] {
  const changed = changedVariables(algorithm);
  const declaresFirst = isReadEarly(algorithm);
  const initialisations: string[] = [];
  const declarations = algorithm.locals.map((local) => {
    const name = context.locals.get(local) ?? local.name;
    const initial = local.initial && compileAs(context, local.initial, local.type, true);
    const value = initial === undefined || isNothing(initial) ? undefined : valueFor(context, local, initial);
    const maybe = declaresFirst || value === undefined || value.maybe || context.refuted.has(local);
    if (!maybe) context.definite.add(local);
    const declaration = `${name}: ${context.typeText(local.type, maybe, context.owned.has(local) ? "OwnAggregate" : "Aggregate")}`;
    if (value !== undefined && !declaresFirst)
      return `${changed.has(local) ? "let" : "const"} ${declaration} = ${value.text};`;
    if (value !== undefined) initialisations.push(`${name} = ${value.text};`);
    return `let ${declaration};`;
  });
  return [...declarations, ...initialisations];
}
