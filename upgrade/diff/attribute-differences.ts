import type { InverseDescriptor } from "../../templates/descriptors.js";
import type { Member } from "../../templates/schema/layout.js";
import { derivationHash, roleOf, type AttributePairs } from "./attribute-pairs.js";
import type { Breaks, Difference } from "./change.js";
import type { Comparison } from "./comparison.js";
import { retyping } from "./types.js";

export function kindOf({ inverse, derivation }: Member): "explicit" | "derived" | "inverse" {
  return inverse ? "inverse" : derivation ? "derived" : "explicit";
}

/** How two versions of one entity's attribute differ, their names aside. */
export function attributeDifferences(
  comparison: Comparison,
  pairs: AttributePairs,
  a: Member,
  b: Member,
): Difference[] {
  const isInverse = a.inverse !== undefined && b.inverse !== undefined;
  const ofValue = isInverse ? inverseDifferences(comparison, pairs, a, b) : valueDifferences(comparison, a, b);
  return [...kindDifference(a, b), ...ofValue, ...placeDifferences(comparison, a, b)];
}

function kindDifference(a: Member, b: Member): Difference[] {
  const [from, to] = [kindOf(a), kindOf(b)];
  if (from === to) return [];
  const isStored = from === "explicit" || to === "explicit";
  const breaks = { write: from === "explicit" || (isStored && !b.optional), models: isStored };
  return [{ aspect: "kind", from, to, message: `changed from ${from} to ${to}`, breaks }];
}

function valueDifferences(comparison: Comparison, a: Member, b: Member): Difference[] {
  const differences = retyping(comparison, a.type, b.type);
  if (a.optional !== b.optional) {
    const breaks = b.optional ? { read: true } : { write: true, models: true };
    const [yes, no] = b.derivation
      ? ["can now be indeterminate", "is always determinate now"]
      : ["became optional", "became required"];
    const message = b.optional ? yes : no;
    differences.push({ aspect: "optional", from: a.optional, to: b.optional, message, breaks });
  }
  const [from, to] = [derivationHash(comparison.from, a), derivationHash(comparison.to, b)];
  if (from !== undefined && to !== undefined && from !== to) {
    differences.push({ aspect: "definition", from, to, message: "is computed differently", breaks: {} });
  }
  // Nobody writes or stores what is computed.
  const limit = (breaks: Partial<Breaks>): Partial<Breaks> =>
    kindOf(a) === "explicit" ? breaks : { read: breaks.read === true };
  return differences.map((difference) => ({ ...difference, breaks: limit(difference.breaks) }));
}

function inverseDifferences(comparison: Comparison, pairs: AttributePairs, a: Member, b: Member): Difference[] {
  const differences: Difference[] = [];
  const [from = "", to = ""] = [roleOf(a, comparison.before), roleOf(b, comparison.after)];
  if (pairs.currentRole(a) !== to) {
    // Even a narrower one breaks readers: it no longer gives the other referrers.
    differences.push({ aspect: "role", from, to, message: `inverts ${to} instead of ${from}`, breaks: { read: true } });
  }
  const [before, after] = [cardinalityOf(a.inverse), cardinalityOf(b.inverse)];
  if (before.text !== after.text) {
    differences.push({
      aspect: "cardinality",
      from: before.text,
      to: after.text,
      message: `changed from ${before.text} to ${after.text}`,
      breaks: { read: a.optional !== b.optional, models: after.min > before.min || after.max < before.max },
    });
  }
  return differences;
}

export function cardinalityOf(inverse: InverseDescriptor | undefined): { text: string; min: number; max: number } {
  if (inverse?.kind === undefined) return { text: "exactly one", min: 1, max: 1 };
  const { kind, lower = 0, upper } = inverse;
  return { text: `${kind} [${lower}:${upper ?? "?"}]`, min: lower, max: upper ?? Infinity };
}

function placeDifferences(comparison: Comparison, a: Member, b: Member): Difference[] {
  const differences: Difference[] = [];
  if (a.position !== b.position && a.position >= 0 && b.position >= 0) {
    const [from, to] = [a.position + 1, b.position + 1];
    const message = `moved from position ${from} to ${to}`;
    differences.push({ aspect: "position", from, to, message, breaks: { models: true } });
  }
  if (comparison.current(a.owner) !== b.owner) {
    const message = `moved from ${a.owner} to ${b.owner}`;
    differences.push({ aspect: "owner", from: a.owner, to: b.owner, message, breaks: {} });
  }
  return differences;
}
