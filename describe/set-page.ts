import type { BindgenError } from "../express/errors.js";
import type { ReleaseName } from "../generator/ifc/releases.js";
import { loadPropertySets } from "../releases/loaders.js";
import type { PropertyTemplates, SetTemplate } from "../templates/ifc/psets/templates.js";
import { sameName } from "../upgrade/diff/pairs.js";
import type { LoadedSchema } from "../upgrade/schemas.js";
import type { PropertyDescription, PropertySetDescription } from "./description.js";
import { notFound, releasesWith } from "./lookup.js";
import { nearNames } from "./near-names.js";

export async function setPage(wanted: string, schema: LoadedSchema): Promise<PropertySetDescription | undefined> {
  const found = await findSet(wanted, schema.release);
  if (found === undefined) return undefined;
  // A copy, since `setProperties` works from the same template.
  const [name, { kind, properties, ...rest }] = structuredClone(found);
  return {
    schema: schema.name,
    name,
    kind: kind === "quantities" ? "quantitySet" : "propertySet",
    ...rest,
    properties: propertyList(properties),
  };
}

export async function unknownSet(wanted: string, schema: LoadedSchema): Promise<BindgenError> {
  const hint = schema.release === undefined ? "Only the releases have standard sets." : await setHint(wanted, schema);
  return notFound(schema, "property or quantity set", wanted, hint);
}

/** The releases that have a set, and this one's sets of a similar name. */
export async function setHint(wanted: string, { release }: LoadedSchema): Promise<string | undefined> {
  if (release === undefined) return undefined;
  const elsewhere = await releasesWith(release, async (other) => (await findSet(wanted, other)) !== undefined);
  const { templates } = await loadPropertySets[release]();
  return [elsewhere?.hint, nearNames(wanted, Object.keys(templates))].filter(Boolean).join(" ");
}

async function findSet(wanted: string, release: ReleaseName | undefined): Promise<[string, SetTemplate] | undefined> {
  if (release === undefined) return undefined;
  const { templates } = await loadPropertySets[release]();
  return Object.entries(templates).find(([name]) => sameName(name, wanted));
}

function propertyList(templates: PropertyTemplates): PropertyDescription[] {
  return Object.entries(templates).map(([name, template]) =>
    template.kind === "complex"
      ? { name, ...template, properties: propertyList(template.properties) }
      : { name, ...template },
  );
}
