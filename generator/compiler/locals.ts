import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { describeType, shapeOf } from "../../express/schema/types.js";
import { nodesOf, withNested } from "../../express/schema/walk.js";
import type { Declaration } from "../analysis/scopes.js";
import { variablesIn, variablesTestedIn } from "../analysis/variables.js";
import { valueFor } from "./assignment.js";
import { isNothing, type Code } from "./code.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";
import type { Scope } from "./statements.js";

/** Whether a local can be read before its own turn: by an earlier initial value, or by a nested function. */
function isReadEarly({ locals, nested }: Algorithm): boolean {
  const isReadBy = ({ initial }: Variable, index: number): boolean =>
    [...variablesIn(initial ? [initial] : [])].some((variable) => locals.indexOf(variable) >= index);
  return nested.length > 0 || locals.some(isReadBy);
}

/** Clause 9.5.4: the locals that are declared before the first statement. One without an initial value is `?`. */
export function declareAtTop(context: Context, scope: Scope): string[] {
  const declarations = scope.declarations.filter(({ statement }) => statement === undefined);
  if (!isReadEarly(scope.algorithm)) return declarations.map((each) => declareLocal(context, each, scope));
  const initialisations = declarations.flatMap(({ variable, value }) => {
    const code = initialValue(context, variable, value);
    return code === undefined ? [] : [`${context.locals.get(variable) ?? variable.name} = ${code.text};`];
  });
  return [
    ...declarations.map((each) => declareLocal(context, { ...each, value: undefined }, scope)),
    ...initialisations,
  ];
}

function initialValue(context: Context, variable: Variable, value: Expression | undefined): Code | undefined {
  const code = value && compileAs(context, value, variable.type, true);
  return code === undefined || isNothing(code) ? undefined : valueFor(context, variable, code, value);
}

export function declareLocal(context: Context, declaration: Declaration, scope: Scope): string {
  const { variable, value, isConstant } = declaration;
  const name = context.locals.get(variable) ?? variable.name;
  const code = initialValue(context, variable, value);
  const maybe = code === undefined || code.maybe || (!isConstant && context.refuted.has(variable));
  if (maybe) context.definite.delete(variable);
  else context.definite.add(variable);
  const annotated = (): string =>
    `${name}: ${context.typeText(variable.type, maybe, context.owned.has(variable) ? "OwnAggregate" : "Aggregate")}`;
  if (code === undefined || value === undefined) return `let ${annotated()};`;
  // In a loop, a type that is inferred can depend on itself.
  const isInferred = isConstant
    ? scope.outermostLoop === undefined && canInferType(scope, variable, value, code)
    : !maybe && code.isLiteral === true && ["number", "string"].includes(shapeOf(variable.type));
  return `${isConstant ? "const" : "let"} ${isInferred ? name : annotated()} = ${code.text};`;
}

/** Without an annotation, TypeScript may hold a constant to a literal, a subtype or a tuple. */
function canInferType({ algorithm }: Scope, variable: Variable, value: Expression, code: Code): boolean {
  const { type } = variable;
  const isSameType = describeType(value.type) === describeType(type);
  // A narrower type does no harm until a test contradicts it.
  const isTested = variablesTestedIn(withNested(algorithm).flatMap(nodesOf)).has(variable);
  switch (shapeOf(type)) {
    case "number":
    case "string":
    case "enumeration":
      return !isTested || ["call", "binary"].includes(value.kind) || (value.kind === "builtin" && value.name !== "NVL");
    case "entity":
    case "select":
      return !isTested || (isSameType && value.kind === "call");
    case "aggregate":
      return isSameType && (value.kind === "call" || (code.isArray === true && !isTested));
    default:
      // TypeScript also narrows by a condition that a constant without a type stands for.
      return isSameType && value.kind === "call";
  }
}
