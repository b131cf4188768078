import { freeName } from "../../generator/naming/names.js";
import { ENTRY_POINT_NAMES, RESERVED_WORDS } from "../../generator/naming/reserved.js";
import { firstPart, lastPart, removed, type Change, type ChangeKind, type PropertyChange } from "../diff/change.js";
import type { Comparison } from "../diff/comparison.js";
import { changesIn } from "../diff/diff.js";
import { groupBy } from "../diff/pairs.js";
import type { LoadedSchema } from "../schemas.js";

const ATTRIBUTES: readonly ChangeKind[] = ["attribute", "inverse", "derived"];

/** Whether the old name is of no more use. */
export function isGone({ change }: Change | PropertyChange): boolean {
  return change === "removed" || change === "renamed";
}

/** What a binding calls a declaration, or the function of a rule. */
export function identifierOf(name: string): string {
  return freeName(name.replace(".", "_"), (each) => RESERVED_WORDS.has(each) || ENTRY_POINT_NAMES.has(each));
}

function ruleNamesOf({ hashes, descriptor }: LoadedSchema): Map<string, string> {
  const described = Object.entries(descriptor.entities).flatMap(([entity, { inverses = [], unique = [] }]) =>
    [...inverses.map(({ name }) => name), ...unique.map(({ label }) => label)].map((label) => `${entity}.${label}`),
  );
  return new Map(
    [...Object.keys(hashes.rules), ...described].flatMap((rule) => [
      [rule.toLowerCase(), rule],
      [rule.toLowerCase().replace(".", "_"), rule],
      [firstPart(rule).toLowerCase(), firstPart(rule)],
    ]),
  );
}

/** The changes, by the names that code written for the old schema uses. */
export class ChangeIndex {
  readonly comparison: Comparison;
  /** The last part of every name that is gone. */
  readonly goneWords: ReadonlySet<string>;
  /** The same for the standard sets and their properties. */
  readonly setWords: ReadonlySet<string>;
  /** What each schema's `validate` takes in `rules` and `ignore`: `Owner.label` or `Owner`, by its spellings in lower case. */
  readonly ruleNames: Readonly<Record<"before" | "after", ReadonlyMap<string, string>>>;
  readonly #sets: ReadonlyMap<string, PropertyChange>;
  readonly #changes: readonly Change[];
  readonly #byName: ReadonlyMap<string, readonly Change[]>;
  readonly #rules: ReadonlyMap<string, string>;

  constructor(comparison: Comparison, setChanges: readonly PropertyChange[]) {
    this.comparison = comparison;
    this.#changes = changesIn(comparison);
    this.#byName = groupBy(this.#changes, ({ name, change }) => (change === "added" ? undefined : name));
    this.goneWords = new Set(this.#changes.filter(isGone).map(({ name }) => lastPart(name)));
    this.setWords = new Set(setChanges.filter(isGone).map(({ name }) => lastPart(name)));
    this.#sets = new Map(setChanges.filter(({ change }) => change !== "added").map((each) => [each.name, each]));
    this.ruleNames = { before: ruleNamesOf(comparison.from), after: ruleNamesOf(comparison.to) };
    this.#rules = new Map(Object.keys(comparison.from.hashes.rules).map((name) => [identifierOf(name), name]));
  }

  /** The removal or renaming of an entity or type. */
  declaration(name: string): Change | undefined {
    return this.#find(name, ["entity", "type"]).find(isGone);
  }

  /** What else happened to an entity or type. */
  alteration(name: string): Change | undefined {
    return this.#find(name, ["entity", "type"]).find(({ details }) => details !== undefined);
  }

  /** The changes of supertype that reach an entity, the nearest last. */
  newSupertypes(entity: string): Change[] {
    return [...this.comparison.before.layout(entity).lineage]
      .flatMap((each) => this.alteration(each) ?? [])
      .filter(({ details = [] }) => details.some(({ aspect }) => aspect === "supertypes"));
  }

  item(enumeration: string, item: string): Change | undefined {
    return this.#find(`${enumeration}.${item}`, ["item"])[0];
  }

  /** For a removed entity: the change in the nearest supertype that is left, or else the entity's removal. */
  attribute(entity: string, property: string): Change | undefined {
    const { before } = this.comparison;
    const heir = [...before.layout(entity).lineage].findLast(
      (each) => this.isKept(each) && before.layout(each).byName.has(property),
    );
    if (heir === undefined) return before.layout(entity).byName.has(property) ? this.declaration(entity) : undefined;
    return this.#find(`${heir}.${before.layout(heir).byName.get(property)?.name ?? ""}`, ATTRIBUTES)[0];
  }

  /** The attributes that `create` newly needs, each with its old name if it had one. */
  newlyRequired(entity: string): Change[] {
    return this.#changes.filter(({ kind, change, name, breaks, details = [] }) => {
      const owner = change === "added" ? this.comparison.current(entity) : entity;
      if (!ATTRIBUTES.includes(kind) || firstPart(name) !== owner || !breaks.write) return false;
      return change === "added" || details.some(({ aspect, to }) => aspect === "optional" && to === false);
    });
  }

  /** The change by which an attribute that took any number takes only integers. TypeScript cannot see it. */
  lossOfFractions(entity: string, property: string): Change | undefined {
    const { before, after, current } = this.comparison;
    const old = before.layout(entity).byName.get(property);
    const now = this.isKept(entity) ? after.layout(current(entity)).byName.get(property) : undefined;
    if (old === undefined || now === undefined || after.valueType(now.type).kind !== "INTEGER") return undefined;
    const { kind, names } = before.valueType(old.type);
    if (kind !== "REAL" && kind !== "NUMBER") return undefined;
    return [this.attribute(entity, property), ...names.map((name) => this.alteration(name))].find((change) =>
      change?.details?.some(({ aspect }) => aspect === "type"),
    );
  }

  /** The change of what a binding exports under this identifier. */
  exported(identifier: string): Change | undefined {
    const name = identifier.replace(/\$+$/, "");
    const rule = this.#rules.get(name);
    const own = this.declaration(name) ?? this.#find(name, ["function", "constant"])[0];
    if (own !== undefined || rule === undefined) return own;
    const owner = firstPart(rule);
    const isLost = this.declaration(owner) !== undefined && !this.isKept(owner);
    if (isLost) return { ...removed("rule", rule, { read: true }), message: `was removed with ${owner}` };
    const [change] = this.#find(rule, ["rule"]);
    if (change?.renamedTo === undefined) return change;
    // Code knows a rule by its function, whose name also changes with the owner's.
    const current = identifierOf(change.renamedTo);
    return { ...change, message: change.message.replace(/(?<=^was renamed to )\w+/, () => current) };
  }

  /** Of a WHERE or UNIQUE rule, or of an inverse. */
  rule(name: string): Change | undefined {
    return this.#find(name, ["rule", "unique", "inverse"])[0];
  }

  /** Of `Set` or `Set.Property`. */
  propertySet(name: string): PropertyChange | undefined {
    return this.#sets.get(name);
  }

  isKept(declaration: string): boolean {
    return this.comparison.declarations.forward.has(declaration);
  }

  #find(name: string, kinds: readonly ChangeKind[]): Change[] {
    return (this.#byName.get(name) ?? []).filter(({ kind }) => kinds.includes(kind));
  }
}
