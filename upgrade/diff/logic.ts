import type { Hashes } from "../../templates/descriptors.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import {
  added,
  altered,
  firstPart,
  lastPart,
  removed,
  type Change,
  type ChangeKind,
  type Difference,
} from "./change.js";
import type { Comparison } from "./comparison.js";
import { groupBy, Pairs } from "./pairs.js";

/** A rule, function or constant, and a text that is the same for the same definition. */
type Definition = readonly [name: string, fingerprint: string];

/** The changes of rules, functions and constants. The rules of an entity or type come and go with it, unlisted. */
export function logicChanges(comparison: Comparison): Change[] {
  const { from, to, before, after, declarations } = comparison;
  const rulesOf = (rules: Readonly<Record<string, string>>): Map<string, Definition[]> =>
    groupBy(Object.entries(rules), ([name]) => firstPart(name));
  const [rulesBefore, rulesAfter] = [rulesOf(from.hashes.rules), rulesOf(to.hashes.rules)];
  const globalRules = (rules: Map<string, Definition[]>, { entities, types }: Catalog): Definition[] =>
    [...rules].flatMap(([owner, list]) => (entities.has(owner) || types.has(owner) ? [] : list));
  const whole = (name: string): string => name;
  const compareAll = (kind: ChangeKind, table: keyof Hashes): Change[] =>
    compare(comparison, kind, Object.entries(from.hashes[table]), Object.entries(to.hashes[table]), whole);
  return [
    ...declarations.kept.flatMap(([old, current]) => [
      ...compare(comparison, "rule", rulesBefore.get(old) ?? [], rulesAfter.get(current) ?? [], lastPart),
      ...compare(comparison, "unique", uniqueRules(before, old), uniqueRules(after, current), lastPart),
    ]),
    ...compare(comparison, "rule", globalRules(rulesBefore, before), globalRules(rulesAfter, after), whole),
    ...compareAll("function", "functions"),
    ...compareAll("constant", "constants"),
  ];
}

function uniqueRules({ entities }: Catalog, entity: string): Definition[] {
  return (entities.get(entity)?.unique ?? []).map(({ label, attributes }) => [
    `${entity}.${label}`,
    attributes
      .map((each) => lastPart(each).toUpperCase())
      .sort()
      .join(", "),
  ]);
}

function compare(
  comparison: Comparison,
  kind: ChangeKind,
  before: readonly Definition[],
  after: readonly Definition[],
  ownName: (name: string) => string,
): Change[] {
  const fingerprint = ([, text]: Definition): string => text;
  const label = ([name]: Definition): string => ownName(name);
  // A rule without a label is called by its position, which says less about it than its definition does.
  const identity = (each: Definition): string => (/^\d+$/.test(label(each)) ? fingerprint(each) : label(each));
  const pairs = new Pairs(before, after, identity).match([fingerprint, fingerprint]).match([label, label]);
  const isRule = kind === "rule" || kind === "unique";
  // The bindings export a function for each of the others.
  const isExported = kind !== "unique";
  const newcomers = pairs.added.map(([name]) => ownName(name));
  const advice =
    isRule && ownName === lastPart && newcomers.length > 0 ? `New here: ${newcomers.join(", ")}.` : undefined;
  return [
    ...pairs.kept.flatMap(([[old, from], [current, to]]) => {
      const redefined: Difference = {
        aspect: "definition",
        from,
        to,
        message: "has another definition",
        breaks: { models: true },
      };
      // The name of a rule's function has its owner's in it.
      const isRenamed = comparison.bySpelling ? old !== current : comparison.isRenamed(ownName(old), ownName(current));
      const rename = isRenamed ? { to: current, breaks: { read: isExported } } : undefined;
      return altered(kind, old, from === to ? [] : [redefined], rename);
    }),
    ...pairs.removed.map(([name]) => removed(kind, name, { read: isExported }, advice)),
    ...pairs.added.map(([name]) => added(kind, name, { models: isRule })),
  ];
}
