import { sameName } from "../diff/pairs.js";
import type { LoadedSchema } from "../schemas.js";
import { moduleText, type VersionTest } from "./bindings.js";
import { dataIn } from "./module-data.js";

/**
 * Two versions of a schema mostly have one name, so a binding belongs to the one whose descriptors and hashes are
 * nearer to its own. Nearness and not equality, because it may have been generated with other flags.
 */
export function versionTest(from: LoadedSchema, to: LoadedSchema): VersionTest | undefined {
  if (!sameName(from.descriptor.name, to.descriptor.name)) return undefined;
  const before = factsOf(from.descriptor, from.hashes);
  const after = factsOf(to.descriptor, to.hashes);
  return (folder) => {
    const found = factsOf(dataIn(moduleText(folder, "schema")), dataIn(moduleText(folder, "hashes")));
    const distanceTo = (facts: Set<string>): number =>
      found.size + facts.size - 2 * [...found].filter((fact) => facts.has(fact)).length;
    return distanceTo(before) - distanceTo(after);
  };
}

/** The path of every value: `schema.entities.Tank.attributes.0.type=REAL`. */
function factsOf(schema: unknown, hashes: unknown): Set<string> {
  const facts = new Set<string>();
  const visit = (value: unknown, path: string): void => {
    if (typeof value !== "object" || value === null) {
      facts.add(`${path}=${String(value)}`);
      return;
    }
    facts.add(path);
    for (const [key, inner] of Object.entries(value)) {
      // Subtypes follow from supertypes, and are in no fixed order.
      if (key !== "subtypes" || !Array.isArray(inner)) visit(inner, `${path}.${key}`);
    }
  };
  visit(schema, "schema");
  visit(hashes, "hashes");
  return facts;
}
