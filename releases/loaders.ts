// The only way from a release's name to its bindings. Every import is a type or dynamic, so that a bundler makes a chunk
// of each release. Each module has a constant of its own, so that a bundler can drop those that a program never loads.
import type * as ifc2x3 from "../generated/ifc2x3/index.js";
import type * as ifc2x3Maps from "../generated/ifc2x3/maps.js";
import type * as ifc4 from "../generated/ifc4/index.js";
import type * as ifc4Maps from "../generated/ifc4/maps.js";
import type * as ifc4x3 from "../generated/ifc4x3/index.js";
import type * as ifc4x3Maps from "../generated/ifc4x3/maps.js";
import type { SetTemplates } from "../templates/ifc/psets/templates.js";
import type { Release } from "../templates/ifc/schema-names.js";
import type { Binding, Hashes, Issue, Requirements, ValidateOptions } from "../templates/index.js";

export interface ReleaseTypes {
  ifc2x3: { Model: ifc2x3.Model; Entities: ifc2x3.Entities; Types: ifc2x3.Types; NumberLists: ifc2x3Maps.NumberLists };
  ifc4: { Model: ifc4.Model; Entities: ifc4.Entities; Types: ifc4.Types; NumberLists: ifc4Maps.NumberLists };
  ifc4x3: { Model: ifc4x3.Model; Entities: ifc4x3.Entities; Types: ifc4x3.Types; NumberLists: ifc4x3Maps.NumberLists };
}

type Loaders<Module> = Readonly<Record<Release, () => Promise<Module>>>;

export const loadBinding: Loaders<{ binding: Binding }> = {
  ifc2x3: () => import("../generated/ifc2x3/binding.js"),
  ifc4: () => import("../generated/ifc4/binding.js"),
  ifc4x3: () => import("../generated/ifc4x3/binding.js"),
};

export const loadRules: Loaders<{ validate(subject: object, options?: ValidateOptions): Issue[] }> = {
  ifc2x3: () => import("../generated/ifc2x3/rules.js"),
  ifc4: () => import("../generated/ifc4/rules.js"),
  ifc4x3: () => import("../generated/ifc4x3/rules.js"),
};

export const loadRequirements: Loaders<{ requirements: Requirements }> = {
  ifc2x3: () => import("../generated/ifc2x3/requirements.js"),
  ifc4: () => import("../generated/ifc4/requirements.js"),
  ifc4x3: () => import("../generated/ifc4x3/requirements.js"),
};

export const loadPropertySets: Loaders<{ templates: SetTemplates; applicableSets(entity: string): readonly string[] }> =
  {
    ifc2x3: () => import("../generated/ifc2x3/psets.js"),
    ifc4: () => import("../generated/ifc4/psets.js"),
    ifc4x3: () => import("../generated/ifc4x3/psets.js"),
  };

export const loadHashes: Loaders<{ hashes: Hashes }> = {
  ifc2x3: () => import("../generated/ifc2x3/hashes.js"),
  ifc4: () => import("../generated/ifc4/hashes.js"),
  ifc4x3: () => import("../generated/ifc4x3/hashes.js"),
};
