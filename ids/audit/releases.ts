import { loadBinding, loadPropertySets } from "../../releases/loaders.js";
import { RELEASE_NAMES, releaseNamed, type Release } from "../../templates/ifc/schema-names.js";
import type { IdsDocument, IfcVersion, Specification } from "../document.js";
import { auditEach, type Audit, type AuditTarget } from "./audit.js";

export interface AuditIdsOptions {
  /** Default: for each specification, the releases that its `ifcVersion` lists. */
  readonly release?: Release | undefined;
}

const RELEASE_OF: Readonly<Record<IfcVersion, Release>> = { IFC2X3: "ifc2x3", IFC4: "ifc4", IFC4X3_ADD2: "ifc4x3" };

/** A release's shipped schema and standard sets. */
export async function loadAuditTarget(release: Release): Promise<AuditTarget> {
  const { binding } = await loadBinding[release]();
  const { templates } = await loadPropertySets[release]();
  return { schema: binding.catalog.schema, templates };
}

/** Finds what no model could meet, and what looks like a slip. Loads the releases that it needs. */
export async function auditIds(document: IdsDocument, { release }: AuditIdsOptions = {}): Promise<Audit> {
  const chosen = release === undefined ? undefined : releaseNamed(release);
  if (release !== undefined && chosen === undefined)
    throw new TypeError(`auditIds: the release must be one of ${RELEASE_NAMES.join(", ")}, not ${release}`);
  const releasesOf = ({ ifcVersions }: Specification): readonly Release[] => {
    if (chosen !== undefined) return [chosen];
    return ifcVersions.length === 0 ? RELEASE_NAMES : ifcVersions.map((version) => RELEASE_OF[version]);
  };
  const targets = new Map<Release, AuditTarget>();
  for (const each of new Set(document.specifications.flatMap(releasesOf)))
    targets.set(each, await loadAuditTarget(each));
  return auditEach(document, (specification) => releasesOf(specification).flatMap((each) => targets.get(each) ?? []));
}
