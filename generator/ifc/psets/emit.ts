import { ownersOf, type SetTemplate } from "../../../templates/ifc/psets/templates.js";
import type { Catalog } from "../../../templates/schema/catalog.js";
import { compileWhereRule } from "../../compiler/members.js";
import { declareFunction } from "../../emitters/declare-function.js";
import { docComment } from "../../printing/comments.js";
import { literal } from "../../printing/literal.js";
import { RUNTIME, type Module } from "../../printing/module.js";
import { commentText, objectLiteral, unionOf } from "../../printing/text.js";
import type { Program } from "../../program.js";
import { declareFunctions } from "./functions.js";
import type { Library } from "./libraries.js";
import { readTemplates } from "./set-templates.js";
import { SetTypes, type CommentOn } from "./set-types.js";
import { Vocabulary } from "./vocabulary.js";

const RUNTIME_TYPES = [
  ...["Applicability", "BoundedValue", "PropertyChanges", "PropertyOptions", "PropertyTemplate"],
  ...["PropertyValue", "PropertyValues", "SetTemplate", "TableValue"],
];

/** psets.ts, an entry point: the libraries' sets as types and as data, and the functions that read and write them. */
export function emitPropertySets(
  program: Program,
  catalog: Catalog,
  libraries: readonly Library[],
  withProse: boolean,
): void {
  const { names, reporter } = program;
  const module = program.module("psets");
  const vocabulary = new Vocabulary(catalog);
  const { sets: all, descriptions } = readTemplates(libraries, vocabulary, reporter);
  const sets = new Map([...all].filter(([, template]) => isWanted(template, catalog)));
  const commentOn: CommentOn = (template, note = "") => {
    const text = withProse ? descriptions.get(template)?.trim() : undefined;
    return commentText(docComment(text ? { text, deprecation: undefined } : undefined, note));
  };
  const types = new SetTypes(program, catalog, module, commentOn);
  const identifiers = {
    binding: module.value("binding", names.ours("binding")),
    library: names.ours("library"),
    sets: names.ours("PropertySets"),
    setName: names.ours("PropertySetName"),
    owner: names.ours("PropertyOwner"),
    value: types.named("IfcValue"),
    property: unionOf(["IfcProperty", "IfcPhysicalQuantity"].map((name) => types.named(name))),
  };
  const applicable = names.ours("ApplicableSets");
  module.reexport(RUNTIME, { names: RUNTIME_TYPES.map((name) => names.reexported(name)), isTypeOnly: true });
  module.add(
    `\n/** What can have property sets. */
export type ${identifiers.owner} = ${unionOf(ownersOf(catalog).map((name) => types.named(name)))};`,
    `\n/** The names of the sets that apply to an entity, by its \`$type\`. For a union, those that apply to every member. */
export type ${identifiers.setName}<Type extends string> = ${module.helperType("CommonTo")}<Type, ${applicable}> & keyof ${identifiers.sets};`,
    `\n/** Each set's values, by its name. */\nexport interface ${identifiers.sets} ${types.values(sets)}`,
    `\ninterface ${applicable} ${types.applicable(sets, applicable)}`,
  );
  const templates = names.ours("templates");
  module.addConstant(templates, literal(Object.fromEntries(sets)), {
    type: `Readonly<Record<string, ${module.helperType("SetTemplate")}>>`,
    docs: ["What each set applies to, and its properties' kinds and types, by its name."],
  });
  const rules = measureRules(program, module, vocabulary);
  const library = `${module.helper("TemplateLibrary")}<${identifiers.sets}>`;
  module.addConstant(
    identifiers.library,
    `/* @__PURE__ */ new ${library}(${identifiers.binding}, ${templates}, ${rules})`,
    {
      isExported: false,
    },
  );
  declareFunctions(program, module, identifiers);
}

/** `--only` leaves out the sets of the entities that it leaves out. */
export function isWanted({ applicableTo }: SetTemplate, catalog: Catalog): boolean {
  return catalog.schema.opaque === undefined || applicableTo.some(({ entity }) => !catalog.entity(entity).opaque);
}

/** Compiled again here, because importing rules.ts would load every rule for the sake of a dozen. */
function measureRules(program: Program, module: Module, { catalog, measures }: Vocabulary): string {
  const { names, schema, subset } = program;
  const used = new Set([...measures].flatMap((measure) => catalog.valueType(measure).names));
  return objectLiteral(
    schema.types.flatMap((type) => {
      const entries = (used.has(names.declared(type)) ? subset.rulesOf(type) : []).map((rule) => {
        const compiled = compileWhereRule(program, module, type, rule);
        declareFunction(module, names.identifier(rule), compiled, { isExported: false });
        return `${rule.label}: ${names.identifier(rule)}`;
      });
      return entries.length === 0 ? [] : [`${names.declared(type)}: { ${entries.join(", ")} }`];
    }),
  );
}
