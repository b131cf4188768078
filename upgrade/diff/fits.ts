import type { Hashes } from "../../templates/descriptors.js";
import { isTuple } from "../../templates/schema/bounds.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { AggregateType, SimpleType, ValueType } from "../../templates/schema/value-type.js";
import { ruleNames } from "../rule-names.js";
import { isKnownWider } from "./known.js";

export interface Direction {
  readonly source: Catalog;
  readonly target: Catalog;
  readonly targetHashes: Hashes;
  /** The target's name for each entity and type of the source. */
  readonly names: ReadonlyMap<string, string>;
}

/** `code` asks of the TypeScript types, `values` also of ranges and sizes, and `files` also of the notation. */
type Level = "code" | "values" | "files";

const NUMBERS: readonly string[] = ["INTEGER", "REAL", "NUMBER"];

/** Whether every value of a type in one schema is a value of a type in another. */
export function fits(source: ValueType, target: ValueType, direction: Direction, level: Level): boolean {
  if (target.kind === "GENERIC") return true;
  // A change inside a type that both use is that type's own.
  const shared = source.names.map((name) => direction.names.get(name));
  if (target.names[0] !== undefined && shared.includes(target.names[0])) return true;
  if (isKnownWider(source.names[0], target.names[0])) return true;
  const hasNewRules = target.names.some(
    (name) => !shared.includes(name) && ruleNames(direction.targetHashes, name).length > 0,
  );
  if (level !== "code" && hasNewRules) return false;

  switch (source.kind) {
    case "entity":
    case "select":
      return alternativesFit(source, target, direction);
    case "aggregate":
      return (
        target.kind === "aggregate" &&
        sizesFit(source, target, level) &&
        fits(source.element, target.element, direction, level)
      );
    case "enumeration":
      if (target.kind === "STRING") return level !== "files";
      return target.kind === "enumeration" && [...source.items.keys()].every((item) => target.items.has(item));
    default:
      return simpleFits(source, target, level);
  }
}

function alternativesOf(type: ValueType): { entities: ReadonlySet<string>; tags: ReadonlySet<string> } {
  if (type.kind === "select") return type;
  return { entities: new Set(type.kind === "entity" ? [type.entity] : []), tags: new Set() };
}

function alternativesFit(source: ValueType, target: ValueType, direction: Direction): boolean {
  const [given, taken] = [alternativesOf(source), alternativesOf(target)];
  const isTaken = (entity: string): boolean => {
    const name = direction.names.get(entity);
    const lineage = name === undefined ? [] : [...direction.target.layout(name).lineage];
    if (lineage.some((each) => taken.entities.has(each))) return true;
    const { abstract, subtypes = [] } = direction.source.entity(entity);
    return abstract === true && subtypes.every(isTaken);
  };
  return (
    [...given.entities].every(isTaken) && [...given.tags].every((tag) => taken.tags.has(direction.names.get(tag) ?? ""))
  );
}

function sizesFit(source: AggregateType, target: AggregateType, level: Level): boolean {
  if (source.reference.optional && !target.reference.optional) return false;
  if (level === "code" && !isTuple(target)) return true;
  if (level !== "code" && target.unique && !source.unique) return false;
  return source.min >= target.min && source.max <= target.max;
}

function simpleFits(source: SimpleType, target: ValueType, level: Level): boolean {
  if (NUMBERS.includes(source.kind) && NUMBERS.includes(target.kind)) {
    return level === "code" || source.kind === "INTEGER" || target.kind !== "INTEGER";
  }
  if (source.kind === "BOOLEAN" && target.kind === "LOGICAL") return true;
  if (source.kind !== target.kind) return false;
  if (level === "code" || target.width === undefined) return true;
  if (target.fixed) return source.fixed === true && source.width === target.width;
  return source.width !== undefined && source.width <= target.width;
}
