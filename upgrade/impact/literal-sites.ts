import { ts } from "ts-morph";
import type { Change } from "../diff/change.js";
import { attributeSites } from "./attribute-sites.js";
import { entitiesWith } from "./receivers.js";
import { alternativesOf, goneAt, spanOf, stringsOf, withWrappers, type Scan, type Site } from "./site.js";

/**
 * A string that names an entity, type, item or attribute. A union of strings does not say where it comes from, so the
 * test is whether its place expects this string now, and no longer does with the imports switched.
 */
export function literalSites(scan: Scan, node: ts.StringLiteralLike): Site[] {
  const { checker, switched, changes } = scan;
  if (!changes.goneWords.has(node.text)) return [];
  const before = stringsOf(checker, expectedType(checker, node));
  if (!before.includes(node.text)) return [];
  const expected = expectedType(switched, node);
  if (alternativesOf(switched, expected).some(({ flags }) => flags & ts.TypeFlags.String)) return [];
  const after = stringsOf(switched, expected);
  if (after.includes(node.text)) return [];

  // As in `model.add(entity, "RelatedObjects", …)`.
  const others = ts.isCallExpression(node.parent) ? node.parent.arguments.filter(({ end }) => end <= node.pos) : [];
  const entities = others.flatMap((other) => entitiesWith(scan, checker.getTypeAtLocation(other), node.text));
  if (entities.length > 0) return attributeSites(scan, node, entities, node.text, {});
  const change = changeOfWord(scan, node.text, before, after);
  return change === undefined ? [] : [goneAt(node, change)];
}

/** An argument that is no literal, but whose type says that it can be the name of something that is gone. */
export function argumentSites({ checker, changes }: Scan, call: ts.CallExpression): Site[] {
  return call.arguments
    .filter((node) => !ts.isStringLiteralLike(node))
    .flatMap((node) =>
      stringsOf(checker, checker.getTypeAtLocation(node))
        .flatMap((name) => changes.declaration(name) ?? [])
        .slice(0, 1)
        .map((change): Site => ({ node, change, severity: "error", ifFails: spanOf(node) })),
    );
}

/** Why a word that was one of the names `before` is none of those `after`, which are none where the type is lost. */
export function changeOfWord(
  { changes }: Scan,
  word: string,
  before: readonly string[],
  after: readonly string[],
): Change | undefined {
  if (after.includes(word)) return undefined;
  const { entities, types } = changes.comparison.before;
  if (before.every((name) => entities.has(name) || types.has(name))) return changes.declaration(word);
  const enumerations = [...types].flatMap(([name, type]) =>
    type.kind === "enumeration" && before.every((item) => type.items.includes(item))
      ? { name, size: type.items.length }
      : [],
  );
  const exact = enumerations.filter(({ size }) => size === before.length);
  const found = (exact.length > 0 ? exact : enumerations).map(({ name }) =>
    changes.isKept(name) ? changes.item(name, word) : changes.declaration(name),
  );
  // With a lost type the checker has not confirmed anything, so every enumeration that it may be must agree.
  if (after.length === 0 && found.includes(undefined)) return undefined;
  return found.find((change) => change?.kind === "item") ?? found.find((change) => change !== undefined);
}

function expectedType(checker: ts.TypeChecker, literal: ts.StringLiteralLike): ts.Type | undefined {
  const compared = comparedWith(withWrappers(literal));
  return compared === undefined ? checker.getContextualType(literal) : checker.getTypeAtLocation(compared);
}

function comparedWith(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())) {
    return parent.left === node ? parent.right : parent.left;
  }
  const method = ts.isArrayLiteralExpression(parent) ? withWrappers(parent).parent : undefined;
  const isSearched =
    method && ts.isPropertyAccessExpression(method) && ["includes", "indexOf"].includes(method.name.text);
  return isSearched && ts.isCallExpression(method.parent) ? method.parent.arguments[0] : undefined;
}
