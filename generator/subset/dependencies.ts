import type { Algorithm } from "../../express/schema/declarations.js";
import { baseOf, leavesOf, shapeOf, type Type } from "../../express/schema/types.js";
import { descendants, nodesOf, withNested, type Node } from "../../express/schema/walk.js";
import { calleesIn } from "../analysis/call-graph.js";
import type { Redeclarations } from "../typing/redeclarations.js";
import type { Unit, UnitSource } from "./units.js";

/** The nodes that a unit spells out, and the types that it declares. */
interface Contents {
  readonly nodes: readonly Node[];
  readonly types: readonly Type[];
}

/** The functions, constants and derived attributes that a unit can evaluate directly. */
export function dependenciesOf(unit: Unit, redeclarations: Redeclarations): Set<UnitSource> {
  const { nodes, types } = contentsOf(unit);
  const evaluated = new Set(nodes);
  const met = new Set<Type>();
  // Code that handles an ARRAY evaluates its bounds, wherever they were declared.
  const meet = (type: Type): void => {
    if (met.has(type)) return;
    met.add(type);
    if (shapeOf(type) === "select") leavesOf(type).forEach(meet);
    const base = baseOf(type);
    if (base.kind !== "aggregate") return;
    meet(base.element);
    if (base.collection !== "array") return;
    for (const node of descendants([base.lower, base.upper].flatMap((bound) => bound ?? []))) evaluated.add(node);
  };
  types.forEach(meet);
  for (const node of evaluated) typesOf(node).forEach(meet);
  const all = [...evaluated];
  const constants = all.flatMap((node) => (node.kind === "constant" ? [node.constant] : []));
  return new Set([...calleesIn(all, redeclarations), ...constants]);
}

function typesOf(node: Node): readonly Type[] {
  const own = "type" in node ? [node.type] : [];
  if (node.kind === "attribute") return [...own, ...node.candidates.map(({ attribute }) => attribute.type)];
  return node.kind === "construct" ? [...own, ...node.attributes.map(({ type }) => type)] : own;
}

function contentsOf(unit: Unit): Contents {
  switch (unit.kind) {
    case "function":
      return contentsOfAlgorithm(unit.source);
    case "constant":
      return { nodes: descendants([unit.source.value]), types: [unit.source.type] };
    case "derived":
    case "bounds":
      return { nodes: descendants([unit.expression]), types: [unit.source.type] };
    case "rule":
      return "body" in unit.owner
        ? contentsOfAlgorithm({ ...unit.owner, rules: [unit.source] })
        : { nodes: descendants([unit.source.expression]), types: [] };
  }
}

function contentsOfAlgorithm(algorithm: Algorithm): Contents {
  const all = withNested(algorithm);
  const variables = all.flatMap(({ parameters, locals }) => [...parameters, ...locals]);
  return {
    nodes: all.flatMap(nodesOf),
    types: [...variables.map(({ type }) => type), ...all.flatMap(({ result }) => result ?? [])],
  };
}
