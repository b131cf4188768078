import type { Input } from "../inputs.js";
import type { GenerateOptions } from "../options.js";
import { findOfficial } from "./lookup.js";
import { RELEASE_PSETS } from "./releases.js";

/** The checksums of the files that a run uses only if they need no download: IFC4's quantity sets, for IFC2X3. */
export async function optionalFilesAtHand(inputs: readonly Input[], options: GenerateOptions): Promise<string[]> {
  const isWanted = (options.psets ?? []).length > 0 && inputs.some(({ release }) => release === "ifc2x3");
  return isWanted && (await findOfficial(RELEASE_PSETS.ifc4, options)) ? [RELEASE_PSETS.ifc4.sha256] : [];
}
