import { nearestRelease, type Release } from "../templates/ifc/schema-names.js";
import { ReadError } from "../templates/step/read-error.js";
import { quoted } from "./problems.js";
import type { Prolog } from "./prolog.js";

/** `IFC2x3`, `IFC4`, `ifcXML4`, and `IFC4X3` also as `IFC4_3` or `IFC4/3`. */
const VERSION = /IFC(?:XML)?(\d)(?:[X_./](\d))?(?!\d)/gi;

/** The schema that a file names, in upper case. `schema_name` counts for more than a namespace, which is often wrong. */
export function declaredSchema({ schemaName, addresses }: Prolog): string | undefined {
  if (schemaName !== undefined) return schemaName.toUpperCase();
  return addresses.flatMap(versionsIn).find((version) => nearestRelease(version) !== undefined);
}

/** The last comes first: in `…/IFC4/IFC4X3`, the folder says less than the name. */
function versionsIn(address: string): string[] {
  return Array.from(address.matchAll(VERSION), ([, major = "", minor = "0"]) =>
    minor === "0" ? `IFC${major}` : `IFC${major}X${minor}`,
  ).reverse();
}

/**
 * The release that a file names, or else all, with the likeliest first.
 *
 * @throws {ReadError} for a schema that is near no release.
 */
export function possibleReleases(prolog: Prolog): readonly Release[] {
  const declared = declaredSchema(prolog);
  if (declared === undefined)
    return prolog.layout === "ifcXML" ? ["ifc4", "ifc4x3", "ifc2x3"] : ["ifc2x3", "ifc4", "ifc4x3"];
  const release = nearestRelease(declared);
  if (release !== undefined) return [release];
  const advice = "Choose the release to read it as (`--schema`, or the option `schema`).";
  throw new ReadError(
    `The file's schema is ${quoted(declared)}, which is no release of IFC here. ${advice}`,
    prolog.line,
  );
}

/** What to warn of when a file is read as a release. */
export function releaseWarning(prolog: Prolog, release: Release, isChosen: boolean): string | undefined {
  const declared = declaredSchema(prolog);
  const own = release.toUpperCase();
  if (declared === undefined)
    return isChosen ? undefined : `the file names no release; it is read as ${own}, since no other fits it better`;
  // A namespace does not tell drafts and addenda apart, so they give no warning.
  const isOwn = /^[A-Z\d]*/.exec(declared)?.[0] === own;
  return isOwn ? undefined : `the file's schema is ${quoted(declared)}; it is read as ${own}`;
}
