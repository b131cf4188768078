// The arguments that `lint` and `generate` share. For Node only.
import { resolve } from "node:path";
import { BindgenError } from "../express/errors.js";
import { RELEASE_NAMES, releaseNamed, type Release } from "../templates/ifc/schema-names.js";

export function isIdsFile(input: string): boolean {
  return /\.ids$/i.test(input);
}

/** Each once, however often and by whichever path it is named. */
export function idsFilesAmong(inputs: readonly string[]): string[] {
  return [...new Map(inputs.filter(isIdsFile).map((path) => [resolve(path), path])).values()];
}

export function chosenRelease(name: string): Release {
  const release = releaseNamed(name);
  if (release !== undefined) return release;
  throw new BindgenError(
    `There is no release "${name}". An IDS is audited against one of ${RELEASE_NAMES.join(", ")}.`,
  );
}
