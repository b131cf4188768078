import { ts } from "ts-morph";
import { moduleOf } from "./bindings.js";
import { alternativesOf, stringsOf, type Scan } from "./site.js";

/** The declarations of a property in the binding. Mapped types, spreads and subinterfaces keep them. */
export function declarationsIn({ checker, isInBinding }: Scan, type: ts.Type, property: string): ts.Declaration[] {
  return alternativesOf(checker, type).flatMap(
    (each) => checker.getPropertyOfType(each, property)?.declarations?.filter(isInBinding) ?? [],
  );
}

/** The entities whose attribute a property of this type is: one for each member of a union. */
export function entitiesWith(scan: Scan, type: ts.Type, property: string): string[] {
  const { before } = scan.changes.comparison;
  const entities = alternativesOf(scan.checker, type).flatMap((each) => {
    const owners = ownersOf(scan, declarationsIn(scan, each, property));
    if (owners.length === 0) return [];
    const own = [...entitiesOf(scan, each), ...entityNamed(scan, each.getSymbol()?.name)];
    const all = [...new Set([...own, ...owners])].filter((name) => before.layout(name).byName.has(property));
    return all.filter((name) => !all.some((other) => other !== name && before.layout(other).lineage.has(name)));
  });
  // A removed entity also leaves the unions that it is in.
  const kept = entities.filter((name) => scan.changes.isKept(name));
  return kept.length > 0 ? kept : entities;
}

/** Every entity's interface declares `$type` anew, which shows the entity behind a `Readonly<…>` or an intersection. */
export function entitiesOf(scan: Scan, type: ts.Type): string[] {
  return ownersOf(scan, declarationsIn(scan, type, "$type"));
}

function ownersOf(scan: Scan, declarations: readonly ts.Declaration[]): string[] {
  return declarations.flatMap(({ parent }) =>
    ts.isInterfaceDeclaration(parent) ? entityNamed(scan, parent.name.text) : [],
  );
}

/** The entity of the interface `IfcWall` or `IfcWall$Init`. */
function entityNamed({ changes }: Scan, identifier = ""): string[] {
  const names = [identifier, identifier.replace(/\$+(Init)?$/, "")];
  return names.filter((name) => changes.comparison.before.entities.has(name)).slice(0, 1);
}

/** The entities that a call creates, if it is `create` of a model of the old schema. */
export function entitiesCreatedBy(scan: Scan, { expression, arguments: [name] }: ts.CallExpression): string[] {
  const { checker, changes, isInBinding } = scan;
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "create" || name === undefined) return [];
  const [signature] = checker.getTypeAtLocation(expression).getNonNullableType().getCallSignatures();
  const values = signature?.parameters[1] && checker.getTypeOfSymbol(signature.parameters[1]);
  // The second parameter is `Inits[K]`.
  const map = values && "objectType" in values ? (values as ts.IndexedAccessType).objectType : undefined;
  const isOurs = map
    ?.getSymbol()
    ?.declarations?.some((each) => isInBinding(each) && moduleOf(each.getSourceFile().fileName) === "inits");
  const names = isOurs ? stringsOf(checker, checker.getTypeAtLocation(name)) : [];
  return names.filter((each) => changes.comparison.before.entities.has(each));
}
