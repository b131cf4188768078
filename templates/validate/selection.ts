import { ISSUE_KINDS, type Issue, type ValidateOptions } from "./issue.js";
import { rulesOf, type RuleSet } from "./rule-set.js";

/** Whether findings of a kind, and of one rule of that kind, are wanted. */
export type Selection = (kind: Issue["kind"], rule?: string) => boolean;

export const EVERYTHING: Selection = () => true;

/** The ways to name a rule: as in a finding, as its function, and by its declaration. Letter case does not count. */
function spellings(rule: string): string[] {
  const lower = rule.toLowerCase();
  return [lower, lower.replace(".", "_"), lower.slice(0, lower.indexOf("."))];
}

function selectableNames({ binding, where, global }: RuleSet): Set<string> {
  const compiled = [where, global].flatMap((table) => Object.keys(table).flatMap((owner) => rulesOf(table, owner)));
  const described = [...binding.catalog.entities].flatMap(([entity, { inverses = [], unique = [] }]) =>
    [...inverses.map(({ name }) => name), ...unique.map(({ label }) => label)].map((label) => `${entity}.${label}`),
  );
  return new Set([...ISSUE_KINDS, ...[...compiled.map(({ name }) => name), ...described].flatMap(spellings)]);
}

/** A name that selects nothing is a mistake, and would otherwise look like a clean model. */
export function selectionOf(ruleSet: RuleSet, { rules, ignore = [] }: ValidateOptions): Selection {
  if (rules === undefined && ignore.length === 0) return EVERYTHING;
  const known = selectableNames(ruleSet);
  const unknown = [...(rules ?? []), ...ignore].find((name) => !known.has(name.toLowerCase()));
  if (unknown !== undefined)
    throw new TypeError(`${ruleSet.binding.catalog.schema.name} has no rule ${JSON.stringify(unknown)}`);
  const [chosen, ignored] = [rules, ignore].map((names) => names && new Set(names.map((name) => name.toLowerCase())));
  return (kind, rule) => {
    const names = [kind, ...(rule === undefined ? [] : spellings(rule))];
    return names.some((name) => chosen?.has(name) ?? true) && !names.some((name) => ignored?.has(name));
  };
}
