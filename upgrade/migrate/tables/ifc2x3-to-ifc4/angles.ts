import { isAggregate } from "../../../../templates/model/instance.js";
import { onlyWhere } from "../../guards.js";
import type { Draft, TypeMapping } from "../../mappings.js";
import type { Rows } from "./rows.js";

// IFC2X3 allows -60 minutes or seconds, and millionths of a second of any size and sign. IFC4 does not.

export const angles: Rows = { IfcSite: { convert: normalisePosition } };

export const angleTypes: Readonly<Record<string, TypeMapping>> = {
  IfcCompoundPlaneAngleMeasure: onlyWhere(
    (angle) => normalised(angle) !== undefined,
    ({ $type, value }) => ({ $type, value: normalised(value) }),
  ),
};

/** Degrees, minutes, seconds and millionths, each in millionths of a second. */
const UNITS = [3_600_000_000, 60_000_000, 1_000_000, 1];

function normalisePosition(_site: unknown, draft: Draft): void {
  for (const name of ["RefLatitude", "RefLongitude"]) {
    const parts = normalised(draft.get(name));
    if (parts !== undefined) draft.set(name, parts, "the same angle, with each part in its range and all of one sign");
  }
}

/** Gives nothing if the angle is right as it is, or if its signs were already at odds, which leaves it in doubt. */
function normalised(angle: unknown): number[] | undefined {
  const parts = isAggregate(angle) ? angle.map(Number) : [];
  const signs = parts.slice(0, 3).map(Math.sign);
  if (signs.includes(1) && signs.includes(-1)) return undefined;
  const total = parts.reduce((sum, part, index) => sum + part * (UNITS[index] ?? NaN), 0);
  if (!Number.isSafeInteger(total)) return undefined;
  const result = UNITS.slice(0, parts.length).map(
    (unit, index) => Math.trunc((total % (UNITS[index - 1] ?? Infinity)) / unit) || 0,
  );
  return result.every((part, index) => part === parts[index]) ? undefined : result;
}
