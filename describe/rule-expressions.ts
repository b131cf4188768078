import type { Schema } from "../express/index.js";
import { findOfficial } from "../generator/ifc/lookup.js";
import { RELEASE_SCHEMAS, type ReleaseName } from "../generator/ifc/releases.js";
import type { LoadedSchema } from "../upgrade/schemas.js";

/** Each WHERE rule as its schema writes it, by `Owner.label`. A release has none unless its official file is at hand. */
export async function ruleExpressions(schema: LoadedSchema): Promise<Map<string, string>> {
  const resolved = schema.release === undefined ? schema.resolved : await officialSchema(schema.release);
  const owners = resolved === undefined ? [] : [...resolved.entities, ...resolved.types, ...resolved.rules];
  return new Map(
    owners.flatMap(({ name, rules }) =>
      rules.map(({ label, text }) => [`${name}.${label}`, text.replace(/\s*[\r\n]\s*/g, "\n").trim()] as const),
    ),
  );
}

/** Never downloads. */
async function officialSchema(release: ReleaseName): Promise<Schema | undefined> {
  const file = await findOfficial(RELEASE_SCHEMAS[release], {});
  if (file === undefined) return undefined;
  const { loadSchemas } = await import("../generator/load.js");
  const [group] = await loadSchemas({ schemas: [file.path] });
  return group?.schemas[0];
}
