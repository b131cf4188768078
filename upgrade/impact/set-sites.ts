import { ts } from "ts-morph";
import type { PropertyChange } from "../diff/change.js";
import { moduleOf } from "./bindings.js";
import { isGone } from "./change-index.js";
import { declarationsIn } from "./receivers.js";
import { bindingFunctionOf, goneAt, spanOf, stringsOf, symbolOf, type Scan, type Site } from "./site.js";
import { expressionsBehind } from "./sources.js";
import type { Use } from "./use.js";

const ADVICE = "The old name finds nothing in a model that follows the new templates.";

/** The key of a typed set, or of `PropertySets`. `undefined` for any other key. */
export function typedSetSites(scan: Scan, key: ts.Node, name: string, holder: ts.Type, use: Use): Site[] | undefined {
  const paths = declarationsIn(scan, holder, name).flatMap((declaration) => pathOf(declaration) ?? []);
  if (paths.length === 0) return undefined;
  const changes = [...new Set(paths)].map((path) => scan.changes.propertySet(path));
  const gone = changes.find((change) => change !== undefined && isGone(change));
  if (gone !== undefined) {
    const isCertain = changes.every((change) => change && newNameOf(scan, change) === newNameOf(scan, gone));
    return [goneAt(key, gone, isCertain ? newNameOf(scan, gone) : "")];
  }
  const [change] = changes.filter((each) => each !== undefined);
  const details = change?.kind === "property" ? (change.details ?? []) : [];
  // More items are no reason to look at a read: where they matter, the compiler objects.
  const isMisread = details.some(({ aspect, breaks }) => (aspect === "items" ? breaks.write : breaks.read));
  if (change === undefined || details.length === 0) return [];
  if (use.write === undefined) return use.read && isMisread ? [{ node: key, change, severity: "warning" }] : [];
  const isSilent = details.some(({ aspect, breaks }) => aspect === "type" && breaks.write);
  return [{ node: key, change, severity: "warning", ...(!isSilent && { ifFails: spanOf(use.write.within) }) }];
}

/** The names that a call of the functions of `psets` takes. */
export function setCallSites(scan: Scan, call: ts.CallExpression): Site[] {
  const [, set, property] = call.arguments;
  const callee = set && bindingFunctionOf(scan, call);
  if (set === undefined) return [];
  const names = stringsOf(scan.checker, scan.checker.getTypeAtLocation(set));
  if (callee === "findProperty" || callee === "findProperties") {
    const [name] = property ? stringsOf(scan.checker, scan.checker.getTypeAtLocation(property)) : [];
    return [...untypedSites(scan, set, names), ...(property ? untypedSites(scan, property, paths(names, name)) : [])];
  }
  if (callee !== "propertySet" && callee !== "setProperties") return [];
  // A name that ranges over many sets follows the binding by itself, or fails to compile.
  const change = names.length === 1 ? scan.changes.propertySet(names.join()) : undefined;
  if (change === undefined) return [];
  if (!isGone(change)) return [{ node: set, change, severity: "error", ifFails: spanOf(set) }];
  return [goneAt(set, change, ts.isStringLiteralLike(set) ? change.renamedTo : "")];
}

/** A name that is looked up in what `propertySets` gives, or in `templates`. Any string compiles there. */
export function lookupSites(scan: Scan, node: ts.Node): Site[] {
  const lookup = lookupAt(node);
  if (lookup === undefined || !scan.changes.setWords.has(lookup.key.text)) return [];
  const { holder, key } = lookup;
  if (holdsAllSets(scan, holder)) return untypedSites(scan, key, [key.text]);
  const outer = expressionsBehind(scan.checker, holder).flatMap((each) => lookupAt(each) ?? []);
  const sets = outer.filter((each) => holdsAllSets(scan, each.holder)).map((each) => each.key.text);
  return untypedSites(scan, key, paths(sets, key.text));
}

/** `holder.key` or `holder["key"]`. */
function lookupAt(node: ts.Node): { holder: ts.Node; key: ts.MemberName | ts.StringLiteralLike } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { holder: node.expression, key: node.name };
  if (!ts.isElementAccessExpression(node) || !ts.isStringLiteralLike(node.argumentExpression)) return undefined;
  return { holder: node.expression, key: node.argumentExpression };
}

function holdsAllSets(scan: Scan, node: ts.Node): boolean {
  const symbol = symbolOf(scan.checker, node);
  if (symbol?.name === "templates" && symbol.declarations?.some(scan.isInBinding)) return true;
  return expressionsBehind(scan.checker, node).some(
    (each) => ts.isCallExpression(each) && bindingFunctionOf(scan, each) === "propertySets",
  );
}

function paths(sets: readonly string[], property: string | undefined): string[] {
  return property === undefined ? [] : sets.map((set) => `${set}.${property}`);
}

/** These read the names that a file has, so the old one still finds what was not updated. */
function untypedSites({ changes }: Scan, node: ts.Node, names: readonly string[]): Site[] {
  const change = names.length === 1 ? changes.propertySet(names.join()) : undefined;
  if (change === undefined || !isGone(change)) return [];
  return [{ node, change, severity: "warning", compiles: true, ...(change.renamedTo && { advice: ADVICE }) }];
}

/** `Set` or `Set.Property`, for a member of the interface `PropertySets` or of one of its members. */
function pathOf(declaration: ts.Node): string | undefined {
  if (!ts.isPropertySignature(declaration) || moduleOf(declaration.getSourceFile().fileName) !== "psets")
    return undefined;
  const { parent, name } = declaration;
  const text = ts.isIdentifier(name) || ts.isStringLiteral(name) ? name.text : "";
  if (ts.isInterfaceDeclaration(parent)) return parent.name.text === "PropertySets" ? text : undefined;
  const set = pathOf(parent.parent);
  return set && `${set}.${text}`;
}

/** Empty for a property that is in another set now, which takes another call. */
function newNameOf({ changes }: Scan, { name, renamedTo = "" }: PropertyChange): string {
  const [[set = ""], [newSet = "", property]] = [name.split("."), renamedTo.split(".")];
  if (property === undefined) return newSet;
  return newSet === (changes.propertySet(set)?.renamedTo ?? set) ? property : "";
}
