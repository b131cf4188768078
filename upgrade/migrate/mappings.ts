import type { Entities as Ifc2x3 } from "../../generated/ifc2x3/index.js";
import type { Entities as Ifc4 } from "../../generated/ifc4/index.js";
import type { Binary, Entity, Tagged } from "../../templates/index.js";

/** The tables, by step. */
export interface Mappings {
  readonly ifc2x3ToIfc4?: StepMappings<Ifc2x3>;
  readonly ifc4ToIfc4x3?: StepMappings<Ifc4>;
}

/** Every key is a name of the older release. */
export interface StepMappings<Entities> {
  /** A row holds for subtypes too, and runs before theirs. */
  readonly entities?: { readonly [Name in keyof Entities]?: EntityMapping<AsRead<Entities[Name]>> };
  /** By enumeration: the new name of an old item. One that is not listed and has vanished becomes USERDEFINED. */
  readonly items?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly types?: Readonly<Record<string, TypeMapping>>;
}

/** How an entity changes. The fields apply in this order; attributes that none mentions are carried by name. */
export interface EntityMapping<Source = Entity> {
  /** Leaves the instance out, for this reason. */
  readonly drop?: string;
  /** The entity that it becomes. */
  readonly to?: string;
  /** The entity whose mapping merges it into another instance. Without one of those it is dropped. */
  readonly partOf?: string;
  /** Old name to new name. Where the new attribute already has a value, the old one is kept as a property. */
  readonly rename?: Readonly<Record<string, string>>;
  /** Attributes to keep as properties of a new set. */
  readonly keep?: readonly string[];
  /** Values for attributes that are unset. */
  readonly fill?: Readonly<Record<string, Value>>;
  /** For all that the other fields cannot say. */
  readonly convert?: (source: Source, draft: Draft) => void;
  /** The instance goes, and this takes its place in each reference. An array is spliced into an aggregate. */
  readonly inline?: (source: Source, draft: Draft) => Value;
}

/** Gives what a value of a defined type becomes: the same value where nothing changes, or `undefined` to drop it. */
export type TypeMapping = (value: Tagged, place: Place) => Tagged | undefined;

/** The attribute in which a value is going to stand. */
export interface Place {
  readonly draft: Draft;
  /** Whether it is of this type, or a select that has it. */
  takes(type: string): boolean;
  note(action: "converted" | "filled" | "dropped", reason: string): void;
}

/** An instance of the older model stands for what it becomes. A tag may be given where the attribute needs none. */
export type Value = string | number | boolean | Binary | Tagged | Entity | Draft | readonly Value[] | undefined;

/** An instance on its way to the newer release. Each change is reported, and so is each value that is left over. */
export interface Draft {
  /** The instance of the older model that it comes from, or that it was created for. */
  readonly source: Entity;
  /** Its entity in the newer release. */
  readonly entity: string;
  /** Whether that is this entity or a subtype. */
  is(entity: string): boolean;
  become(entity: string): void;
  get(attribute: string): Value;
  /** Gives an attribute another value. */
  set(attribute: string, value: Value, reason: string): void;
  /** Gives an attribute a value if it has none, and says whether it did. */
  fill(attribute: string, value: Value, reason: string): boolean;
  /** Adds to an aggregate. */
  append(attribute: string, items: readonly Value[], reason: string): void;
  /** Moves a value to another attribute. Returns false, and leaves it, where that one already has a value. */
  move(attribute: string, to: string): boolean;
  /** Removes a value that the mapping carries elsewhere, and returns it, with a tag unless it is an instance. */
  take(attribute: string, reason: string): Value;
  /** Adds an instance. One that needs a GlobalId gets one, and this instance's OwnerHistory. */
  create(entity: string, values: Readonly<Record<string, Value>>): Draft;
  /** The instance goes, because others now say what it said. Its values that were not taken are dropped. */
  merge(reason: string): void;
  drop(reason: string): void;
  note(action: "converted" | "filled" | "dropped", reason: string, attribute?: string): void;
  /** The draft of another instance of the older model. */
  of(source: Entity): Draft;
  /** The instances of an entity in the older model. The list is made once. */
  all(entity: string): readonly Entity[];
  /** The instances of `entity` in the older model that refer to this one through `attribute`. */
  referrers(entity: string, attribute: string): readonly Entity[];
}

/** An instance as a faulty file may give it: any attribute can be unset. */
export type AsRead<Type> = Type extends Entity
  ? { readonly [Key in keyof Type]: Key extends keyof Entity ? Type[Key] : AsRead<Type[Key]> | undefined }
  : Type extends readonly (infer Item)[]
    ? readonly AsRead<Item>[]
    : Type;
