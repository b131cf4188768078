import type { BindgenError } from "../express/errors.js";
import { SPECIFICATION_PAGES } from "../generator/ifc/releases.js";
import type { LoadedSchema } from "../upgrade/schemas.js";
import type { NamedRuleDescription } from "./description.js";
import { declarationHint, notFound } from "./lookup.js";
import { ownerOf, Rules } from "./rules.js";

export async function rulePage(wanted: string, schema: LoadedSchema): Promise<NamedRuleDescription | undefined> {
  const found = (await Rules.of(schema)).named(wanted);
  if (found === undefined) return undefined;
  const { name, rules } = found;
  const owner = ownerOf(name);
  const link = schema.release && SPECIFICATION_PAGES[schema.release]?.(owner);
  const requirement = rules.map((rule) => rule.requirement).join(" ");
  return { schema: schema.name, name, kind: "rule", owner, ...(link && { link }), requirement, rules };
}

export async function unknownRule(wanted: string, schema: LoadedSchema): Promise<BindgenError> {
  const rules = (await Rules.of(schema)).hint(wanted);
  if (rules !== undefined) return notFound(schema, "rule", wanted, rules);
  const owner = ownerOf(wanted);
  const missing = `Nor has it an entity or type ${JSON.stringify(owner)}.`;
  return notFound(schema, "rule", wanted, missing, await declarationHint(owner, schema));
}
