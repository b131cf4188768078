import { basename } from "node:path";
import { CODEGEN_MODULE, GENERATED_MARK } from "../../generator/output/runtime.js";
import { quotedProse } from "../../generator/printing/text.js";
import { nearestRelease } from "../../templates/ifc/schema-names.js";
import type { Binding } from "../../templates/model/binding.js";
import type { Facet, IdsDocument, Specification } from "../document.js";
import { callOf, helperOf } from "./calls.js";
import { recordShapeOf } from "./fields.js";
import type { Imports } from "./imports.js";
import { pascalCase, UniqueNames } from "./names.js";
import { recordInterface } from "./record-type.js";
import { BINDINGS, dataMembers, docLines, indented } from "./source-text.js";

/** TypeScript keeps this name for itself in CommonJS output. */
const RESERVED = ["Object"];

/** The text of an IDS's module. The document must have passed the audit against `binding`. */
export function emitModule(document: IdsDocument, binding: Binding, imports: Imports): string {
  const unique = new UniqueNames(RESERVED);
  const exported = new Map(document.specifications.map((each) => [unique.take(pascalCase(each.name)), each]));
  // An imported name gives way to a specification's.
  const local = (type: string): string => (exported.has(type) ? `$${type}` : type);
  const types = ["Specification", "SpecificationResult"].map((type) =>
    local(type) === type ? `type ${type}` : `type ${type} as ${local(type)}`,
  );
  const helpers = new Set(["checkSpecifications", "defineSpecification"]);
  for (const facet of document.specifications.flatMap(facetsOf)) helpers.add(helperOf(facet));

  const origin = `${quotedProse(basename(document.file))} for ${binding.catalog.schema.name}`;
  const blocks = [
    [`${GENERATED_MARK} from ${origin}. Targets ${CODEGEN_MODULE}. Do not edit.`],
    [
      `import { ${[...types, ...[...helpers].sort()].join(", ")} } from ${quotedProse(imports.runtime)};`,
      `import type * as ${BINDINGS} from ${quotedProse(imports.bindings)};`,
    ],
    ...[...exported].flatMap(([name, each]) => specificationBlocks(name, each, binding, local("Specification"))),
    [
      ...docLines(`Checks a model against each specification of ${quotedProse(document.info.title)}.`),
      `export function check(model: ${BINDINGS}.Model): ${local("SpecificationResult")}[] {`,
      `  return checkSpecifications(model, [${[...exported.keys()].join(", ")}]);`,
      "}",
    ],
  ];
  return blocks.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function specificationBlocks(name: string, specification: Specification, binding: Binding, type: string): string[][] {
  const { identifier, description, instructions, cardinality, applicability, requirements } = specification;
  const shape = recordShapeOf(facetsOf(specification), binding);
  const paths = new Map(shape.fields.map(({ facet, path }) => [facet, path]));
  const list = (key: string, facets: readonly Facet[]): string[] => [
    `${key}: [`,
    ...indented(facets.map((each) => `${callOf(each, paths.get(each))},`)),
    "],",
  ];
  const release = nearestRelease(binding.catalog.schema.name);
  const heading = dataMembers({
    name: specification.name,
    identifier,
    description,
    instructions,
    cardinality,
    release,
  });
  return [
    [
      ...docLines(`The record of an instance that passes \`${name}\`. Measures are in SI.`),
      ...recordInterface(`${name}Values`, shape),
    ],
    [
      ...docLines(specification.name, description, instructions),
      `export const ${name}: ${type}<${name}Values, ${BINDINGS}.Model> = defineSpecification({`,
      ...indented(heading.map((member) => `${member},`)),
      ...indented([...list("applicability", applicability), ...list("requirements", requirements)]),
      "});",
    ],
  ];
}

function facetsOf({ applicability, requirements }: Specification): Facet[] {
  return [...applicability, ...requirements];
}
