// The types of `ifc-bindgen/any/psets`. A subject is an entity of one release, or a union over several.
import type * as ifc2x3 from "../generated/ifc2x3/psets.js";
import type * as ifc4 from "../generated/ifc4/psets.js";
import type * as ifc4x3 from "../generated/ifc4x3/psets.js";
import type { CommonTo, CustomChanges, PaddedChanges } from "../templates/ifc/psets/shapes.js";
import type { Release } from "../templates/ifc/schema-names.js";
import type { Entity } from "../templates/values.js";
import type { ReleaseTypes } from "./loaders.js";

interface Owners {
  ifc2x3: ifc2x3.PropertyOwner;
  ifc4: ifc4.PropertyOwner;
  ifc4x3: ifc4x3.PropertyOwner;
}

interface Sets {
  ifc2x3: ifc2x3.PropertySets;
  ifc4: ifc4.PropertySets;
  ifc4x3: ifc4x3.PropertySets;
}

interface Properties {
  ifc2x3: ReturnType<typeof ifc2x3.findProperties>[number];
  ifc4: ReturnType<typeof ifc4.findProperties>[number];
  ifc4x3: ReturnType<typeof ifc4x3.findProperties>[number];
}

/** What can have property sets, in any release. */
export type PropertyOwner = Owners[Release];

/** The `$type` of the subject's members that are of the release. */
type TypeIn<Subject extends Entity, In extends Release> = Subject extends Owners[In] ? Subject["$type"] : never;

type ReleaseOf<Subject extends Entity> = {
  [In in Release]: [TypeIn<Subject, In>] extends [never] ? never : In;
}[Release];

interface Names<Subject extends Entity> {
  ifc2x3: ifc2x3.PropertySetName<TypeIn<Subject, "ifc2x3">>;
  ifc4: ifc4.PropertySetName<TypeIn<Subject, "ifc4">>;
  ifc4x3: ifc4x3.PropertySetName<TypeIn<Subject, "ifc4x3">>;
}

/** The sets that apply to the subject in at least one of its releases. */
export type ReadableSetName<Subject extends Entity> = Names<Subject>[ReleaseOf<Subject>] & string;

/** The sets that apply to the subject in every one of its releases. */
export type WritableSetName<Subject extends Entity> = CommonTo<ReleaseOf<Subject>, Names<Subject>> & string;

/** The union of a set's types in those of the releases that have it. */
type Versions<In extends Release, Name> = In extends unknown ? Sets[In][Name & keyof Sets[In]] : never;

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
type ValueInAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;
type Merged<Union> = { readonly [Key in KeysOfAny<Union>]?: ValueInAny<Union, Key> };

/** A set's values: each property that one of the subject's releases has, with any type that it has there. */
export type SetValues<Subject extends Entity, Name> = Merged<Versions<ReleaseOf<Subject>, Name>>;

type ChangesByRelease<Name> = { [In in Release]: PaddedChanges<Versions<In, Name>> };

/** The changes that every one of the subject's releases takes. */
export type SetChanges<Subject extends Entity, Name> = {
  readonly [Key in keyof Versions<ReleaseOf<Subject>, Name>]?: ValueInAny<
    CommonTo<ReleaseOf<Subject>, ChangesByRelease<Name>>,
    Key
  >;
};

/** A property or quantity of the subject's releases. */
export type PropertyOf<Subject extends Entity> = Properties[ReleaseOf<Subject>];

type Values = { [In in Release]: ReleaseTypes[In]["Types"]["IfcValue"] };
type Tags = { [In in Release]: Values[In]["$type"] };

/** What `setCustomProperties` takes in every one of the subject's releases. */
export type CustomValues<Subject extends Entity> = CustomChanges<
  Extract<Values[ReleaseOf<Subject>], { $type: CommonTo<ReleaseOf<Subject>, Tags> }>
>;
