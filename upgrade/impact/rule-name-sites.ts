import { ts } from "ts-morph";
import { firstPart, lastPart, removed, type Change } from "../diff/change.js";
import { isGone } from "./change-index.js";
import { bindingFunctionOf, goneAt, type Scan, type Site } from "./site.js";
import { expressionsBehind } from "./sources.js";

/** The strings that reach `rules` or `ignore` of the options that a node is, or that it passes to `validate`. */
export function ruleNamesAt(scan: Scan, node: ts.Node): ts.StringLiteralLike[] {
  if (ts.isCallExpression(node)) {
    const [, options] = node.arguments;
    return options && bindingFunctionOf(scan, node) === "validate" ? namesInOptions(scan, options, new Set()) : [];
  }
  // As an argument it may be for another release, or for `validateFile`, which takes the names of all.
  if (!ts.isObjectLiteralExpression(node) || !node.properties.some(isList) || ts.isCallExpression(node.parent))
    return [];
  const type = scan.checker.getContextualType(node)?.getNonNullableType();
  return type?.getSymbol()?.name === "ValidateOptions" ? namesInOptions(scan, node, new Set()) : [];
}

function isList({ name }: ts.ObjectLiteralElementLike): boolean {
  return (
    name !== undefined && (ts.isIdentifier(name) || ts.isStringLiteral(name)) && /^(rules|ignore)$/.test(name.text)
  );
}

function namesInOptions(scan: Scan, node: ts.Node, seen: Set<ts.Node>): ts.StringLiteralLike[] {
  return unseenBehind(scan, node, seen)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => [...properties])
    .flatMap((property) => {
      if (ts.isSpreadAssignment(property)) return namesInOptions(scan, property.expression, seen);
      if (!isList(property)) return [];
      return namesInList(scan, ts.isPropertyAssignment(property) ? property.initializer : property, seen);
    });
}

function namesInList(scan: Scan, node: ts.Node, seen: Set<ts.Node>): ts.StringLiteralLike[] {
  return unseenBehind(scan, ts.isSpreadElement(node) ? node.expression : node, seen).flatMap((each) => {
    if (ts.isArrayLiteralExpression(each)) return each.elements.flatMap((item) => namesInList(scan, item, seen));
    return ts.isStringLiteralLike(each) ? each : [];
  });
}

function unseenBehind({ checker }: Scan, node: ts.Node, seen: Set<ts.Node>): ts.Node[] {
  return expressionsBehind(checker, node).filter((each) => !seen.has(each) && seen.add(each));
}

/** A rule's name for `validate`, which throws for one that it does not know. */
export function ruleNameSites({ changes }: Scan, node: ts.StringLiteralLike): Site[] {
  const { before, after } = changes.ruleNames;
  const name = before.get(node.text.toLowerCase());
  if (name === undefined) return [];
  const change = changes.rule(name);
  if (after.has(name.toLowerCase())) {
    const isRedefined = change?.details?.some(({ aspect }) => aspect === "definition" || aspect === "cardinality");
    return change && isRedefined ? [{ node, change, severity: "warning", compiles: true }] : [];
  }
  const newName = successorOf(changes, name, change);
  const owner = changes.declaration(firstPart(name));
  if (newName !== undefined && after.has(newName.toLowerCase())) {
    const cause = [change, owner].find((each) => each !== undefined) ?? removed("rule", name, { read: true });
    const spelled = node.text.includes(".") ? newName : newName.replace(".", "_");
    return [{ ...goneAt(node, cause, spelled), compiles: true }];
  }
  const cause = change && isGone(change) ? change : (owner ?? removed("rule", name, { read: true }));
  const advice = [cause.advice ?? [], "validate throws for this name."].flat().join(" ");
  return [{ node, change: cause, severity: "error", advice, compiles: true }];
}

function successorOf({ comparison }: Scan["changes"], name: string, change: Change | undefined): string | undefined {
  const { after, current } = comparison;
  if (change?.change === "removed") return undefined;
  const owner = current(firstPart(name));
  if (!name.includes(".")) return change?.renamedTo ?? owner;
  const label = lastPart(change?.renamedTo ?? name);
  // An inverse goes by the entity that declares it.
  const member = after.entities.has(owner) ? after.layout(owner).byName.get(label) : undefined;
  return member?.inverse ? `${member.owner}.${label}` : (change?.renamedTo ?? `${owner}.${label}`);
}
