import { ts } from "ts-morph";
import { lastPart, type Change } from "../diff/change.js";
import { attributeSites } from "./attribute-sites.js";
import { moduleOf } from "./bindings.js";
import { isGone } from "./change-index.js";
import { sitesOfExport } from "./export-sites.js";
import { changeOfWord } from "./literal-sites.js";
import { declarationsIn, entitiesWith } from "./receivers.js";
import { typedSetSites } from "./set-sites.js";
import { alternativesOf, goneAt, stringsOf, type Scan, type Site } from "./site.js";
import { useOf, type Use } from "./use.js";

/** The type that has a property, as either checker sees it. */
export type Holder = (checker: ts.TypeChecker) => ts.Type | undefined;

/** The places other than object literals where a property is named. */
export function propertySites(scan: Scan, node: ts.Node): Site[] {
  const typeOf =
    (holder: ts.Node): Holder =>
    (checker) =>
      checker.getTypeAtLocation(holder);
  if (ts.isPropertyAccessExpression(node)) return keySites(scan, node.name, typeOf(node.expression), useOf(node));
  if (ts.isElementAccessExpression(node))
    return keySites(scan, node.argumentExpression, typeOf(node.expression), useOf(node));
  if (ts.isQualifiedName(node) && isInTypeQuery(node)) return keySites(scan, node.right, typeOf(node.left), {});
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    return keySites(scan, node.propertyName ?? node.name, typeOf(node.parent), {
      read: node.initializer ? "guarded" : "plain",
    });
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    return ts.isStringLiteralLike(node.left) ? keySites(scan, node.left, typeOf(node.right), {}) : [];
  }
  const [holder, keys] = keyedType(node);
  if (holder === undefined || keys === undefined) return [];
  return (ts.isUnionTypeNode(keys) ? [...keys.types] : [keys])
    .filter(ts.isLiteralTypeNode)
    .flatMap(({ literal }) => keySites(scan, literal, typeOf(holder), {}));
}

function isInTypeQuery({ parent }: ts.Node): boolean {
  return ts.isQualifiedName(parent) ? isInTypeQuery(parent) : ts.isTypeQueryNode(parent);
}

/** `T` and `K` of `T[K]`, `Pick<T, K>` and `Omit<T, K>`. */
function keyedType(node: ts.Node): readonly ts.TypeNode[] {
  if (ts.isIndexedAccessTypeNode(node)) return [node.objectType, node.indexType];
  const isKeyed = ts.isTypeReferenceNode(node) && ["Pick", "Omit"].includes(node.typeName.getText());
  return isKeyed ? (node.typeArguments ?? []) : [];
}

/** The names that a key can be. One that ranges over many, such as a `keyof`, follows the binding by itself. */
export function namesOfKey({ checker }: Scan, key: ts.Node): string[] {
  if (ts.isStringLiteralLike(key)) return [key.text];
  const isComputed = ts.isComputedPropertyName(key.parent) || ts.isElementAccessExpression(key.parent);
  if (!isComputed) return ts.isIdentifier(key) ? [key.text] : [];
  const names = stringsOf(checker, checker.getTypeAtLocation(key));
  return names.length === 1 ? names : [];
}

export function keySites(scan: Scan, node: ts.Node, holder: Holder, use: Use): Site[] {
  const key = ts.isComputedPropertyName(node) ? node.expression : node;
  const [name] = namesOfKey(scan, key);
  const type = name === undefined ? undefined : holder(scan.checker);
  if (name === undefined || type === undefined) return [];
  const ofSets = typedSetSites(scan, key, name, type, use);
  const entities = ofSets === undefined ? entitiesWith(scan, type, name) : [];
  if (ofSets !== undefined || entities.length > 0) {
    return (ofSets ?? attributeSites(scan, key, entities, name, use)).flatMap((site) => {
      if (isContested(scan, type, name, site.change)) return { ...site, replacement: undefined };
      return isGone(site.change) && stillHas(scan, holder, name) ? [] : site;
    });
  }
  const change = scan.changes.goneWords.has(name) ? changeOfKey(scan, name, type, holder) : undefined;
  if (change !== undefined) return [goneAt(key, change)];
  // `namespace.Name` is an identifier like any other, and is found as one.
  const isDotted = ts.isPropertyAccessExpression(key.parent) || ts.isQualifiedName(key.parent);
  return isDotted ? [] : sitesOfExport(scan, key, scan.checker.getPropertyOfType(type, name));
}

/** Whether the value may also be of a type outside the binding, in which the old or the new name means something. */
function isContested(
  { checker, isInBinding }: Scan,
  type: ts.Type,
  name: string,
  { renamedTo }: Site["change"],
): boolean {
  if (renamedTo === undefined) return false;
  const isForeign = (property: ts.Symbol | undefined): boolean =>
    property !== undefined && !(property.declarations?.length && property.declarations.every(isInBinding));
  return alternativesOf(checker, type).some((each) => {
    const [old, next] = [name, lastPart(renamedTo)].map((key) => checker.getPropertyOfType(each, key));
    return old === undefined ? isForeign(next) || each.getStringIndexType() !== undefined : isForeign(old);
  });
}

/** The value may be of a subtype now that has kept the attribute, as with RelatingObject of `wall.Decomposes[0]`. */
export function stillHas({ switched }: Scan, holder: Holder, name: string): boolean {
  const types = alternativesOf(switched, holder(switched)?.getNonNullableType());
  // A `Pick` of a key that is gone has the property too, but no declaration of it.
  return types.length > 0 && types.every((type) => switched.getPropertyOfType(type, name)?.declarations?.length);
}

/** The key of an enumeration's object, of `Entities`, or of a user's `Record` over either's names. */
function changeOfKey(scan: Scan, name: string, type: ts.Type, holder: Holder): Change | undefined {
  const [declaration] = declarationsIn(scan, type, name);
  if (declaration !== undefined && ts.isInterfaceDeclaration(declaration.parent)) return scan.changes.declaration(name);
  if (declaration !== undefined) {
    const isItem = moduleOf(declaration.getSourceFile().fileName) === "enums";
    const enumeration = isItem ? ts.findAncestor(declaration.parent, ts.isVariableDeclaration) : undefined;
    return enumeration && scan.changes.item(enumeration.name.getText().replace(/\$+$/, ""), name);
  }
  const keysOf = (checker: ts.TypeChecker): string[] =>
    alternativesOf(checker, holder(checker)).flatMap((each) => each.getProperties().map((property) => property.name));
  const isMapped = alternativesOf(scan.checker, type).some((each) => {
    const property = scan.checker.getPropertyOfType(each, name);
    return property !== undefined && (property.declarations ?? []).length === 0;
  });
  return isMapped ? changeOfWord(scan, name, keysOf(scan.checker), keysOf(scan.switched)) : undefined;
}
