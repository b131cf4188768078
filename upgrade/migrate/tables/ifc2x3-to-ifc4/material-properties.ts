import { schema } from "../../../../generated/ifc2x3/index.js";
import { attributesOf, type Tagged } from "../../../../templates/index.js";
import type { Draft } from "../../mappings.js";
import { takeAsProperties } from "../../properties.js";
import { mergeInto } from "../moves.js";
import type { Old, Rows } from "./rows.js";

/** By the entity that declares an attribute: the standard set of IFC4 that has a property of its name. */
const SETS = new Map([
  ["IfcFuelProperties", "Pset_MaterialFuel"],
  ["IfcGeneralMaterialProperties", "Pset_MaterialCommon"],
  ["IfcHygroscopicMaterialProperties", "Pset_MaterialHygroscopic"],
  ["IfcMechanicalConcreteMaterialProperties", "Pset_MaterialConcrete"],
  ["IfcMechanicalMaterialProperties", "Pset_MaterialMechanical"],
  ["IfcMechanicalSteelMaterialProperties", "Pset_MaterialSteel"],
  ["IfcOpticalMaterialProperties", "Pset_MaterialOptical"],
  ["IfcProductsOfCombustionProperties", "Pset_MaterialCombustion"],
  ["IfcThermalMaterialProperties", "Pset_MaterialThermal"],
  ["IfcWaterProperties", "Pset_MaterialWater"],
]);

export const materialProperties: Rows = {
  IfcMaterialProperties: { to: "IfcMaterialProperties", convert: attributesAsSets },
  IfcExtendedMaterialProperties: { rename: { ExtendedProperties: "Properties" } },
  IfcRelaxation: { partOf: "IfcMechanicalSteelMaterialProperties" },
};

/** Steel and concrete fill two sets. The instance becomes the more specific one. */
function attributesAsSets({ $type, Material }: Old<"IfcMaterialProperties">, draft: Draft): void {
  if (!SETS.has($type)) return;
  const attributes = attributesOf(schema, $type).filter(({ kind }) => kind === "explicit");
  const sets = [...new Set(attributes.map(({ owner }) => owner))].flatMap((owner) => {
    const Name = SETS.get(owner);
    if (Name === undefined) return [];
    const names = attributes.filter((attribute) => attribute.owner === owner).map(({ name }) => name);
    const table = names.includes("Relaxations") ? relaxationTable(draft) : [];
    const Properties = [...takeAsProperties(draft, names, Name), ...table];
    return Properties.length === 0 ? [] : [{ Name, Properties }];
  });
  const own = sets.pop();
  if (own === undefined) mergeInto(draft, "its material, since it holds no value", ["Material"]);
  draft.fill("Name", own?.Name, "the standard set with these properties");
  draft.fill("Properties", own?.Properties, "its former attributes");
  for (const set of sets) draft.create("IfcMaterialProperties", { ...set, Material });
}

function relaxationTable(draft: Draft): Draft[] {
  const { Relaxations = [] } = draft.source as Old<"IfcMechanicalSteelMaterialProperties">;
  draft.take("Relaxations", "became a table of relaxation by initial stress");
  const rows = Relaxations.filter((row) => row.InitialStress !== undefined && row.RelaxationValue !== undefined);
  if (rows.length === 0) return [];
  for (const row of rows) mergeInto(draft.of(row), "the table Relaxations", ["InitialStress", "RelaxationValue"]);
  const column = (name: "InitialStress" | "RelaxationValue"): Tagged[] =>
    rows.map((row) => ({ $type: "IfcNormalisedRatioMeasure", value: row[name] }));
  const values = { DefiningValues: column("InitialStress"), DefinedValues: column("RelaxationValue") };
  return [draft.create("IfcPropertyTableValue", { Name: "Relaxations", ...values })];
}
