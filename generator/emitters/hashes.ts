import { createHash } from "node:crypto";
import { normalised, normalisedAlgorithm } from "../analysis/normalised.js";
import { objectLiteral, quoted } from "../printing/text.js";
import type { Program } from "../program.js";

/** hashes.ts: a fingerprint of each rule, function and derived attribute, by which two schemas can be compared. */
export function emitHashes(program: Program): void {
  const { schema, names } = program;
  const module = program.module("hashes");
  const prefixes = new Set([
    schema.name.toUpperCase(),
    ...[...schema.qualified.keys()].map((name) => name.slice(0, name.indexOf("."))),
  ]);
  const entry = (name: string, tree: string): string =>
    `${quoted(name)}: ${quoted(createHash("sha256").update(tree).digest("hex").slice(0, 16))}`;
  const rules = [...schema.types, ...schema.entities, ...schema.rules].flatMap((owner) => {
    const body = "body" in owner ? normalisedAlgorithm(owner, prefixes) : "";
    return owner.rules.map(({ label, expression }) =>
      entry(`${names.declared(owner)}.${label}`, body + normalised([expression], prefixes)),
    );
  });
  const functions = [...schema.functions, ...schema.procedures].map((each) =>
    entry(names.declared(each), normalisedAlgorithm(each, prefixes)),
  );
  const derived = schema.entities.flatMap((entity) =>
    entity.attributes.flatMap(({ name, expression }) =>
      expression ? [entry(`${names.declared(entity)}.${name}`, normalised([expression], prefixes))] : [],
    ),
  );
  const constants = schema.constants.map((each) => entry(names.identifier(each), normalised([each.value], prefixes)));
  const tables = Object.entries({ rules, functions, derived, constants }).map(
    ([name, entries]) => `${name}: ${objectLiteral(entries)}`,
  );
  module.addConstant("hashes", objectLiteral(tables), {
    type: module.helperType("Hashes"),
    docs: [
      "Hashes of syntax trees. Layout, remarks, the letter case of names and the schema's prefix do not change them.",
    ],
  });
}
