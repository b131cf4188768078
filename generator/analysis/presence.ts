import type { Expression } from "../../express/schema/expressions.js";
import { includes, redeclarationsBelow } from "../../express/schema/type-relations.js";

/** Why a value is never `?`, if that is so. A required attribute can be, because a faulty file can lack it. */
export function whyPresent(node: Expression | undefined): string[] | undefined {
  if (node?.kind === "self") return ["SELF always exists"];
  if (node?.kind !== "attribute" || !isSelf(node.target)) return undefined;
  const [role, ...others] = node.candidates;
  if (role === undefined || others.length > 0 || !includes(role.entity, node.target.type)) return undefined;
  const isInverseSet = [role.attribute, ...redeclarationsBelow(role)].every(
    ({ kind, type }) => kind === "inverse" && type.kind === "aggregate",
  );
  return isInverseSet ? [`the inverse ${role.attribute.name} exists even when it is empty`] : undefined;
}

function isSelf(node: Expression): boolean {
  return node.kind === "group" ? isSelf(node.target) && includes(node.entity, node.target.type) : node.kind === "self";
}
