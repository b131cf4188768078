import { ts } from "ts-morph";
import { schemaFrom, type SchemaNotation } from "../../templates/schema/notation.js";

/** The data in a binding's `schema` or `hashes` module, as source or as built. The text is parsed and never run. */
export function dataIn(text: string): unknown {
  const file = ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest, true);
  const [literal] = outermostObjects(file).sort((a, b) => b.getWidth() - a.getWidth());
  if (literal === undefined) return undefined;
  const data = valueOf(literal);
  // Bindings of ifc-bindgen 0.1.0 pass a notation to `schemaFrom`, under whatever name a build has given it.
  return ts.isCallExpression(literal.parent) ? expanded(data) : data;
}

function expanded(notation: unknown): unknown {
  try {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the notation is what old bindings hold
    return { ...schemaFrom(notation as SchemaNotation) };
  } catch {
    // The file was edited, and says nothing of its version.
    return undefined;
  }
}

function outermostObjects(node: ts.Node): ts.ObjectLiteralExpression[] {
  if (ts.isObjectLiteralExpression(node)) return [node];
  const found: ts.ObjectLiteralExpression[] = [];
  node.forEachChild((child) => {
    found.push(...outermostObjects(child));
  });
  return found;
}

function valueOf(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node) || ts.isIdentifier(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isAsExpression(node) || ts.isComputedPropertyName(node)) return valueOf(node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(valueOf);
  if (ts.isObjectLiteralExpression(node)) {
    const properties = node.properties.filter(ts.isPropertyAssignment);
    return Object.fromEntries(properties.map(({ name, initializer }) => [String(valueOf(name)), valueOf(initializer)]));
  }
  // A long name is written in parts.
  if (ts.isBinaryExpression(node)) return [node.left, node.right].map(valueOf).join("");
  if (ts.isPrefixUnaryExpression(node)) {
    // A minifier writes `true` as `!0`.
    const operand = Number(valueOf(node.operand));
    return node.operator === ts.SyntaxKind.ExclamationToken ? operand === 0 : -operand;
  }
  return node.kind === ts.SyntaxKind.TrueKeyword ? true : undefined;
}
