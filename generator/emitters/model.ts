import { StructureKind } from "ts-morph";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** model.ts: the runtime's functions with this schema's types. */
export function emitModel(program: Program): void {
  const { names, schema } = program;
  const module = program.module("model");
  const binding = module.value("binding", names.ours("binding"));
  const model = names.ours("Model");
  const types = module.type("maps", names.ours("Types"));
  const maps = `${module.type("maps", names.ours("Entities"))}, ${module.type("inits", names.ours("Inits"))}`;
  module.add({
    kind: StructureKind.TypeAlias,
    isExported: true,
    name: model,
    type: `${module.renamedType("Model")}<${maps}>`,
    docs: [`A set of ${schema.name} instances.`],
  });
  declareFunction(
    module,
    "createModel",
    { parameters: [], returnType: model, statements: `return ${module.helper("emptyModel")}(${binding});` },
    { docs: ["An empty model."] },
  );
  declareFunction(
    module,
    "read",
    {
      parameters: [
        { name: "input", type: "Uint8Array | ArrayBuffer | string" },
        { name: "options?", type: module.helperType("ReadOptions") },
      ],
      returnType: model,
      statements: `return ${module.helper("readModel")}(${binding}, input, options);`,
    },
    {
      docs: [
        "Reads an ISO 10303-21 file. Faults in it are listed in `model.problems`; one that cannot be read at all is a `ReadError`.",
      ],
    },
  );
  declareFunction(
    module,
    "isA",
    {
      parameters: [
        { name: "value", type: "unknown" },
        { name: "name", type: "Name" },
      ],
      returnType: `value is ${types}[Name]`,
      statements: `return ${module.helper("isOfType")}(${binding}, value, name);`,
    },
    {
      typeParameters: [`Name extends keyof ${types}`],
      docs: ["Whether a value is of the entity or a subtype, a member of the select, or tagged with the type."],
    },
  );
}
