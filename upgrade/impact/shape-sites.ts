import { ts } from "ts-morph";
import { isGone } from "./change-index.js";
import { stillHas, type Holder } from "./property-sites.js";
import { entitiesWith } from "./receivers.js";
import { alternativesOf, type Scan, type Site } from "./site.js";

/**
 * An entity that a call passes off as a type of the user's, such as `{ Id?: string }`, directly or to a callback.
 * The compiler does not mind that an optional property is gone.
 */
export function shapeSites(scan: Scan, call: ts.CallExpression): Site[] {
  return call.arguments.flatMap((node) => {
    const given: Holder = (checker) => checker.getTypeAtLocation(node);
    const expected: Holder = (checker) => checker.getContextualType(node);
    const parameters = parametersOf(scan.checker, given);
    if (parameters.length === 0) return lostProperties(scan, node, given, expected(scan.checker));
    return parameters.flatMap((shape, index) =>
      lostProperties(scan, node, (checker) => parametersOf(checker, expected)[index], shape),
    );
  });
}

function parametersOf(checker: ts.TypeChecker, holder: Holder): ts.Type[] {
  const [signature] = holder(checker)?.getNonNullableType().getCallSignatures() ?? [];
  return signature?.parameters.map((each) => checker.getTypeOfSymbol(each)) ?? [];
}

function lostProperties(scan: Scan, node: ts.Node, value: Holder, shape: ts.Type | undefined): Site[] {
  const { checker, changes, isInBinding } = scan;
  return alternativesOf(checker, shape)
    .flatMap((type) => type.getProperties())
    .filter(({ name, flags }) => flags & ts.SymbolFlags.Optional && changes.goneWords.has(name))
    .filter(({ declarations = [] }) => !declarations.some(isInBinding))
    .flatMap(({ name }): Site[] => {
      const type = value(checker);
      const entities = type === undefined ? [] : entitiesWith(scan, type, name);
      const change = entities.flatMap((entity) => changes.attribute(entity, name) ?? []).find(isGone);
      if (change === undefined || stillHas(scan, value, name)) return [];
      return [{ node, change, severity: "warning", advice: `The type that takes it here will find no ${name}.` }];
    });
}
