import { constantString } from "../../express/schema/constant-value.js";
import type { Algorithm, Attribute, Constant, NamedType, Schema } from "../../express/schema/declarations.js";
import { isNamed, type Type } from "../../express/schema/types.js";
import { descendants, nodesOf, withNested, type Node } from "../../express/schema/walk.js";

export type Need = NamedType | Attribute | Algorithm | Constant;

export function needsOfType(schema: Schema, type: Type): Need[] {
  if (isNamed(type)) return [type];
  if (type.kind === "union") return [...type.members];
  const sizes = type.kind === "aggregate" ? [type.lower, type.upper] : "width" in type ? [type.width] : [];
  const inner = type.kind === "aggregate" ? needsOfType(schema, type.element) : [];
  // Only what the bounds name: their own types would lead back here.
  return [...inner, ...descendants(sizes.flatMap((size) => size ?? [])).flatMap((node) => namedBy(schema, node))];
}

export function needsOfNodes(schema: Schema, nodes: readonly Node[]): Need[] {
  return nodes.flatMap((node) => [...("type" in node ? needsOfType(schema, node.type) : []), ...namedBy(schema, node)]);
}

export function needsOfAlgorithm(schema: Schema, algorithm: Algorithm): Need[] {
  const all = withNested(algorithm);
  const types = all.flatMap(({ parameters, locals, result }) => [
    ...[...parameters, ...locals].map(({ type }) => type),
    ...(result ? [result] : []),
  ]);
  return [
    ...algorithm.populations,
    ...types.flatMap((type) => needsOfType(schema, type)),
    ...needsOfNodes(schema, all.flatMap(nodesOf)),
  ];
}

function namedBy(schema: Schema, node: Node): readonly Need[] {
  switch (node.kind) {
    case "attribute":
      return node.candidates.flatMap(({ entity, attribute }) => [entity, attribute]);
    case "call":
      return [node.algorithm];
    case "constant":
      return [node.constant];
    case "builtin": {
      const looksEverywhere = node.name === "ROLESOF" || (node.name === "USEDIN" && !constantString(node.args[1]));
      return looksEverywhere ? schema.entities : [];
    }
    case "string":
    case "binary": {
      // An opaque record knows its entity and supertypes, but not the selects that hold it.
      const named = schema.qualified.get(constantString(node)?.toUpperCase() ?? "");
      return named === undefined || named.kind === "entity" ? [] : [named];
    }
    default:
      return [];
  }
}
