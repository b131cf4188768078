import type { Algorithm, NamedType, WhereRule } from "../../express/schema/declarations.js";
import type { Requirements } from "../../templates/validate/rule-set.js";
import { docComment } from "../printing/comments.js";
import type { Program } from "../program.js";

/** What a string literal in a sentence could use to be Markdown. An underscore inside a name is none. */
const MARKDOWN = /[\\`*<&~]|\](?=\()|(?<![\p{L}\d]_*)_/gu;

/** A rule's doc comment: its name as findings give it, its sentence, its owner's page, and any text from `--docs`. */
export function ruleComment(
  { names, profile, comments }: Program,
  requirements: Requirements,
  owner: NamedType | Algorithm,
  rule: WhereRule,
): string {
  const name = `${names.declared(owner)}.${rule.label}`;
  const sentence = requirements["body" in owner ? "global" : "where"][name] ?? "";
  const address = profile.link?.(owner.name);
  const link = address === undefined ? "" : `\n[Specification](${address})`;
  const heading = docComment(undefined, `${name}: ${sentence.replace(MARKDOWN, "\\$&").replaceAll("\n", " ")}${link}`);
  return [...heading, ...comments.rule(owner.name, rule)].join("\n\n");
}
