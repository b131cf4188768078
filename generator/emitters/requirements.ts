import type { Requirements } from "../../templates/validate/rule-set.js";
import { literal } from "../printing/literal.js";
import type { Program } from "../program.js";
import type { Requirement } from "../sentences/requirements.js";
import type { Subset } from "../subset/subset.js";

/** requirements.ts, which is apart from the rules so that only `validate` brings it into a bundle. */
export function emitRequirements(program: Program, requirements: Requirements): void {
  const module = program.module("requirements");
  module.addConstant("requirements", literal(requirements), {
    type: module.helperType("Requirements"),
    docs: ["What each rule demands, by the kind and the name that its findings have."],
  });
}

/** The sentences of the rules that a binding keeps. `all` is of the whole schema, so that `--only` changes no wording. */
export function requirementTable({ names, subset }: Program, all: readonly Requirement[]): Requirements {
  const table = (kind: Requirement["kind"]): Record<string, string> =>
    Object.fromEntries(
      all
        .filter((each) => each.kind === kind && isKept(subset, each))
        .map(({ owner, label, sentence }) => [`${names.declared(owner)}.${label}`, sentence]),
    );
  return { where: table("where"), global: table("global"), unique: table("unique"), inverse: table("inverse") };
}

function isKept(subset: Subset, { kind, owner, label }: Requirement): boolean {
  if (kind === "where" || kind === "global") return subset.rulesOf(owner).some((rule) => rule.label === label);
  if (owner.kind !== "entity" || !subset.has(owner)) return false;
  return kind === "unique"
    ? owner.unique.some((rule) => rule.label === label && !subset.isOmitted(rule))
    : owner.attributes.some((attribute) => attribute.name === label && subset.has(attribute));
}
