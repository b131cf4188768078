import { containersOf, entitiesIn, nameOf, referrersOf } from "../../../templates/ifc/psets/attributes.js";
import { Instance } from "../../../templates/model/instance.js";
import { groupBy } from "../../diff/pairs.js";
import type { Editor } from "./editor.js";
import type { Variant } from "./plan.js";
import type { Member, Revision } from "./wishes.js";

/**
 * Renames and retypes properties: in place, or in a copy where a set keeps the property as it is.
 * `replaced` are the sets that no owner keeps unchanged.
 */
export function reviseProperties(
  variants: readonly Variant[],
  replaced: ReadonlySet<Instance>,
  editor: Editor,
): Map<Member, Instance> {
  const members = new Set(variants.flatMap((variant) => variant.members));
  const revisions = [...members].filter((member): member is Revision => !(member instanceof Instance));
  const results = new Map<Member, Instance>();
  for (const [property, versions] of groupBy(revisions, (revision) => revision.property)) {
    const isNeeded = members.has(property) || containersOf(property).some((set) => !replaced.has(set));
    const inPlace = isNeeded ? undefined : versions.find(({ entity }) => entity === property.$type);
    for (const revision of versions) {
      const { entity, name: Name, values } = revision;
      if (revision !== inPlace) results.set(revision, editor.copy(property, { ...values, Name }, Name, entity));
    }
    if (inPlace !== undefined) {
      editor.change(property, { ...inPlace.values, Name: inPlace.name });
      results.set(inPlace, property);
    }
  }
  reviseEnumerations(revisions, results, editor);
  return results;
}

/** Likewise for the enumerations of the properties whose values were respelled. */
function reviseEnumerations(
  revisions: readonly Revision[],
  results: ReadonlyMap<Member, Instance>,
  editor: Editor,
): void {
  const enumerationOf = ({ property, items }: Revision): Instance | undefined =>
    items && entitiesIn(property, "EnumerationReference")[0];
  for (const [enumeration, users] of groupBy(revisions, enumerationOf)) {
    const versions = [...groupBy(users, ({ items }) => JSON.stringify(items)).values()];
    for (const [index, version] of versions.entries()) {
      const EnumerationValues = version[0]?.items;
      if (referrersOf(enumeration, "IfcPropertyEnumeratedValue", "EnumerationReference").length === version.length) {
        editor.change(enumeration, { EnumerationValues });
        editor.note(enumeration, "has the newer release's spelling of its items", "EnumerationValues");
        continue;
      }
      // No two enumerations may have one name.
      const Name = `${nameOf(enumeration)} (#${enumeration.$id}, ${index + 2})`;
      const copy = editor.copy(enumeration, { Name, EnumerationValues }, "the items in the newer release's spelling");
      for (const user of version) editor.change(results.get(user) ?? user.property, { EnumerationReference: copy });
    }
  }
}
