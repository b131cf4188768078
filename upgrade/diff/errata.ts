import { ERRATA } from "../../generator/ifc/errata.js";
import type { ReleaseName } from "../../generator/ifc/releases.js";

/**
 * Corrects a release's errata in a file that is compared with it, in any layout and letter case. The shipped bindings
 * have them corrected, so an edited copy of the official text would otherwise differ where nobody has touched it.
 */
export function withErrataOf(release: ReleaseName, text: string): string {
  return ERRATA.filter(({ releases }) => releases.includes(release)).reduce((corrected, { published, meant }) => {
    const tokens = published.match(/\w+|\S/g) ?? [];
    const pattern = tokens.map((token) => token.replace(/\W/, "\\$&")).join("[ \\t]*");
    return corrected.replace(new RegExp(pattern, "i"), () => meant);
  }, text);
}
