import type { NamedRuleDescription, StatedRule } from "../../describe/index.js";
import { indented, page } from "./page.js";

const KINDS = { where: "WHERE rule", unique: "UNIQUE rule", inverse: "inverse count", global: "global rule" };

export function ruleAsText({ schema, name, link, rules }: NamedRuleDescription): string[] {
  const kinds = [...new Set(rules.map(({ kind }) => KINDS[kind]))].join(" and ");
  const heading = [name, `${kinds.replace(/^./, (first) => first.toUpperCase())} of ${schema}`];
  const lines = rules.flatMap((rule) => (rule.name === name ? rule.requirement : ruleLines(rule)));
  return page([...heading, ...(link === undefined ? [] : [link])], [["Requirement", lines]]);
}

/** A sentence stays on one line, so that grep finds it. */
export function ruleLines({ name, requirement }: StatedRule): string[] {
  return [name, ...indented([requirement])];
}
