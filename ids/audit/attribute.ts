import { didYouMean } from "../../express/resolve/suggest.js";
import type { Member } from "../../templates/schema/layout.js";
import type { ValueType } from "../../templates/schema/value-type.js";
import type { AttributeFacet } from "../document.js";
import { quoted } from "../findings.js";
import { storedAttributes } from "./attribute-types.js";
import { describeClasses, type EntityClass } from "./classes.js";
import { judgeLiterals, nameMatcher, type Outcome, type Scope } from "./scope.js";
import { auditValue, canMatchValue } from "./values.js";

export function auditAttribute({ name, value, cardinality }: AttributeFacet, scope: Scope): Outcome {
  const { catalog, findings } = scope;
  const matches = nameMatcher(name);
  const attributesOf = ({ layout }: EntityClass): Member[] =>
    storedAttributes(catalog, layout.name).filter((attribute) => matches(attribute.name));
  const classes = scope.classes.filter((each) => attributesOf(each).length > 0);
  const faultOf = (text: string): string | undefined => nameFault(text, scope);
  const fallback = `the restriction matches no stored attribute of ${describeClasses(scope.classes)}`;
  const unnamed = judgeLiterals(name, { canMatch: classes.length > 0, faultOf, fallback }, findings);
  if (unnamed !== undefined) return unnamed;
  const isAlwaysPresent = scope.classes.every((each) => attributesOf(each).some(({ optional }) => !optional));
  if (value === undefined) {
    if (cardinality === "prohibited" && isAlwaysPresent)
      findings.warning(name, "the schema requires this attribute, which the facet prohibits");
    return classes;
  }
  const typesOf = (each: EntityClass): ValueType[] => attributesOf(each).map(({ type }) => catalog.valueType(type));
  const types = [...new Set(classes.flatMap(typesOf))];
  const obstacle = auditValue(value, types, findings);
  if (obstacle !== undefined) return { ...obstacle, isAlwaysPresent };
  const fitting = new Set(types.filter((type) => canMatchValue(value, type)));
  return classes.filter((each) => typesOf(each).some((type) => fitting.has(type)));
}

function nameFault(name: string, { catalog, classes }: Scope): string | undefined {
  const members = classes.flatMap(({ layout }) => layout.members.filter((member) => member.name === name));
  if (members.some(({ inverse, derivation }) => inverse === undefined && derivation === undefined)) return undefined;
  const [member] = members;
  if (member !== undefined)
    return `${name} is ${member.inverse ? "an inverse" : "a derived"} attribute, and IDS checks only stored ones`;
  const stored = new Set(
    classes.flatMap(({ layout }) => storedAttributes(catalog, layout.name).map((each) => each.name)),
  );
  return `there is no attribute ${quoted(name)} on ${describeClasses(classes)}${didYouMean(name, stored)}`;
}
