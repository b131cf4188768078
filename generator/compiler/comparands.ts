import type { Expression } from "../../express/schema/expressions.js";
import { aggregateOf, baseOf, describeType, GENERIC, shapeOf, type Type } from "../../express/schema/types.js";
import { CompileError, type Code } from "./code.js";
import { coerce, toGeneric } from "./coerce.js";
import type { Context } from "./context.js";
import { holdsEnumeration, holdsUnordered, innermost } from "./describe.js";

/** Comparing a string with a number would give the same verdict on every model. */
export function requireComparable(left: Type, right: Type, { at }: Expression): void {
  const shapes = [shapeOf(left), shapeOf(right)];
  if (shapes[0] === shapes[1] || shapes.some((shape) => ["select", "generic", "indeterminate"].includes(shape))) return;
  throw new CompileError(at, `${describeType(left)} cannot be compared with ${describeType(right)}`);
}

/** Operands for a test of equality. A select does not show that it holds a SET, or of which enumeration an item is. */
export function comparands(context: Context, operands: readonly Code[], { at }: Expression): Code[] {
  const isOpen = operands.some(({ type }) => ["select", "generic"].includes(shapeOf(innermost(type))));
  const describe = (code: Code): Code => {
    const base = baseOf(code.type);
    if (base.kind !== "aggregate") return toGeneric(context, code, { at }, false);
    return coerce(context, code, aggregateOf("aggregate", GENERIC), { at });
  };
  return operands.map((code) => {
    const inner = innermost(code.type);
    return isOpen && (holdsEnumeration(inner) || holdsUnordered(inner)) ? describe(code) : code;
  });
}
