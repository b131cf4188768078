import type { ReadInput } from "../step/input.js";
import { openFile } from "../step/opened-file.js";
import { ReadError } from "../step/read-error.js";
import { declaredSchemas } from "../step/schema-check.js";
import { ifcFormatAdvice, nearestRelease, RELEASE_NAMES, type Release } from "./schema-names.js";

/**
 * The release whose bindings read this file, from its header alone.
 *
 * @throws {ReadError} for another format, and for a schema that is near no release.
 */
export function releaseOf(input: ReadInput): Release {
  const file = openFile(input, undefined, ifcFormatAdvice);
  const declared = declaredSchemas(file);
  const release = declared.map(nearestRelease).find((nearest) => nearest !== undefined);
  if (release !== undefined) return release;
  const line = file.lines.at(file.schemaOffset);
  const byChoice = "the release to read it as (`--schema`, or `ignoreSchema` with that release's `read`).";
  if (declared.length === 0) throw new ReadError(`The header names no schema in FILE_SCHEMA. Choose ${byChoice}`, line);
  const releases = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    RELEASE_NAMES.map((name) => name.toUpperCase()),
  );
  const cause = `The file's schema is ${declared.join(" and ")}, which is not ${releases}.`;
  throw new ReadError(`${cause} Generate bindings from that schema, or choose ${byChoice}`, line);
}
