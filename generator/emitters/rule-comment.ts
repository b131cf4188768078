import type { Algorithm, NamedType, WhereRule } from "../../express/schema/declarations.js";
import type { Program } from "../program.js";

/** A rule's doc comment: its name as findings give it, the link to its owner's page, and any text from `--docs`. */
export function ruleComment(
  { names, profile, comments }: Program,
  owner: NamedType | Algorithm,
  rule: WhereRule,
): string {
  const name = `${names.declared(owner)}.${rule.label}`;
  const address = profile.link?.(owner.name);
  const heading = address === undefined ? name : `${name} [Specification](${address})`;
  return [heading, ...comments.rule(owner.name, rule)].join("\n\n");
}
