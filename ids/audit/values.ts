import { describeType, type ValueType } from "../../templates/schema/value-type.js";
import type { Constraint } from "../document.js";
import { quoted, type Findings } from "../findings.js";
import { comparisonOf, formFault, literalFault, valueOf } from "./literals.js";
import { restrictionDoubts, restrictionFault } from "./restrictions.js";
import { judgeLiterals, literalsOf, valueMatcher, type Obstacle } from "./scope.js";

export const TEXT: ValueType = { kind: "STRING", names: ["text"] };

/** For a property whose type is not given. */
export const ANY_TYPE: readonly ValueType[] = [TEXT, { kind: "REAL", names: [] }, { kind: "BOOLEAN", names: [] }];

const INCOMPARABLE: Partial<Record<ValueType["kind"], string>> = {
  aggregate: "a list",
  entity: "an entity",
  BINARY: "binary data",
};

/** Why a type rules out a constraint as a whole, whichever values it lists. */
function typeFault(constraint: Constraint, type: ValueType): string | undefined {
  if (comparisonOf(type) !== undefined)
    return constraint.kind === "simple" ? undefined : restrictionFault(constraint, type);
  const what = INCOMPARABLE[type.kind] ?? "a select";
  return `${describeType(type)} is ${what}, which IDS can require but not compare with a value`;
}

export function canMatchValue(constraint: Constraint, type: ValueType): boolean {
  if (typeFault(constraint, type) !== undefined) return false;
  const candidates = type.kind === "enumeration" ? [...type.items.values()] : literalsOf(constraint);
  const matches = valueMatcher(constraint);
  return candidates.length === 0 || candidates.some((text) => matches(valueOf(text, type), type.kind === "INTEGER"));
}

/** Audits a constraint on a value that has one of these types. */
export function auditValue(
  constraint: Constraint,
  types: readonly ValueType[],
  findings: Findings,
): Obstacle | undefined {
  const fitting = types.filter((type) => canMatchValue(constraint, type));
  const suspects = fitting.length > 0 ? fitting : types.filter((type) => typeFault(constraint, type) === undefined);
  const [type = types[0] ?? TEXT] = suspects;
  const reason = typeFault(constraint, type);
  if (reason !== undefined) return { at: constraint, reason };
  if (constraint.kind === "restriction" && suspects.every((each) => restrictionDoubts(constraint, each).length > 0))
    for (const doubt of restrictionDoubts(constraint, type)) findings.warning(constraint, doubt);
  const faultOf = (text: string): string | undefined =>
    suspects.every((each) => faultIn(text, each) !== undefined) ? faultIn(text, type) : undefined;
  const fallback = `no ${describeType(type)} meets all parts of the restriction`;
  return judgeLiterals(constraint, { canMatch: fitting.length > 0, faultOf, fallback }, findings);
}

function faultIn(text: string, type: ValueType): string | undefined {
  const value = valueOf(text, type);
  if (value === undefined) return literalFault(text, type);
  // An editor that indents the XML adds such space.
  if (typeof value === "string" && text !== text.trim()) return `the space around ${quoted(text)} must match too`;
  return formFault(text, type);
}

/** For names and codes, which can be any text. */
export function auditTexts(constraints: readonly (Constraint | undefined)[], findings: Findings): Obstacle | undefined {
  return constraints.map((each) => each && auditValue(each, [TEXT], findings)).find((each) => each !== undefined);
}
