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
import type { Release } from "../../templates/ifc/schema-names.js";
import type { Binding, Entity, Hashes, Issue, ValidateOptions } from "../../templates/index.js";
import type { Mappings } from "./mappings.js";
import { NO_ALIGNMENTS } from "./report.js";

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

/**
 * The releases that have migration tables, oldest first. They are imported outright, and not through releases/loaders.ts,
 * because `migrate` is synchronous.
 */
export const RELEASES = {
  ifc2x3: { name: "ifc2x3", title: "IFC2X3", binding: ifc2x3, hashes: ifc2x3Hashes, validate: validateIfc2x3 },
  ifc4: { name: "ifc4", title: "IFC4", binding: ifc4, hashes: ifc4Hashes, validate: validateIfc4 },
  ifc4x3: { name: "ifc4x3", title: "IFC4X3", binding: ifc4x3, hashes: ifc4x3Hashes, validate: validateIfc4x3 },
} as const satisfies Partial<Record<Release, ShippedRelease>>;

export const STEPS = [
  { key: "ifc2x3ToIfc4", from: RELEASES.ifc2x3, to: RELEASES.ifc4 },
  { key: "ifc4ToIfc4x3", from: RELEASES.ifc4, to: RELEASES.ifc4x3 },
] as const satisfies readonly Step[];

export type SourceRelease = (typeof STEPS)[number]["from"]["name"];
export type TargetRelease = (typeof STEPS)[number]["to"]["name"];

const CHAIN: readonly ShippedRelease[] = Object.values(RELEASES);

export function migratable(release: Release): ShippedRelease {
  const found = CHAIN.find(({ name }) => name === release);
  if (found === undefined) throw new BindgenError(`There are no migration tables for ${release.toUpperCase()}.`);
  return found;
}

/** `declared` is what the model's header calls its schema. */
export function stepsBetween(from: ShippedRelease, to: ShippedRelease, declared: readonly string[]): Step[] {
  const [first, last] = [CHAIN.indexOf(from), CHAIN.indexOf(to)];
  if (first < last) return STEPS.slice(first, last);
  const interim = declared.find((name) => /^IFC4X[12](?!\d)/i.test(name));
  if (interim !== undefined) {
    const cause = `${interim.slice(0, 6)} is read as ${from.title}, so it cannot be migrated to ${to.title}.`;
    throw new BindgenError(`${cause} ${NO_ALIGNMENTS}`);
  }
  if (first === last) throw new BindgenError(`The model is already ${to.title}, so there is nothing to migrate.`);
  throw new BindgenError(
    `Cannot migrate downward, from ${from.title} to ${to.title}: migration only goes upward, to a later release.`,
  );
}
