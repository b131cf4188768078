import type { TypeDescriptor, TypeReference } from "../../templates/descriptors.js";
import { added, altered, removed, type Change, type Difference } from "./change.js";
import type { Comparison } from "./comparison.js";
import { knownRename } from "./known.js";
import { Pairs } from "./pairs.js";
import { typeText } from "./type-text.js";

export function retyping(comparison: Comparison, before: TypeReference, after: TypeReference): Difference[] {
  if (comparison.isSameType(before, after)) return [];
  const [from, to] = [typeText(before), typeText(after)];
  const breaks = comparison.breaksOfRetyping(before, after);
  return [{ aspect: "type", from, to, message: `changed type from ${from} to ${to}`, breaks }];
}

export function typeDifferences(comparison: Comparison, old: string, current: string): Difference[] {
  const [a, b] = [comparison.before.types.get(old), comparison.after.types.get(current)];
  if (a?.kind === "defined" && b?.kind === "defined") return retyping(comparison, a.type, b.type);
  if (a === undefined || b === undefined || a.kind === b.kind) return [];
  const wording = (type: TypeDescriptor): string =>
    type.kind === "defined" ? typeText(type.type) : type.kind.toUpperCase();
  const message = `changed from ${wording(a)} to ${wording(b)}`;
  return [{ aspect: "kind", from: a.kind, to: b.kind, message, breaks: { read: true, write: true, models: true } }];
}

/** The changes of enumerations' items and of selects' members. */
export function listChanges(comparison: Comparison): Change[] {
  return comparison.declarations.kept.flatMap(([old, current]) => {
    const [a, b] = [comparison.before.types.get(old), comparison.after.types.get(current)];
    if (a?.kind === "enumeration" && b?.kind === "enumeration") {
      return itemChanges(comparison, old, current, new Pairs(a.items, b.items, (item) => item));
    }
    return a?.kind === "select" && b?.kind === "select"
      ? memberChanges(comparison, old, current, a.members, b.members)
      : [];
  });
}

function itemChanges(comparison: Comparison, old: string, current: string, items: Pairs<string>): Change[] {
  items.match([(item) => knownRename(item, [old]), (item) => item]);
  const hasFallback = items.backward.has("USERDEFINED") || items.added.includes("USERDEFINED");
  const everything = { read: true, write: true, models: true };
  return [
    ...items.removed.map((item) =>
      removed("item", `${old}.${item}`, everything, hasFallback ? "Use another item, or USERDEFINED." : undefined),
    ),
    // A reader meets a value that its exhaustive switch or table lacks.
    ...items.added.map((item) => added("item", `${current}.${item}`, { read: true })),
    ...items.kept
      .filter(([a, b]) => comparison.isRenamed(a, b))
      .flatMap(([a, b]) => altered("item", `${old}.${a}`, [], { to: `${current}.${b}`, breaks: everything })),
  ];
}

function memberChanges(
  comparison: Comparison,
  old: string,
  current: string,
  before: readonly string[],
  after: readonly string[],
): Change[] {
  const kept = before.map(comparison.current);
  // A member that gives way to its supertype, or moves to a nested select, breaks nothing.
  const breaksOf = (from: readonly string[], to: readonly string[]): Change["breaks"] =>
    comparison.breaksOfRetyping({ kind: "SELECT", members: from }, { kind: "SELECT", members: to });
  return [
    ...before
      .filter((member) => !after.includes(comparison.current(member)))
      .map((member) => {
        const breaks = breaksOf([member], after);
        return removed("member", `${old}.${member}`, { ...breaks, read: breaks.write });
      }),
    ...after
      .filter((member) => !kept.includes(member))
      .map((member) => added("member", `${current}.${member}`, { read: breaksOf(before, [member]).read })),
  ];
}
