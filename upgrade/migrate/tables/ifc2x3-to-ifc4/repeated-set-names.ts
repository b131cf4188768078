import type { Entity } from "../../../../templates/index.js";
import { Instance } from "../../../../templates/model/instance.js";
import type { Store } from "../../../../templates/model/store.js";
import { StepSource } from "../../../../templates/step/source.js";
import { memoize } from "../memoize.js";

/** False if the file shows that each of an object's sets has another name. That spares building the sets of nearly all. */
export function mayRepeatSetName(object: Entity): boolean {
  if (!(object instanceof Instance) || object.$store === undefined) return true;
  return rowsWithRepeats(object.$store)?.has(object.$row) ?? true;
}

/** Gives nothing where the records do not tell: the model is edited or of another format, or a definition is faulty. */
const rowsWithRepeats = memoize(({ source, binding, rows, revision }: Store): ReadonlySet<number> | undefined => {
  if (!(source instanceof StepSource) || revision > 0) return undefined;
  const definition = binding.kind("IfcRelDefinesByProperties");
  const positionOf = (name: string): number => definition.layout.byName.get(name)?.position ?? -1;
  // Name is IfcRoot's, so a set has it in the same position.
  const [nameAt, objectsAt, setAt] = [
    positionOf("Name"),
    positionOf("RelatedObjects"),
    positionOf("RelatingPropertyDefinition"),
  ];
  const ownersByName = new Map<unknown, Set<number>>();
  const repeats = new Set<number>();
  for (const row of rows.withCodes([definition.code])) {
    const values = source.peek(row);
    const setRow = values?.[setAt];
    const set = typeof setRow === "number" ? source.peek(setRow) : undefined;
    if (set === undefined) return undefined;
    const owners = ownersByName.get(set[nameAt]) ?? new Set<number>();
    ownersByName.set(set[nameAt], owners);
    for (const object of (values?.[objectsAt] ?? []) as readonly number[])
      (owners.has(object) ? repeats : owners).add(object);
  }
  return repeats;
});
