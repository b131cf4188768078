/** `item` is an enumeration's, `member` a select's, `rule` a WHERE rule and `unique` a UNIQUE rule. */
export type ChangeKind =
  | "entity"
  | "type"
  | "attribute"
  | "inverse"
  | "derived"
  | "item"
  | "member"
  | "rule"
  | "unique"
  | "function"
  | "constant";

/** What may stop working on the way from the first schema to the second. */
export interface Breaks {
  /** Code that reads models. */
  readonly read: boolean;
  /** Code that creates instances or assigns attributes. */
  readonly write: boolean;
  /** Files that are valid in the first schema. */
  readonly models: boolean;
}

export interface ChangeDetail {
  /** `owner` is the entity that declares an attribute, and `role` the attribute that an inverse inverts. */
  readonly aspect:
    | "supertypes"
    | "abstract"
    | "kind"
    | "type"
    | "optional"
    | "position"
    | "owner"
    | "role"
    | "cardinality"
    | "definition";
  readonly from: string | number | boolean;
  readonly to: string | number | boolean;
  readonly breaks: Breaks;
}

export interface Change {
  readonly kind: ChangeKind;
  readonly change: "added" | "removed" | "changed" | "renamed";
  /** `IfcProxy` or `IfcFanType.OwnerHistory`, as in the first schema unless it was added. */
  readonly name: string;
  /** Completes a sentence that starts with the name. */
  readonly message: string;
  readonly breaks: Breaks;
  readonly details?: readonly ChangeDetail[];
  /** The name in the second schema. A renamed entity or type is `removed` with this, and `added` with `renamedFrom`. */
  readonly renamedTo?: string;
  readonly renamedFrom?: string;
  /** What to use in place of something that was removed or split, where that is no mere rename. */
  readonly advice?: string;
  /** The highest supertype that has the same change. */
  readonly inheritedFrom?: string;
}

/** A change of a standard property or quantity set, or of one of its properties: `Pset_SpaceCommon.FloorCovering`. */
export interface PropertyChange extends Omit<Change, "kind" | "details"> {
  readonly kind: "set" | "property";
  /** For `items`, `from` lists those that went and `to` those that came. */
  readonly details?: readonly (Omit<ChangeDetail, "aspect"> & {
    readonly aspect: "type" | "items" | "applicability";
  })[];
}

/** One way in which two versions of a declaration differ. */
export interface Difference extends Omit<ChangeDetail, "breaks"> {
  readonly message: string;
  readonly breaks: Partial<Breaks>;
}

export function breaking(...parts: Partial<Breaks>[]): Breaks {
  const some = (what: keyof Breaks): boolean => parts.some((part) => part[what] === true);
  return { read: some("read"), write: some("write"), models: some("models") };
}

export function added(kind: ChangeKind, name: string, breaks: Partial<Breaks> = {}, note?: string): Change {
  const message = note === undefined ? "was added" : `was added (${note})`;
  return { kind, change: "added", name, message, breaks: breaking(breaks) };
}

export function removed(kind: ChangeKind, name: string, breaks: Partial<Breaks>, advice?: string): Change {
  const change = { kind, change: "removed", name, message: "was removed", breaks: breaking(breaks) } as const;
  return advice === undefined ? change : { ...change, advice };
}

export interface Rename {
  readonly to: string;
  readonly breaks: Partial<Breaks>;
}

/** The one change of something that both schemas have, or none if it is the same in both. */
export function altered(kind: ChangeKind, name: string, differences: readonly Difference[], rename?: Rename): Change[] {
  if (differences.length === 0 && rename === undefined) return [];
  const renaming = rename === undefined ? [] : [`was renamed to ${lastPart(rename.to)}`];
  return [
    {
      kind,
      change: rename === undefined ? "changed" : "renamed",
      name,
      message: [...renaming, ...differences.map(({ message }) => message)].join(", "),
      breaks: breaking(rename?.breaks ?? {}, ...differences.map(({ breaks }) => breaks)),
      ...(differences.length > 0 && {
        details: differences.map(({ aspect, from, to, breaks }) => ({ aspect, from, to, breaks: breaking(breaks) })),
      }),
      ...(rename !== undefined && { renamedTo: rename.to }),
    },
  ];
}

/** `IfcWall` of both `IfcWall` and `IfcWall.Name`. */
export function firstPart(name: string): string {
  return name.replace(/\..*/, "");
}

/** `Name` of `IfcWall.Name`. */
export function lastPart(name: string): string {
  return name.slice(name.indexOf(".") + 1);
}
