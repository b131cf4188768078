import type { ReleaseName } from "./releases.js";

export interface Erratum {
  readonly releases: readonly ReleaseName[];
  /** Occurs once in each of those releases. */
  readonly published: string;
  /** As long as `published`, at the cost of a space, so that diagnostics point at the published line and column. */
  readonly meant: string;
}

/** The slips in the published schemas that make valid models fail. */
export const ERRATA: readonly Erratum[] = [
  { releases: ["ifc4"], published: "IFCTRANFORMERTYPE' ", meant: "IFCTRANSFORMERTYPE'" },
  { releases: ["ifc4", "ifc4x3"], published: "IFCSWEPTDISCSOLID", meant: "IFCSWEPTDISKSOLID" },
  // The farad's exponents are wrong in one way in IfcCorrectDimensions, and in another in IfcDimensionsForSiUnit.
  { releases: ["ifc2x3"], published: "(-2, 1, 4, 1, 0, 0, 0)", meant: "(-2,-1, 4, 2, 0, 0, 0)" },
  { releases: ["ifc2x3"], published: "(-2, -1, 4, 1, 0, 0, 0)", meant: "(-2, -1, 4, 2, 0, 0, 0)" },
];

export function applyErrata(release: ReleaseName, text: string): string {
  return ERRATA.filter(({ releases }) => releases.includes(release)).reduce(
    (corrected, { published, meant }) => corrected.replace(published, meant),
    text,
  );
}
