import type { NamedRuleDescription, Prose, StatedRule } from "../../describe/index.js";
import { proseLines } from "./describe-prose.js";
import { indented, page } from "./page.js";

const KINDS = { where: "WHERE rule", unique: "UNIQUE rule", inverse: "inverse count", global: "global rule" };

export function ruleAsText(description: NamedRuleDescription): string[] {
  const { schema, name, link, rules } = description;
  const kinds = [...new Set(rules.map(({ kind }) => KINDS[kind]))].join(" and ");
  const heading = [name, `${kinds.replace(/^./, (first) => first.toUpperCase())} of ${schema}`];
  const lines = rules.flatMap((rule) => (rule.name === name ? rule.requirement : ruleLines(rule, description)));
  return page(
    [...heading, ...(link === undefined ? [] : [link])],
    [
      ["Requirement", lines],
      ["Description", proseLines(description)],
      ["EXPRESS", rules.flatMap((rule) => (rule.name === name ? expressionLines(rule) : []))],
    ],
  );
}

/** A sentence stays on one line, so that grep finds it. What the page as a whole says is not repeated. */
export function ruleLines(rule: StatedRule, whole: Prose): string[] {
  const prose = rule.description === whole.description ? [] : proseLines(rule);
  return [rule.name, ...indented([rule.requirement, ...prose, ...indented(expressionLines(rule))])];
}

function expressionLines({ expression }: StatedRule): string[] {
  return expression?.split("\n") ?? [];
}
