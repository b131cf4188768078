import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { includes } from "../../express/schema/type-relations.js";
import { describeType, shapeOf } from "../../express/schema/types.js";
import type { Declaration } from "../analysis/scopes.js";
import { variablesIn } from "../analysis/variables.js";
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
    ? scope.outermostLoop === undefined && infersDeclaredType(variable, value, code)
    : !maybe && code.isLiteral === true && ["number", "string"].includes(shapeOf(variable.type));
  return `${isConstant ? "const" : "let"} ${isInferred ? name : annotated()} = ${code.text};`;
}

/** Without an annotation, TypeScript would hold a constant to a literal, a tuple or a subtype. */
function infersDeclaredType({ type }: Variable, value: Expression, code: Code): boolean {
  const isSameType = describeType(value.type) === describeType(type);
  switch (shapeOf(type)) {
    case "number":
    case "string":
    case "enumeration": {
      const canBeLiteral = code.isLiteral === true || ["variable", "unary"].includes(value.kind) || isFallback(value);
      return !canBeLiteral;
    }
    case "entity":
    case "select":
      return value.kind !== "variable" && value.kind !== "group" && (isSameType || !includes(type, value.type));
    case "aggregate":
      return isSameType && (value.kind === "call" || code.isArray === true);
    default:
      // TypeScript also narrows by a condition that a constant without a type stands for.
      return isSameType && value.kind === "call";
  }
}

function isFallback(value: Expression): boolean {
  return value.kind === "builtin" && value.name === "NVL";
}
