import { ts } from "ts-morph";
import type { Change, ChangeDetail } from "../diff/change.js";
import { isGone } from "./change-index.js";
import { alternativesOf, goneAt, spanOf, type Scan, type Site } from "./site.js";
import type { Use } from "./use.js";

/** A use of an attribute, on a value that is of one of `entities`. */
export function attributeSites(
  scan: Scan,
  node: ts.Node,
  entities: readonly string[],
  property: string,
  use: Use,
): Site[] {
  const found = entities.map((entity) => scan.changes.attribute(entity, property));
  const changes = found.filter((change) => change !== undefined);
  const gone = changes.find((change) => change.change === "removed") ?? changes.find(isGone);
  if (gone !== undefined) {
    const site = goneAt(node, gone);
    const isCertain = found.every((change) => change && goneAt(node, change).replacement === site.replacement);
    return [isCertain ? site : { ...site, replacement: undefined }];
  }
  const misread = changes.find((change) => readBreakers(change, use).length > 0);
  if (misread === undefined) return writeSites(scan, node, entities, property, use);
  // Where the code goes straight on into a value of another type, the compiler knows whether it still can.
  const isRetyped = readBreakers(misread, use).every(({ aspect }) => aspect === "type");
  const ifFails = isRetyped ? use.sequel : undefined;
  return [
    ifFails ? { node, change: misread, severity: "error", ifFails } : { node, change: misread, severity: "warning" },
  ];
}

function readBreakers({ details = [] }: Change, { read }: Use): ChangeDetail[] {
  if (read === undefined) return [];
  return details.filter(({ aspect, breaks }) => breaks.read && (aspect !== "optional" || read === "plain"));
}

function writeSites(
  { changes, checker }: Scan,
  node: ts.Node,
  entities: readonly string[],
  property: string,
  { write }: Use,
): Site[] {
  if (write === undefined) return [];
  const values = alternativesOf(checker, checker.getTypeAtLocation(write.value));
  const mayBeFraction = values.some((type) =>
    type.isNumberLiteral()
      ? !Number.isInteger(type.value)
      : (type.flags & (ts.TypeFlags.Number | ts.TypeFlags.Any)) !== 0,
  );
  const isUntyped = values.some(({ flags }) => flags & ts.TypeFlags.Any);
  return entities
    .flatMap((entity): Site[] => {
      const toInteger = mayBeFraction ? changes.lossOfFractions(entity, property) : undefined;
      if (toInteger !== undefined) return [{ node, change: toInteger, severity: "warning" }];
      const change = changes.attribute(entity, property);
      if (!change?.breaks.write) return [];
      // Whether a value suits the new type is the compiler's to say, if it knows the value.
      return [
        isUntyped
          ? { node, change, severity: "warning" }
          : { node, change, severity: "error", ifFails: spanOf(write.within) },
      ];
    })
    .slice(0, 1);
}
