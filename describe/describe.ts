import { RELEASE_NAMES, SPECIFICATION_PAGES, type ReleaseName } from "../generator/ifc/releases.js";
import { loadPropertySets } from "../releases/loaders.js";
import { Catalog } from "../templates/schema/catalog.js";
import { diff } from "../upgrade/diff/index.js";
import { typeText } from "../upgrade/diff/type-text.js";
import { loadSchema, type LoadedSchema, type NoticeOptions } from "../upgrade/schemas.js";
import type { Description } from "./description.js";
import { figureOf } from "./express-g/figure.js";
import { draw } from "./express-g/layout.js";
import { lookUp } from "./lookup.js";
import { attributeTable, rulesOf, underlyingTypes, usesOf } from "./members.js";
import { plainName } from "./plain-name.js";

export interface DescribeOptions extends NoticeOptions {
  /** A release name or the path of an EXPRESS file. */
  readonly schema: string;
}

/**
 * What a schema says of an entity or type, whose name may be in any letter case.
 *
 * @throws {BindgenError} for a schema that cannot be loaded, and for a name that it lacks.
 */
export async function describe(name: string, options: DescribeOptions): Promise<Description> {
  const [schema, spelled] = await find(name, options);
  const { release } = schema;
  const catalog = Catalog.of(schema.descriptor);
  const link = release && SPECIFICATION_PAGES[release]?.(spelled);
  const heading = { schema: schema.name, name: spelled, plainName: plainName(spelled), ...(link && { link }) };
  const context = {
    usedBy: usesOf(catalog, spelled).map(({ owner, attribute }) => (attribute ? `${owner}.${attribute.name}` : owner)),
    ...(await history(release, spelled)),
  };
  const type = catalog.types.get(spelled);
  if (type !== undefined) {
    const underlying = underlyingTypes(catalog, spelled);
    const owners = [spelled, ...underlying.filter((each) => typeof each === "string")].reverse();
    const rest = { rules: rulesOf(catalog, schema.hashes, owners), ...context };
    if (type.kind === "enumeration") return { ...heading, kind: type.kind, items: [...type.items], ...rest };
    if (type.kind === "select") return { ...heading, kind: type.kind, members: [...type.members], ...rest };
    return { ...heading, kind: type.kind, underlying: underlying.map((each) => typeText(each)), ...rest };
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
    rules: rulesOf(catalog, schema.hashes, [...lineage]),
    propertySets: release === undefined ? [] : [...(await loadPropertySets[release]()).applicableSets(spelled)],
    ...context,
  };
}

/**
 * An entity or type in EXPRESS-G notation, as the text of an SVG file.
 *
 * @throws {BindgenError} as `describe` does.
 */
export async function diagram(name: string, options: DescribeOptions): Promise<string> {
  const [schema, spelled] = await find(name, options);
  return draw(figureOf(Catalog.of(schema.descriptor), spelled), `${spelled} in ${schema.name}`);
}

async function find(name: string, options: DescribeOptions): Promise<[LoadedSchema, string]> {
  const schema = await loadSchema(options.schema, options);
  return [schema, await lookUp(name, schema)];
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
