import { ts } from "ts-morph";
import { entitiesOf } from "./receivers.js";
import { alternativesOf, bindingFunctionOf, stringsOf, type Scan, type Site } from "./site.js";

/** An `isA` that could hold and no longer can, because an entity has left a supertype. It still compiles. */
export function typeTestSites(scan: Scan, call: ts.CallExpression): Site[] {
  const [value, name] = call.arguments;
  const { checker, changes } = scan;
  const { before, after, current } = changes.comparison;
  if (value === undefined || name === undefined || !ts.isStringLiteralLike(name)) return [];
  if (!before.entities.has(name.text) || !changes.isKept(name.text)) return [];
  if (bindingFunctionOf(scan, call) !== "isA") return [];

  const family = new Set(after.family(current(name.text)));
  const declared = entitiesOf(scan, checker.getTypeAtLocation(value)).filter((each) => changes.isKept(each));
  // The value may come from an attribute whose type has grown, which only the switched checker knows.
  const possible = [
    ...declared.flatMap((each) => [...after.family(current(each))]),
    ...typeNames(scan.switched, value),
  ];
  if (possible.some((each) => family.has(each))) return [];

  const [change] = [...before.family(name.text)]
    .filter((each) => declared.some((supertype) => before.layout(each).lineage.has(supertype)))
    .flatMap((each) => changes.newSupertypes(each).findLast(({ breaks }) => breaks.read) ?? []);
  if (change === undefined) return [];
  return [{ node: name, change, severity: "warning", advice: `This test for ${name.text} can no longer hold.` }];
}

/** What `$type` can be. */
function typeNames(checker: ts.TypeChecker, value: ts.Node): string[] {
  return alternativesOf(checker, checker.getTypeAtLocation(value)).flatMap((type) => {
    const property = checker.getPropertyOfType(type, "$type");
    return stringsOf(checker, property && checker.getTypeOfSymbol(property));
  });
}
