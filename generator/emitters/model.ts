import { quoted, unionOf } from "../printing/text.js";
import type { Program } from "../program.js";
import { declareFunction } from "./declare-function.js";

/** model.ts: the runtime's functions with this schema's types. */
export function emitModel(program: Program): void {
  const { names, schema, subset } = program;
  const module = program.module("model");
  const binding = module.value("binding", names.ours("binding"));
  const model = names.ours("Model");
  const types = module.type("maps", names.ours("Types"));
  const inits = module.type("inits", names.ours("Inits"));
  const opaque = unionOf(subset.opaque.map((entity) => quoted(names.declared(entity))));
  const typeNames = subset.opaque.length === 0 ? [] : [`keyof ${inits} | ${module.helperType("Opaque")}<${opaque}>`];
  module.add({
    kind: "alias",
    isExported: true,
    name: model,
    type: `${module.renamedType("Model")}<${[module.type("maps", names.ours("Entities")), inits, ...typeNames].join(", ")}>`,
    docs: [`A set of ${schema.name} instances.`],
  });
  declareFunction(
    module,
    "createModel",
    {
      parameters: [{ name: "options?", type: module.helperType("ModelOptions") }],
      returnType: model,
      statements: `return ${module.helper("emptyModel")}(${binding}, options);`,
    },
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
  const bytes = module.helperType("Bytes");
  const declareWriter = (name: string, helper: string, returnType: string, doc: string): void => {
    const parameters = [
      { name: "model", type: model },
      { name: "options?", type: module.helperType("WriteOptions") },
    ];
    const statements = `return ${module.helper(helper)}(model, options);`;
    declareFunction(module, name, { parameters, returnType, statements }, { docs: [doc] });
  };
  declareWriter(
    "write",
    "writeModel",
    bytes,
    "The model as an ISO 10303-21 file. What was read and not edited is saved byte for byte.",
  );
  declareWriter(
    names.ours("writeChunks"),
    "writeModelChunks",
    `IterableIterator<${bytes}>`,
    "The bytes of `write` in pieces of at most 1 MiB, each made when it is asked for.",
  );
  declareFunction(
    module,
    names.ours("copy"),
    {
      parameters: [
        { name: "entity", type: "Copied" },
        { name: "target", type: model },
      ],
      returnType: "Copied",
      statements: `return ${module.helper("copyEntity")}(entity, target);`,
    },
    {
      typeParameters: [`Copied extends ${module.helperType("Entity")}`],
      docs: [
        "Brings an instance, with all that it refers to, into another model. What was brought before is used again.",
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
