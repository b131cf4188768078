import { added, altered, breaking, removed, type Change, type ChangeKind, type Difference } from "./change.js";
import type { Comparison } from "./comparison.js";
import { knownSuccessor } from "./known.js";
import { sameName } from "./pairs.js";
import { typeDifferences } from "./types.js";

const EVERYTHING = { read: true, write: true, models: true };

/** The changes of entities and types themselves, without those of their parts. */
export function declarationChanges(comparison: Comparison): Change[] {
  const { before, after, declarations } = comparison;
  const kindOf = (name: string, catalog = before): ChangeKind => (catalog.entities.has(name) ? "entity" : "type");
  return [
    ...declarations.removed.map((name) =>
      removed(kindOf(name), name, breaksOfLoss(comparison, name), adviceFor(comparison, name)),
    ),
    ...declarations.added.map((name) => added(kindOf(name, after), name)),
    ...declarations.kept.flatMap(([old, current]): Change[] => {
      const kind = kindOf(old);
      const differences = (kind === "entity" ? entityDifferences : typeDifferences)(comparison, old, current);
      if (sameName(old, current)) {
        const rename = { to: current, breaks: { read: true, write: true } };
        return altered(kind, old, differences, comparison.isRenamed(old, current) ? rename : undefined);
      }
      return [
        {
          ...removed(kind, old, breaksOfLoss(comparison, old)),
          message: `was renamed to ${current}`,
          renamedTo: current,
        },
        { ...added(kind, current), message: `is the new name of ${old}`, renamedFrom: old },
        ...altered(kind, old, differences),
      ];
    }),
  ];
}

/** A file names only entities that can be instantiated, and the types that are tags in a select. */
function breaksOfLoss({ before }: Comparison, name: string): Change["breaks"] {
  const isTag = (): boolean =>
    [...before.types.keys()].some((each) => {
      const type = before.valueType(each);
      return type.kind === "select" && type.tags.has(name);
    });
  const entity = before.entities.get(name);
  return breaking({ read: true, write: true, models: entity === undefined ? isTag() : !entity.abstract });
}

function adviceFor({ before, after, declarations }: Comparison, name: string): string | undefined {
  const successor = knownSuccessor(name) ?? "";
  if (after.entities.has(successor) || after.types.has(successor)) return `Use ${successor}.`;
  if (!before.entities.has(name)) return undefined;
  const nearest = [...before.layout(name).lineage].flatMap((each) => declarations.forward.get(each) ?? []).at(-1);
  if (nearest === undefined) return undefined;
  return after.entity(nearest).abstract ? `The nearest supertype left is ${nearest}.` : `Use its supertype ${nearest}.`;
}

function entityDifferences({ before, after, declarations }: Comparison, old: string, current: string): Difference[] {
  const [a, b] = [before.layout(old), after.layout(current)];
  const differences: Difference[] = [];
  const [from, to] = [a, b].map(({ descriptor }) => descriptor.supertypes?.join(", ") ?? "") as [string, string];
  if (!sameName(from, to)) {
    const hasLeftOne = [...a.lineage].some((each) => !b.lineage.has(declarations.forward.get(each) ?? current));
    const message = `changed supertype from ${from || "none"} to ${to || "none"}`;
    differences.push({ aspect: "supertypes", from, to, message, breaks: hasLeftOne ? EVERYTHING : {} });
  }
  const isAbstract = b.descriptor.abstract === true;
  if (isAbstract !== (a.descriptor.abstract === true)) {
    const message = isAbstract ? "became abstract" : "is no longer abstract";
    const breaks = { write: isAbstract, models: isAbstract };
    differences.push({ aspect: "abstract", from: !isAbstract, to: isAbstract, message, breaks });
  }
  return differences;
}
