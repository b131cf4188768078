import type { Algorithm, Attribute, Constant, NamedType, WhereRule } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { computedBoundsOf } from "../analysis/computed-bounds.js";
import type { Subset } from "./subset.js";

/** What a unit is compiled from. An attribute stands for its formula, or else for its computed bounds. */
export type UnitSource = Algorithm | Attribute | Constant | WhereRule;

/** A part of a schema that becomes one function, and that compiles or fails as a whole. */
export type Unit = { readonly name: string } & (
  | { readonly kind: "function"; readonly source: Algorithm }
  | { readonly kind: "constant"; readonly source: Constant }
  | { readonly kind: "derived" | "bounds"; readonly source: Attribute; readonly expression: Expression }
  | { readonly kind: "rule"; readonly source: WhereRule; readonly owner: NamedType | Algorithm }
);

export function unitsOf(subset: Subset): Unit[] {
  const { constants, functions, procedures, types, entities, rules } = subset.schema;
  return [
    ...constants.map((source): Unit => ({ kind: "constant", name: source.name, source })),
    ...[...functions, ...procedures].map((source): Unit => ({ kind: "function", name: source.name, source })),
    ...entities.flatMap(({ attributes }) => attributes.filter((each) => subset.has(each)).flatMap(unitOfAttribute)),
    ...[...types, ...entities, ...rules].flatMap((owner) =>
      subset
        .rulesOf(owner)
        .map((source): Unit => ({ kind: "rule", name: `${owner.name}.${source.label}`, source, owner })),
    ),
  ];
}

function unitOfAttribute(source: Attribute): Unit[] {
  const expression = source.expression ?? computedBoundsOf(source);
  if (expression === undefined) return [];
  const kind = source.kind === "derived" ? "derived" : "bounds";
  return [{ kind, name: `${source.owner.name}.${source.name}`, source, expression }];
}
