import { RELEASE_NAMES, SPECIFICATION_PAGES, type ReleaseName } from "../generator/ifc/releases.js";
import { loadPropertySets } from "../releases/loaders.js";
import { Catalog } from "../templates/schema/catalog.js";
import { diff } from "../upgrade/diff/index.js";
import { typeText } from "../upgrade/diff/type-text.js";
import type { LoadedSchema } from "../upgrade/schemas.js";
import type { Description } from "./description.js";
import { attributeTable, underlyingTypes, usesOf } from "./members.js";
import { plainName } from "../generator/naming/plain-name.js";
import { Rules } from "./rules.js";

/** `spelled` is an entity or type, in the schema's own spelling. */
export async function declarationPage(spelled: string, schema: LoadedSchema): Promise<Description> {
  const { release } = schema;
  const catalog = Catalog.of(schema.descriptor);
  const link = release && SPECIFICATION_PAGES[release]?.(spelled);
  const heading = { schema: schema.name, name: spelled, plainName: plainName(spelled), ...(link && { link }) };
  const rules = await Rules.of(schema);
  const context = {
    rules: rules.holdingFor(spelled, ["unique", "where"]),
    usedBy: usesOf(catalog, spelled).map(({ owner, attribute }) => (attribute ? `${owner}.${attribute.name}` : owner)),
    ...(await history(release, spelled)),
  };
  const type = catalog.types.get(spelled);
  if (type !== undefined) {
    const underlying = underlyingTypes(catalog, spelled);
    if (type.kind === "enumeration") return { ...heading, kind: type.kind, items: [...type.items], ...context };
    if (type.kind === "select") return { ...heading, kind: type.kind, members: [...type.members], ...context };
    return { ...heading, kind: type.kind, underlying: underlying.map((each) => typeText(each)), ...context };
  }
  const { lineage, descriptor } = catalog.layout(spelled);
  return {
    ...heading,
    kind: "entity",
    abstract: descriptor.abstract ?? false,
    supertypes: [...lineage].slice(0, -1),
    directSupertypes: [...(descriptor.supertypes ?? [])],
    subtypes: [...(descriptor.subtypes ?? [])],
    attributes: attributeTable(catalog, spelled),
    inverseCounts: rules.holdingFor(spelled, ["inverse"]),
    propertySets: release === undefined ? [] : [...(await loadPropertySets[release]()).applicableSets(spelled)],
    ...context,
  };
}

async function history(
  release: ReleaseName | undefined,
  name: string,
): Promise<Pick<Description, "since" | "changes">> {
  const before = release && RELEASE_NAMES[RELEASE_NAMES.indexOf(release) - 1];
  if (release === undefined || before === undefined) return { changes: [] };
  const { from, changes } = await diff(before, release, { entity: name });
  return { since: from, changes };
}
