import type { Algorithm, NamedType, WhereRule } from "../../express/schema/declarations.js";
import { descendants, nodesOf, type Node } from "../../express/schema/walk.js";
import { listOf } from "./english.js";

export const MAX_LENGTH = 300;

/** Names what a rule reads and calls, where no sentence says all that it demands. */
export function summaryOf(owner: NamedType | Algorithm, rule: WhereRule): string {
  const own = descendants([rule.expression]);
  const usesLocals = own.some((node) => node.kind === "variable" && node.variable.role === "local");
  const nodes = "body" in owner && usesLocals ? [...nodesOf({ ...owner, rules: [] }), ...own] : own;
  const attributes = attributeNamesIn(nodes);
  const functions = [...new Set(nodes.flatMap((node) => (node.kind === "call" ? [node.algorithm.name] : [])))];
  const populations = "body" in owner ? owner.populations.map(({ name }) => name) : [];

  const withAtMost = (limit: number): string => {
    const list = (names: readonly string[]): string =>
      listOf(names.length > limit ? [...names.slice(0, limit), `${names.length - limit} more`] : names, "and");
    const instance = owner.kind === "entity" ? "This instance" : "The value";
    const subject = populations.length > 0 ? `The instances of ${list(populations)}` : instance;
    const reads = attributes.length > 0 ? ` of ${list(attributes)}` : "";
    const calls = functions.length > 0 ? `, which uses ${list(functions)}` : "";
    return `${subject} must pass the rule's check${reads}${calls}.`;
  };
  const fitting = [8, 4, 2, 1].map(withAtMost).find(({ length }) => length <= MAX_LENGTH);
  return fitting ?? "The rule's check must be passed.";
}

export function attributeNamesIn(nodes: readonly Node[]): string[] {
  const names = nodes.flatMap((node) => (node.kind === "attribute" ? (node.candidates[0]?.attribute.name ?? []) : []));
  return [...new Set(names)];
}
