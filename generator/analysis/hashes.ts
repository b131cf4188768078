import { createHash } from "node:crypto";
import type { Hashes } from "../../templates/descriptors.js";
import type { Program } from "../program.js";
import { normalised, normalisedAlgorithm } from "./normalised.js";

/** A fingerprint of each rule, function, derived attribute and constant, by which two schemas can be compared. */
export function hashesOf({ schema, names, subset }: Program): Hashes {
  const prefixes = new Set([
    schema.name.toUpperCase(),
    ...[...schema.qualified.keys()].map((name) => name.slice(0, name.indexOf("."))),
  ]);
  const table = (trees: (readonly [string, string])[]): Record<string, string> =>
    Object.fromEntries(
      trees.map(([name, tree]) => [name, createHash("sha256").update(tree).digest("hex").slice(0, 16)]),
    );
  const rules = [...schema.types, ...schema.entities, ...schema.rules].flatMap((owner) => {
    const body = "body" in owner ? normalisedAlgorithm(owner, prefixes) : "";
    return subset
      .rulesOf(owner)
      .map(
        ({ label, expression }) =>
          [`${names.declared(owner)}.${label}`, body + normalised([expression], prefixes)] as const,
      );
  });
  const derived = schema.entities.flatMap((entity) =>
    entity.attributes.flatMap(({ name, expression }) =>
      expression ? [[`${names.declared(entity)}.${name}`, normalised([expression], prefixes)] as const] : [],
    ),
  );
  return {
    rules: table(rules),
    functions: table(
      [...schema.functions, ...schema.procedures].map((each) => [
        names.declared(each),
        normalisedAlgorithm(each, prefixes),
      ]),
    ),
    derived: table(derived),
    constants: table(schema.constants.map((each) => [names.identifier(each), normalised([each.value], prefixes)])),
  };
}
