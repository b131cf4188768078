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
}

/** The runtime's functions with this schema's types. */
export function declareFunctions({ names }: Program, module: Module, identifiers: Identifiers): void {
  const { binding, library, sets, setName, owner, property } = identifiers;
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
  declare(
    "propertySet",
    subject,
    `${sets}[Name] | undefined`,
    `return ${library}.read(entity, name);`,
    "One set of an entity, over that of its type object. A property that is absent or of another type is `undefined`.",
  );
  declare(
    "propertySets",
    { entity: owner },
    `Record<string, ${module.helperType("PropertyValues")}>`,
    `return ${module.helper("readAllSets")}(${binding}, entity);`,
    "All sets of an entity, over those of its type object: custom ones too, with the values as the file has them.",
  );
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
    { ...subject, values: `${module.helperType("PaddedChanges")}<${sets}[Name]>` },
    "void",
    `${library}.write(entity, name, values);`,
    "Sets properties of this entity alone, and removes those given as `undefined`. If it throws, nothing has changed.",
  );
  declare(
    "applicableSets",
    { entityName: "string", "predefinedType?": "string" },
    "string[]",
    `return ${library}.applicableTo(entityName, predefinedType);`,
    "The names of the sets that apply to an entity. Given a predefined type, those for other ones are left out.",
  );
}
