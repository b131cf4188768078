import { ts } from "ts-morph";
import { moduleOf } from "./bindings.js";
import { entitiesOf } from "./receivers.js";
import { bindingFunctionOf, stringsOf, type Scan, type Site } from "./site.js";

/** An `all` or `isA` of a supertype that an entity of both schemas has left or joined. It still compiles. */
export function familySites(scan: Scan, call: ts.CallExpression): Site[] {
  const { checker, changes } = scan;
  const { before, after, current } = changes.comparison;
  const [first, second] = call.arguments;
  const isTest = second !== undefined && bindingFunctionOf(scan, call) === "isA";
  const node = isTest ? second : first && isAllOfModel(scan, call) ? first : undefined;
  const names = node ? stringsOf(checker, checker.getTypeAtLocation(node)) : [];
  // A name that can be any entity's is the caller's to choose.
  if (first === undefined || node === undefined || names.length >= before.entities.size) return [];
  const declared = isTest ? entitiesOf(scan, checker.getTypeAtLocation(first)) : [];
  const isUnder = (entity: string, supertype: string): boolean =>
    before.layout(entity).lineage.has(supertype) && after.layout(current(entity)).lineage.has(current(supertype));
  // What has left the value's own type no longer comes to the test.
  const canOccur = (entity: string): boolean => declared.length === 0 || declared.some((each) => isUnder(entity, each));

  return names
    .filter((name) => before.entities.has(name) && changes.isKept(name))
    .flatMap((name): Site[] => {
      const was = (entity: string): boolean => before.layout(entity).lineage.has(name);
      const is = (entity: string): boolean => after.layout(current(entity)).lineage.has(current(name));
      const movers = [...before.entities.keys()].filter(
        (each) => changes.isKept(each) && was(each) !== is(each) && canOccur(each),
      );
      // Their subtypes go without saying.
      const tops = movers.filter(
        (each) => !movers.some((other) => other !== each && before.layout(each).lineage.has(other)),
      );
      const [change] = tops.flatMap((each) => changes.newSupertypes(each).slice(-1));
      if (change === undefined) return [];
      const [left, joined] = [tops.filter(was).join(", "), tops.filter(is).join(", ")];
      const parts = [left && `no longer includes ${left}`, joined && `now includes ${joined}`].filter(Boolean);
      return [{ node, change, severity: "warning", advice: `${name} ${parts.join(", and ")}.`, compiles: true }];
    });
}

/** The model's type has the binding's `Entities` as its first argument. */
function isAllOfModel({ checker, isInBinding }: Scan, { expression }: ts.CallExpression): boolean {
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "all") return false;
  const model = checker.getTypeAtLocation(expression.expression).getNonNullableType();
  const [entities] = (checker.getApparentType(model) as ts.TypeReference).typeArguments ?? [];
  const declarations = entities?.getSymbol()?.declarations ?? [];
  return declarations.some((each) => isInBinding(each) && moduleOf(each.getSourceFile().fileName) === "maps");
}
