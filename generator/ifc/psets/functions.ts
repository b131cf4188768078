import { declareFunction } from "../../emitters/declare-function.js";
import type { Module } from "../../printing/module.js";
import type { Program } from "../../program.js";

/** What the functions' signatures and bodies name. */
export interface Identifiers {
  readonly binding: string;
  readonly library: string;
  readonly sets: string;
  readonly setName: string;
  readonly owner: string;
  readonly property: string;
  readonly value: string;
}

/** The runtime's functions with this schema's types. */
export function declareFunctions({ names }: Program, module: Module, identifiers: Identifiers): void {
  const { binding, library, sets, setName, owner, property, value } = identifiers;
  const declare = (
    name: string,
    parameters: Record<string, string>,
    returnType: string,
    body: string,
    doc: string,
  ): void => {
    const isGeneric = Object.values(parameters).includes("Name");
    declareFunction(
      module,
      names.ours(name),
      { parameters: Object.entries(parameters).map(([name, type]) => ({ name, type })), returnType, statements: body },
      { docs: [doc], typeParameters: isGeneric ? ["Type extends string", `Name extends ${setName}<Type>`] : [] },
    );
  };
  const subject = { entity: `${owner} & ${module.helperType("Entity")}<Type>`, name: "Name" };
  const options = { "options?": module.helperType("PropertyOptions") };
  declare(
    "propertySet",
    { ...subject, ...options },
    `${sets}[Name] | undefined`,
    `return ${library}.read(entity, name, options);`,
    "One set of an entity, over that of its type object. A property that is absent or of another type is `undefined`.",
  );
  // The overload without options lets `walls.map(propertySets)` compile, which passes an index in their place.
  const allSets = (parameters: string): string =>
    `export function ${names.ours("propertySets")}(entity: ${owner}${parameters}): Record<string, ${module.helperType("PropertyValues")}>`;
  module.add(`
/** All sets of an entity, over those of its type object: custom ones too, with the values as the file has them. */
${allSets("")};
/** The same, with measures in SI if the options say so. */
${allSets(`, options?: ${options["options?"]}`)};
${allSets(`, options?: ${options["options?"]}`)} {
  return ${module.helper("readAllSets")}(${binding}, entity, options);
}`);
  declare(
    "findProperty",
    { entity: owner, set: "string", name: "string" },
    `${property} | undefined`,
    `return ${module.helper("findMember")}(${binding}, entity, set, name) as ${property} | undefined;`,
    "The instance behind a value of `propertySets`, for its measure type, unit and description. Others may share it.",
  );
  declare(
    "findProperties",
    { entity: owner, set: "string", name: "string", "...members": "string[]" },
    `(${property})[]`,
    `return ${module.helper("findMembers")}(${binding}, entity, set, [name, ...members]) as (${property})[];`,
    "Every property or quantity of a name, in reading order: the last one counts. Further names lead into complex ones.",
  );
  declare(
    "setProperties",
    // Not a union with PropertyChanges: an editor shows no documentation for a key of a union.
    { ...subject, values: `${module.helperType("PaddedChanges")}<${sets}[Name]>`, ...options },
    "void",
    `${library}.write(entity, name, values, options);`,
    "Sets properties of this entity alone, and removes those given as `undefined`. If it throws, nothing has changed.",
  );
  declare(
    "setCustomProperties",
    { entity: owner, name: "string", values: `${module.helperType("CustomChanges")}<${value}>`, ...options },
    "void",
    `${library}.writeCustom(entity, name, values, options);`,
    "As `setProperties`, for a set that has no template. A plain value keeps the type that its property has.",
  );
  declare(
    "applicableSets",
    { entityName: "string", "predefinedType?": "string" },
    "string[]",
    `return ${library}.applicableTo(entityName, predefinedType);`,
    "The names of the sets that apply to an entity. Given a predefined type, those for other ones are left out.",
  );
}
