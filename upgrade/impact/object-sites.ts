import { ts } from "ts-morph";
import { lastPart } from "../diff/change.js";
import { attributeSites } from "./attribute-sites.js";
import { isGone } from "./change-index.js";
import { keySites, namesOfKey, type Holder } from "./property-sites.js";
import { declarationsIn, entitiesCreatedBy } from "./receivers.js";
import { alternativesOf, spanOf, withWrappers, type Scan, type Site } from "./site.js";

/** The properties of an object literal that is given to the binding, or that is the pattern of an assignment. */
export function objectSites(scan: Scan, literal: ts.ObjectLiteralExpression): Site[] {
  const isPattern = isAssignedTo(literal);
  const call = callTaking(literal);
  const created = call ? entitiesCreatedBy(scan, call) : [];
  // The name of a removed entity is finding enough for its whole `create`.
  const kept = created.filter((entity) => scan.changes.isKept(entity));
  return literal.properties.flatMap((property) => {
    if (ts.isSpreadAssignment(property)) return carriedSites(scan, property.expression, kept);
    const { name } = property;
    if (isPattern)
      return keySites(scan, name, (checker) => checker.getTypeOfAssignmentPattern(literal), { read: "plain" });
    const use = { write: { value: ts.isPropertyAssignment(property) ? property.initializer : name, within: property } };
    if (created.length === 0) return keySites(scan, name, holderOf(literal), use);
    const key = ts.isComputedPropertyName(name) ? name.expression : name;
    return namesOfKey(scan, key).flatMap((each) => attributeSites(scan, key, kept, each, use));
  });
}

/** What is wrong with a `create` as a whole. */
export function creationSites(scan: Scan, call: ts.CallExpression): Site[] {
  const { changes, checker } = scan;
  const [name, values] = call.arguments;
  const entities = entitiesCreatedBy(scan, call).filter((entity) => changes.isKept(entity));
  const [entity] = entities;
  if (name === undefined || values === undefined || entity === undefined || entities.length > 1) return [];
  const alteration = changes.alteration(entity);
  if (alteration?.details?.some(({ aspect, to }) => aspect === "abstract" && to === true)) {
    return [{ node: name, change: alteration, severity: "error" }];
  }
  const given = checker.getTypeAtLocation(values);
  // Values of a type from the binding will have what is newly required.
  const isSpelledOut = ts.isObjectLiteralExpression(values) && !values.properties.some(ts.isSpreadAssignment);
  const missing = changes
    .newlyRequired(entity)
    .filter((change) => checker.getPropertyOfType(given, lastPart(change.name)) === undefined)
    .map((change): Site => ({
      node: values,
      change,
      severity: "error",
      ...(!isSpelledOut && { ifFails: spanOf(values) }),
    }));
  return [...missing, ...(ts.isObjectLiteralExpression(values) ? [] : carriedSites(scan, values, entities))];
}

/** The compiler does not mind a surplus property in a variable or a spread, but `create` does. */
function carriedSites(scan: Scan, node: ts.Expression, entities: readonly string[]): Site[] {
  if (entities.length !== 1) return [];
  const { checker, changes } = scan;
  const isFoundElsewhere = (declaration: ts.Declaration, name: string): boolean => {
    const expected = ts.isObjectLiteralExpression(declaration.parent)
      ? holderOf(declaration.parent)(checker)
      : undefined;
    return scan.isInBinding(declaration) || (expected !== undefined && declarationsIn(scan, expected, name).length > 0);
  };
  return alternativesOf(checker, checker.getTypeAtLocation(node))
    .flatMap((type) => type.getProperties())
    .filter(({ name, declarations = [] }) => !declarations.some((each) => isFoundElsewhere(each, name)))
    .flatMap(({ name }) => entities.flatMap((entity) => changes.attribute(entity, name) ?? []))
    .flatMap((change): Site[] => {
      if (isGone(change)) return [{ node, change, severity: "error" }];
      return change.breaks.write
        ? [{ node, change, severity: "error", ifFails: spanOf(callTaking(node)?.arguments[1] ?? node) }]
        : [];
    });
}

/** The call that takes a node as its second argument, or as a part that is spread into that. */
function callTaking(node: ts.Node): ts.CallExpression | undefined {
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.arguments[1] === node ? parent : undefined;
  if (ts.isSpreadAssignment(parent)) return callTaking(parent.parent);
  const passesOn =
    ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent);
  return passesOn ? callTaking(parent) : undefined;
}

function holderOf(literal: ts.ObjectLiteralExpression): Holder {
  const { parent } = literal;
  const [target] =
    ts.isCallExpression(parent) && parent.expression.getText() === "Object.assign" ? parent.arguments : [];
  return (checker) =>
    target && target !== literal ? checker.getTypeAtLocation(target) : checker.getContextualType(literal);
}

function isAssignedTo(pattern: ts.Node): boolean {
  const node = withWrappers(pattern);
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isPropertyAssignment(parent)) return isAssignedTo(parent.parent);
  return ts.isArrayLiteralExpression(parent) && isAssignedTo(parent);
}
