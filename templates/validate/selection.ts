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

/** Every rule, as `Owner.label`. */
function ruleNames({ binding, where, global }: RuleSet): string[] {
  const compiled = [where, global].flatMap((table) => Object.keys(table).flatMap((owner) => rulesOf(table, owner)));
  const described = [...binding.catalog.entities].flatMap(([entity, { inverses = [], unique = [] }]) =>
    [...inverses.map(({ name }) => name), ...unique.map(({ label }) => label)].map((label) => `${entity}.${label}`),
  );
  return [...compiled.map(({ name }) => name), ...described];
}

/** The rules that hold for the entity or type at the start of a name, inherited ones too. */
function rulesNear(name: string, ruleSet: RuleSet): string {
  const { catalog } = ruleSet.binding;
  const declared = [...catalog.entities.keys(), ...catalog.types.keys(), ...Object.keys(ruleSet.global)];
  const starts = (owner: string): boolean =>
    [".", "_"].some((separator) => `${name}.`.toLowerCase().startsWith(owner.toLowerCase() + separator));
  const [owner] = declared.filter(starts).sort((a, b) => b.length - a.length);
  if (owner === undefined) return "";
  const owners = catalog.entities.has(owner) ? [...catalog.layout(owner).lineage].reverse() : [owner];
  const all = ruleNames(ruleSet);
  const rules = owners.flatMap((each) =>
    all.filter((rule) => rule.startsWith(`${each}.`) && !neverBroken(rule, ruleSet)),
  );
  return rules.length === 0 ? `. ${owner} has none.` : `. The rules of ${owner} are ${rules.join(", ")}.`;
}

/** An inverse of any size can be named, but is no rule that anyone looks for. */
function neverBroken(rule: string, { binding: { catalog } }: RuleSet): boolean {
  const [owner = "", label] = rule.split(".");
  const inverse = catalog.entities.get(owner)?.inverses?.find(({ name }) => name === label);
  return inverse?.kind !== undefined && (inverse.lower ?? 0) === 0 && (inverse.upper ?? Infinity) === Infinity;
}

/** A name that selects nothing is a mistake, and would otherwise look like a clean model. */
export function selectionOf(ruleSet: RuleSet, { rules, ignore = [] }: ValidateOptions): Selection {
  if (rules === undefined && ignore.length === 0) return EVERYTHING;
  const known = new Set([...ISSUE_KINDS, ...ruleNames(ruleSet).flatMap(spellings)]);
  const omitted = new Set(ruleSet.omitted?.flatMap(spellings));
  // A rule that was left out may be ignored, but not asked for.
  const needed = [...(rules ?? []), ...ignore.filter((name) => !omitted.has(name.toLowerCase()))];
  const unknown = needed.find((name) => !known.has(name.toLowerCase()));
  if (unknown !== undefined) {
    const { name } = ruleSet.binding.catalog.schema;
    const isOmitted = omitted.has(unknown.toLowerCase());
    const hint = isOmitted ? " in these bindings; see omittedRules" : rulesNear(unknown, ruleSet);
    throw new TypeError(`${name} has no rule ${JSON.stringify(unknown)}${hint}`);
  }
  const [chosen, ignored] = [rules, ignore].map((names) => names && new Set(names.map((name) => name.toLowerCase())));
  return (kind, rule) => {
    const names = [kind, ...(rule === undefined ? [] : spellings(rule))];
    return names.some((name) => chosen?.has(name) ?? true) && !names.some((name) => ignored?.has(name));
  };
}
