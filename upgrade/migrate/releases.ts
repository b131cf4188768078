import { BindgenError } from "../../express/errors.js";
import { binding as ifc2x3 } from "../../generated/ifc2x3/binding.js";
import { hashes as ifc2x3Hashes } from "../../generated/ifc2x3/hashes.js";
import { validate as validateIfc2x3 } from "../../generated/ifc2x3/rules.js";
import { binding as ifc4 } from "../../generated/ifc4/binding.js";
import { hashes as ifc4Hashes } from "../../generated/ifc4/hashes.js";
import { validate as validateIfc4 } from "../../generated/ifc4/rules.js";
import { binding as ifc4x3 } from "../../generated/ifc4x3/binding.js";
import { hashes as ifc4x3Hashes } from "../../generated/ifc4x3/hashes.js";
import { validate as validateIfc4x3 } from "../../generated/ifc4x3/rules.js";
import { RELEASE_NAMES } from "../../generator/ifc/releases.js";
import type { Release } from "../../templates/ifc/schema-names.js";
import type { Binding, Entity, Hashes, Issue, ValidateOptions } from "../../templates/index.js";
import type { Mappings } from "./mappings.js";

export interface ShippedRelease {
  readonly name: Release;
  /** How the report names it. */
  readonly title: string;
  readonly binding: Binding;
  readonly hashes: Hashes;
  /** Takes a model of this release, or one of its entities. */
  validate(subject: object | Entity, options?: ValidateOptions): Issue[];
}

export interface Step {
  readonly key: keyof Mappings;
  readonly from: ShippedRelease;
  readonly to: ShippedRelease;
}

export const RELEASES: Readonly<Record<Release, ShippedRelease>> = {
  ifc2x3: { name: "ifc2x3", title: "IFC2X3", binding: ifc2x3, hashes: ifc2x3Hashes, validate: validateIfc2x3 },
  ifc4: { name: "ifc4", title: "IFC4", binding: ifc4, hashes: ifc4Hashes, validate: validateIfc4 },
  ifc4x3: { name: "ifc4x3", title: "IFC4X3", binding: ifc4x3, hashes: ifc4x3Hashes, validate: validateIfc4x3 },
};

export const STEPS: readonly Step[] = [
  { key: "ifc2x3ToIfc4", from: RELEASES.ifc2x3, to: RELEASES.ifc4 },
  { key: "ifc4ToIfc4x3", from: RELEASES.ifc4, to: RELEASES.ifc4x3 },
];

export function stepsBetween(from: ShippedRelease, to: ShippedRelease): Step[] {
  const [first, last] = [RELEASE_NAMES.indexOf(from.name), RELEASE_NAMES.indexOf(to.name)];
  if (first < last) return STEPS.slice(first, last);
  if (first === last) throw new BindgenError(`The model is already ${to.title}, so there is nothing to migrate.`);
  throw new BindgenError(
    `Cannot migrate downward, from ${from.title} to ${to.title}: migration only goes upward, to a later release.`,
  );
}
