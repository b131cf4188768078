import type { PropertyTemplate, SetTemplate } from "../../templates/ifc/psets/templates.js";
import {
  itemsOnlyIn,
  nameOfPlace,
  propertyIn,
  propertyNames,
  setIn,
  typeTextOf,
  type Place,
} from "../properties/library.js";
import { holdAlike } from "../properties/likeness.js";
import type { Succession } from "../properties/succession.js";
import { breaking, type Breaks, type PropertyChange } from "./change.js";
import type { Comparison } from "./comparison.js";

type Difference = NonNullable<PropertyChange["details"]>[number] & { readonly message: string };

/** No rule of a release asks for a standard set, so none of these changes makes a model invalid. */
const CODE = breaking({ read: true, write: true });

/** The changes of the standard sets. The properties of a removed set are listed only where they have a new place. */
export function propertyChanges(comparison: Comparison, succession: Succession): PropertyChange[] {
  const { before, after } = succession;
  const heirs = new Set<string | undefined>();
  const changes = Object.entries(before.templates).flatMap(([set, template]) => {
    const heir = succession.set(set);
    heirs.add(heir);
    const current = heir === undefined ? undefined : setIn(after, heir);
    const own = current
      ? altered("set", set, heir, lostSubjects(comparison, template, current))
      : [removed("set", set)];
    const parts = Object.entries(template.properties).flatMap(([property, old]) => {
      const name = nameOfPlace({ set, property });
      const place = succession.property({ set, property });
      const now = place && propertyIn(after, place);
      if (place === undefined || now === undefined) return heir === undefined ? [] : removed("property", name);
      heirs.add(nameOfPlace(place));
      const differences = differencesOf(comparison, old, now);
      if (place.set !== heir)
        return altered("property", name, nameOfPlace(place), differences, movedTo(place, property));
      const newName = place.property === property ? name : nameOfPlace(place);
      return altered("property", name, newName, differences, `was renamed to ${place.property}`);
    });
    return [...own, ...parts];
  });
  const additions = Object.keys(after.templates).flatMap((set) => {
    if (!heirs.has(set)) return added("set", set);
    const names = propertyNames(after, set).map((property) => nameOfPlace({ set, property }));
    return names.filter((name) => !heirs.has(name)).map((name) => added("property", name));
  });
  return [...changes, ...additions];
}

function movedTo(place: Place, property: string): string {
  return `moved to ${place.property === property ? place.set : nameOfPlace(place)}`;
}

function added(kind: PropertyChange["kind"], name: string): PropertyChange {
  return { kind, change: "added", name, message: "was added", breaks: breaking() };
}

function removed(kind: PropertyChange["kind"], name: string): PropertyChange {
  return { kind, change: "removed", name, message: "was removed", breaks: CODE };
}

function altered(
  kind: PropertyChange["kind"],
  name: string,
  newName = name,
  differences: readonly Difference[],
  renaming = `was renamed to ${newName}`,
): PropertyChange[] {
  const isRenamed = newName !== name;
  if (!isRenamed && differences.length === 0) return [];
  const details = differences.map(({ aspect, from, to, breaks }) => ({ aspect, from, to, breaks }));
  return [
    {
      kind,
      change: isRenamed ? "renamed" : "changed",
      name,
      message: [...(isRenamed ? [renaming] : []), ...differences.map(({ message }) => message)].join(", "),
      breaks: breaking(isRenamed ? CODE : {}, ...details.map(({ breaks }) => breaks)),
      ...(details.length > 0 && { details }),
      ...(isRenamed && { renamedTo: newName }),
    },
  ];
}

function lostSubjects({ after, current }: Comparison, old: SetTemplate, now: SetTemplate): Difference[] {
  const entitiesOf = ({ applicableTo }: SetTemplate): string[] => [
    ...new Set(applicableTo.map(({ entity }) => entity)),
  ];
  const [from, to] = [entitiesOf(old), entitiesOf(now)];
  const lost = from.filter(
    (entity) =>
      after.entities.has(current(entity)) && !to.some((each) => after.layout(current(entity)).lineage.has(each)),
  );
  if (lost.length === 0) return [];
  const message = `no longer applies to every ${lost.join(", ")}`;
  return [{ aspect: "applicability", from: from.join(", "), to: to.join(", "), breaks: CODE, message }];
}

function differencesOf(comparison: Comparison, old: PropertyTemplate, now: PropertyTemplate): Difference[] {
  const differences: Difference[] = [];
  const [from, to] = [typeTextOf(old), typeTextOf(now)];
  if (from !== to) {
    const message = `changed type from ${from} to ${to}`;
    differences.push({ aspect: "type", from, to, breaks: breaksOfRetyping(comparison, old, now), message });
  }
  const [lost, gained] = [itemsOnlyIn(old, now).join(", "), itemsOnlyIn(now, old).join(", ")];
  if (lost || gained) {
    const message = [lost && `lost the items ${lost}`, gained && `gained the items ${gained}`]
      .filter(Boolean)
      .join(" and ");
    const breaks = breaking({ read: true, write: lost !== "" });
    differences.push({ aspect: "items", from: lost, to: gained, breaks, message });
  }
  return differences;
}

/** A value of another measure is not read, even where TypeScript sees a number in both. */
function breaksOfRetyping(comparison: Comparison, old: PropertyTemplate, now: PropertyTemplate): Breaks {
  if (old.kind === "complex" || now.kind === "complex" || old.kind === "table" || old.kind !== now.kind) return CODE;
  if (!holdAlike(old, now, comparison.after)) return CODE;
  return { ...comparison.breaksOfRetyping(old.type, now.type), models: false };
}
