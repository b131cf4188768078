import type { SchemaDescriptor } from "../../../templates/descriptors.js";
import { bind } from "../../../templates/model/binding.js";
import { readModel } from "../../../templates/step/read.js";
import type { Entity } from "../../../templates/values.js";
import { tidyName } from "../docs/page.js";
import type { Library } from "../psets/libraries.js";
import { attributes, librarySchema, type SetRecord } from "../psets/library-schema.js";
import type { Names } from "./languages.js";

export interface SetNames {
  readonly names: Names;
  readonly properties: ReadonlyMap<string, Names>;
}

interface Association extends Entity {
  readonly RelatedObjects: readonly Entity[] | undefined;
  readonly RelatingLibrary: (Entity & Partial<Record<"Identification" | "Name" | "Language", string>>) | undefined;
}

const NAME_ENTITIES: SchemaDescriptor["entities"] = {
  IfcRelAssociatesLibrary: {
    attributes: attributes({
      ...{ _GlobalId: "STRING", _OwnerHistory: "GENERIC", _Name: "STRING", _Description: "STRING" },
      RelatedObjects: { kind: "SET", of: "GENERIC" },
      RelatingLibrary: "IfcLibraryReference",
    }),
  },
  IfcLibraryReference: {
    attributes: attributes({
      ...{ _Location: "STRING", Identification: "STRING", Name: "STRING", _Description: "STRING" },
      ...{ Language: "STRING", _ReferencedLibrary: "GENERIC" },
    }),
  },
};

/** The names that a library's IfcLibraryReference records give its sets and their properties, by the sets' own names. */
export function readLibraryNames({ source }: Library, target: SchemaDescriptor): Map<string, SetNames> {
  const templates = librarySchema(target);
  const schema = { ...templates, entities: { ...templates.entities, ...NAME_ENTITIES } };
  const model = readModel<{ IfcPropertySetTemplate: SetRecord; IfcRelAssociatesLibrary: Association }, object>(
    bind({ schema, derivations: () => ({}) }),
    source.text,
    { ignoreSchema: true },
  );
  const byId = new Map<number, Map<string, string>>();
  for (const { RelatedObjects: named = [], RelatingLibrary: reference } of model.all("IfcRelAssociatesLibrary")) {
    const [language, name] = [tidyName(reference?.Language), tidyName(reference?.Name)];
    // One with an Identification names an item of the property's enumeration.
    if (language === undefined || name === undefined || reference?.Identification) continue;
    for (const { $id } of named) {
      const names = byId.get($id) ?? new Map<string, string>();
      if (!names.has(language)) byId.set($id, names.set(language, name));
    }
  }
  const namesOf = ({ $id }: Entity): Names => byId.get($id) ?? new Map();
  return new Map(
    model.all("IfcPropertySetTemplate").map((set) => {
      const properties = new Map(set.HasPropertyTemplates?.map((each) => [each.Name ?? "", namesOf(each)]));
      return [set.Name ?? "", { names: namesOf(set), properties }];
    }),
  );
}
