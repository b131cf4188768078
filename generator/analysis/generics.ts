import type { Schema } from "../../express/index.js";
import { descendants, nodesOf, withNested } from "../../express/schema/walk.js";

/** Whether some TYPEOF looks at a GENERIC value. Only then must such values carry the names of their types. */
export function inspectsGenerics({ functions, procedures, rules, entities }: Schema): boolean {
  const inAlgorithms = [...functions, ...procedures, ...rules].flatMap(withNested).flatMap(nodesOf);
  const inEntities = entities.flatMap((entity) =>
    [...entity.rules, ...entity.attributes].flatMap(({ expression }) => expression ?? []),
  );
  return [...inAlgorithms, ...descendants(inEntities)].some(
    (node) =>
      node.kind === "builtin" &&
      node.name === "TYPEOF" &&
      node.args.some(({ type }) => type.kind === "generic" && !type.entityOnly),
  );
}
