import type { SetTemplates } from "../../templates/ifc/psets/templates.js";
import { matcherFor, type Matcher } from "../../templates/ifc/ids/values/constraint.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import { plain } from "../check-facets.js";
import type { Constraint, Located } from "../document.js";
import type { Findings } from "../findings.js";
import type { EntityClass } from "./classes.js";

/** What a facet is audited in. */
export interface Scope {
  readonly catalog: Catalog;
  readonly templates: SetTemplates | undefined;
  /** The instances that it may be asked about. Never empty. */
  readonly classes: readonly EntityClass[];
  /** For warnings. Whether an obstacle is an error depends on the facet's cardinality. */
  readonly findings: Findings;
}

/** Why nothing can match a facet. */
export interface Obstacle {
  readonly at: Located;
  readonly reason: string;
  /** What the facet names is never absent, so that even an optional one cannot be met. */
  readonly isAlwaysPresent?: boolean;
}

/** The classes that can match a facet, which are at least one, or why none can. */
export type Outcome = readonly EntityClass[] | Obstacle;

export function isObstacle(outcome: Outcome): outcome is Obstacle {
  return "reason" in outcome;
}

/** The values that a constraint spells out. A pattern or a range has none. */
export function literalsOf(constraint: Constraint): readonly string[] {
  return constraint.kind === "simple" ? [constraint.value] : (constraint.enumeration ?? []);
}

/** The checker's own test. It remembers its answers, since hundreds of entities share the same few names. */
export function nameMatcher(constraint: Constraint): (name: string) => boolean {
  const matches = valueMatcher(constraint);
  const answers = new Map<string, boolean>();
  return (name) => {
    if (!answers.has(name)) answers.set(name, matches(name));
    return answers.get(name) === true;
  };
}

const matchers = new WeakMap<Constraint, Matcher>();

export function valueMatcher(constraint: Constraint): Matcher {
  const matcher = matchers.get(constraint) ?? matcherFor(plain(constraint));
  matchers.set(constraint, matcher);
  return matcher;
}

/** More would bury the other diagnostics, and each costs a search for a near name. */
const MAX_FAULTS = 20;

/** Why each of the names or values that a constraint lists is faulty, as far as any are. */
export function literalFaults(constraint: Constraint, faultOf: (text: string) => string | undefined): string[] {
  const faults: string[] = [];
  for (const text of literalsOf(constraint)) {
    const fault = faultOf(text);
    if (fault === undefined) continue;
    if (faults.length === MAX_FAULTS) return [...faults, "this list has more faults than are shown"];
    faults.push(fault);
  }
  return faults;
}

/**
 * Judges the names or values that a constraint lists. A faulty one is a warning as long as something else can match.
 * Otherwise the faults are the obstacle, or `fallback` is where no single one is to blame.
 */
export function judgeLiterals(
  constraint: Constraint,
  {
    canMatch,
    faultOf,
    fallback,
  }: { canMatch: boolean; faultOf: (text: string) => string | undefined; fallback: string },
  findings: Findings,
): Obstacle | undefined {
  const faults = literalFaults(constraint, faultOf);
  const reason = canMatch ? undefined : (faults.shift() ?? fallback);
  for (const fault of faults) if (fault !== reason) findings.warning(constraint, fault);
  return reason === undefined ? undefined : { at: constraint, reason };
}
