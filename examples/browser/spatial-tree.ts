import { isA, type Entities, type Model } from "ifc-bindgen/any";

type ObjectDefinition = Entities["IfcObjectDefinition"];

export interface TreeNode {
  readonly id: number;
  readonly type: string;
  readonly name: string | undefined;
  /** The index of the node above, which comes earlier in the list. */
  readonly parent: number | undefined;
  /** It is in the tree already, so its parts are not listed again. */
  readonly repeated: boolean;
}

/** The nodes level by level. A flat list takes no recursion, and `postMessage` copies it however deep the tree is. */
export function spatialTree(model: Model): TreeNode[] {
  const nodes: TreeNode[] = [];
  const seen = new Set<ObjectDefinition>();
  // The spatial elements are roots only where a faulty file does not connect them to its project.
  for (const root of [...model.all("IfcProject"), ...model.all("IfcSpatialStructureElement")]) {
    if (seen.has(root)) continue;
    const queue: [ObjectDefinition, number | undefined][] = [[root, undefined]];
    for (const [object, parent] of queue) {
      const repeated = seen.has(object);
      seen.add(object);
      if (!repeated) for (const part of partsOf(object)) queue.push([part, nodes.length]);
      nodes.push({ id: object.$id, type: object.$type, name: object.Name, parent, repeated });
    }
  }
  return nodes;
}

function* partsOf(object: ObjectDefinition): Iterable<ObjectDefinition> {
  // In a faulty file even a required attribute can be undefined.
  for (const relation of object.IsDecomposedBy) yield* relation.RelatedObjects ?? [];
  if (!isA(object, "IfcSpatialStructureElement") && !isA(object, "IfcSpatialElement")) return;
  for (const relation of object.ContainsElements) yield* relation.RelatedElements ?? [];
}
