import type { FunctionDeclarationOverloadStructure, OptionalKind } from "ts-morph";
import type { Catalog } from "../../../templates/schema/catalog.js";
import { RUNTIME } from "../../printing/module.js";
import { unionOf } from "../../printing/text.js";
import type { Program } from "../../program.js";
import { PublicTypes } from "../../typing/public-types.js";
import { ELEMENT_FUNCTIONS, MATERIAL_PARTS, type ElementFunction } from "./functions.js";

/** elements.ts, an entry point: the runtime's element functions with a release's types, as far as `--only` allows. */
export function emitElements(program: Program, catalog: Catalog): void {
  const kept = ELEMENT_FUNCTIONS.filter(({ needs }) => needs.every((name) => !catalog.entities.get(name)?.opaque));
  if (kept.length === 0) return;
  const { names } = program;
  const module = program.module("elements");
  const types = new PublicTypes(catalog, names, module);
  const has = (name: string): boolean => catalog.entities.has(name) || catalog.types.has(name);
  const spatial = has("IfcSpatialElement") ? "IfcSpatialElement" : "IfcSpatialStructureElement";
  const imported = (type: string): string =>
    type.replace(/\b(Ifc\w+|Model|Entities|Types|PlacementMatrix)\b/g, (name) => {
      if (name.startsWith("Ifc")) return types.of(name === "IfcSpatialElement" ? spatial : name);
      if (name === "PlacementMatrix") return module.helperType(name);
      return module.type(name === "Model" ? "model" : "maps", name);
    });
  const isUsed = (type: string): boolean =>
    kept.some(({ parameters, returns }) => [...Object.values(parameters), returns].some((each) => each.includes(type)));
  const alias = (name: string, doc: string, typeOf: (general: string) => string): void => {
    if (!isUsed(name)) return;
    module.add({
      kind: "alias",
      isExported: true,
      name,
      docs: [doc],
      type: imported(typeOf(module.renamedType(name))),
    });
  };

  if (isUsed("PlacementMatrix")) module.reexport(RUNTIME, { names: ["PlacementMatrix"], isTypeOnly: true });
  alias(
    "MaterialShare",
    "One of the materials that an object is made of.",
    (general) => `${general}<IfcMaterial, ${unionOf(MATERIAL_PARTS.filter(has))}>`,
  );
  const reference = has("IfcClassificationSelect") ? "IfcClassificationSelect" : "IfcClassificationNotationSelect";
  alias(
    "ClassificationEntry",
    "An object's place in one classification system.",
    (general) => `${general}<${reference}, IfcClassification>`,
  );
  alias("MeasureName", "The measure types that have a unit.", (general) => `Extract<${general}, keyof Types>`);

  for (const each of kept) {
    const { name, doc, helper } = each;
    const parameters = parametersOf(each.parameters, imported);
    const returnType = imported(each.returns);
    const call = `${module.helper(helper)}(${Object.keys(each.parameters).join(", ").replaceAll("?", "")})`;
    const cast = /Ifc|MaterialShare|ClassificationEntry/.test(each.returns) ? ` as ${returnType}` : "";
    const statements = returnType === "void" ? `${call};` : `return ${call}${cast};`;
    const heading = name === "containerOf" ? { overloads: containerOverloads(doc, imported) } : { docs: [doc] };
    module.add({ kind: "function", isExported: true, name, parameters, returnType, statements, ...heading });
  }
}

type Importer = (type: string) => string;

function parametersOf(parameters: ElementFunction["parameters"], imported: Importer): { name: string; type: string }[] {
  return Object.entries(parameters).map(([name, type]) => ({ name, type: imported(type) }));
}

/** One signature with an optional name would promise a `Name` where the caller's variable holds `undefined`. */
function containerOverloads(doc: string, imported: Importer): OptionalKind<FunctionDeclarationOverloadStructure>[] {
  const object = "IfcObjectDefinition";
  return [
    {
      docs: [doc],
      parameters: parametersOf({ object }, imported),
      returnType: imported("IfcSpatialElement | undefined"),
    },
    {
      docs: ["The nearest ancestor that is of this entity or a subtype."],
      typeParameters: [imported("Name extends keyof Entities")],
      parameters: parametersOf({ object, name: "Name" }, imported),
      returnType: imported("Entities[Name] | undefined"),
    },
  ];
}
