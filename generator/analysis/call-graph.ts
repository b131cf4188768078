import type { Algorithm, Attribute, Schema } from "../../express/schema/declarations.js";
import { descendants, nodesOf, withNested, type Node } from "../../express/schema/walk.js";
import type { Redeclarations } from "../typing/redeclarations.js";

/** A function, a procedure or a derived attribute. */
export type Callable = Algorithm | Attribute;

/** What the nodes call, and the derived attributes that they can read. */
export function calleesIn(nodes: readonly Node[], redeclarations: Redeclarations): Set<Callable> {
  return new Set(
    nodes.flatMap((node): readonly Callable[] => {
      if (node.kind === "call") return [node.algorithm];
      return node.kind === "attribute" ? node.candidates.flatMap((role) => redeclarations.derivationsOf(role)) : [];
    }),
  );
}

/** Those that can come to need their own result, through calls or derived attributes. */
export function findRecursion(schema: Schema, redeclarations: Redeclarations): Set<Callable> {
  const graph = new Map<Callable, Set<Callable>>();
  for (const algorithm of [...schema.functions, ...schema.procedures, ...schema.rules].flatMap(withNested)) {
    graph.set(algorithm, calleesIn(nodesOf(algorithm), redeclarations));
  }
  for (const attribute of schema.entities.flatMap(({ attributes }) => attributes)) {
    if (attribute.expression !== undefined)
      graph.set(attribute, calleesIn(descendants([attribute.expression]), redeclarations));
  }
  const reachesItself = (start: Callable): boolean => {
    const reached = new Set(graph.get(start));
    for (const each of reached) graph.get(each)?.forEach((callee) => reached.add(callee));
    return reached.has(start);
  };
  return new Set([...graph.keys()].filter(reachesItself));
}
