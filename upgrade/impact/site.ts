import { ts } from "ts-morph";
import { lastPart, type Change, type PropertyChange } from "../diff/change.js";
import type { ChangeIndex } from "./change-index.js";

/** A node that a change touches. */
export interface Site {
  readonly node: ts.Node;
  readonly change: Change | PropertyChange;
  readonly severity: "error" | "warning";
  /** The node's new text, where a rename is certain. */
  readonly replacement?: string | undefined;
  /** What the change means at this place, where its general advice does not say. */
  readonly advice?: string;
  /** The site counts only if the compiler finds a new error that starts here. */
  readonly ifFails?: Span;
  /** The compiler cannot see this one, so an error on its line has another cause. */
  readonly compiles?: true;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** What the finders of sites work with. */
export interface Scan {
  readonly changes: ChangeIndex;
  /** Sees the project as it is. */
  readonly checker: ts.TypeChecker;
  /** Sees the same nodes, with the imports switched. */
  readonly switched: ts.TypeChecker;
  /** Whether a node is in a binding of the old schema. */
  readonly isInBinding: (node: ts.Node) => boolean;
}

/** A use of a name that is gone. `node` is the name, or else an expression that gives it and cannot be rewritten. */
export function goneAt(
  node: ts.Node,
  change: Site["change"],
  newName = change.renamedTo && lastPart(change.renamedTo),
): Site {
  return { node, change, severity: "error", replacement: newName ? respelled(node, newName) : undefined };
}

function respelled(node: ts.Node, name: string): string | undefined {
  const { parent } = node;
  if (ts.isStringLiteralLike(node)) {
    const quote = node.getText().charAt(0);
    return quote + name + quote;
  }
  if (!ts.isIdentifier(node) || ts.isElementAccessExpression(parent) || ts.isComputedPropertyName(parent))
    return undefined;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
  return isShorthand ? `${name}: ${node.text}` : name;
}

/** The members of a union, or the type itself. A type parameter stands for its constraint. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type | undefined): readonly ts.Type[] {
  const known = type && (checker.getBaseConstraintOfType(type) ?? type);
  return known === undefined ? [] : known.isUnion() ? known.types : [known];
}

/** The string literals among the values of a type. */
export function stringsOf(checker: ts.TypeChecker, type: ts.Type | undefined): string[] {
  return alternativesOf(checker, type).flatMap((each) => (each.isStringLiteral() ? each.value : []));
}

/** The outermost of the brackets and `!` around an expression. */
export function withWrappers(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent) || ts.isNonNullExpression(node.parent)
    ? withWrappers(node.parent)
    : node;
}

/** The name of the old binding's function that a call calls, if it is one. */
export function bindingFunctionOf(
  { checker, isInBinding }: Scan,
  { expression }: ts.CallExpression,
): string | undefined {
  const callee = symbolOf(checker, expression);
  return callee?.declarations?.some(isInBinding) ? callee.name : undefined;
}

/** What an expression names, behind any imports and re-exports. */
export function symbolOf(checker: ts.TypeChecker, expression: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(expression);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
