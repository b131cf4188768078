import { ts } from "ts-morph";
import { goneAt, symbolOf, type Scan, type Site } from "./site.js";

/** A name that is looked up in a binding's `schema`. Any string compiles there, so the types do not show a loss. */
export function descriptorSites(scan: Scan, node: ts.Identifier | ts.StringLiteralLike): Site[] {
  const change = scan.changes.declaration(node.text);
  if (change === undefined) return [];
  const schema = schemaAskedFor(scan, node);
  const isOurs = schema !== undefined && (symbolOf(scan.checker, schema)?.declarations ?? []).some(scan.isInBinding);
  return isOurs ? [goneAt(node, change)] : [];
}

/** The `schema` of `attributesOf(schema, "Name")`, `schema.entities["Name"]` and `schema.types.Name`. */
function schemaAskedFor({ checker }: Scan, node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  const isText = ts.isStringLiteralLike(node);
  if (ts.isCallExpression(parent)) {
    const isName = isText && parent.arguments[1] === node;
    return isName && symbolOf(checker, parent.expression)?.name === "attributesOf" ? parent.arguments[0] : undefined;
  }
  const isAccess = isText ? ts.isElementAccessExpression : ts.isPropertyAccessExpression;
  if (!isAccess(parent)) return undefined;
  const table = parent.expression;
  const isTable = ts.isPropertyAccessExpression(table) && ["entities", "types"].includes(table.name.text);
  return isTable ? table.expression : undefined;
}
