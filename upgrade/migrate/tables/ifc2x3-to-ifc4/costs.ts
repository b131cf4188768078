import type { Draft } from "../../mappings.js";
import { mergeInto, retire } from "../moves.js";
import { assignActors } from "./actors.js";
import { giveToTypes } from "./definitions.js";
import type { Old, Rows } from "./rows.js";

// IfcMonetaryUnit needs no row: an item that is carried to a text attribute becomes its name.

export const costs: Rows = {
  IfcAppliedValueRelationship: { convert: componentsInTotal },
  IfcCostSchedule: {
    rename: { ID: "Identification" },
    convert: assignActors("PreparedBy", "SubmittedBy", "TargetUsers"),
  },
  IfcCostValue: { rename: { CostType: "Category" } },
  IfcEnvironmentalImpactValue: { to: "IfcAppliedValue", rename: { ImpactType: "Condition" }, convert: nameCategory },
  IfcRelAssociatesAppliedValue: { to: "IfcRelDefinesByProperties", convert: valueAsProperty },
};

function componentsInTotal(source: Old<"IfcAppliedValueRelationship">, draft: Draft): void {
  const total = source.ComponentOfTotal && draft.of(source.ComponentOfTotal);
  const origin = `from ${source.$type} #${source.$id}`;
  if (!total?.fill("Components", source.Components, origin)) {
    draft.drop("an applied value has one list of components in IFC4, and this one's total is missing or has another");
    return;
  }
  total.fill("ArithmeticOperator", source.ArithmeticOperator, origin);
  mergeInto(draft, "its total", ["ComponentOfTotal", "Components", "ArithmeticOperator"]);
}

function nameCategory({ Category, UserDefinedCategory }: Old<"IfcEnvironmentalImpactValue">, draft: Draft): void {
  if (Category !== "USERDEFINED" || UserDefinedCategory === undefined) return;
  draft.set("Category", draft.take("UserDefinedCategory", "moved to Category"), "USERDEFINED gave way to its name");
}

/** A cost item holds its costs now. Any object can refer to a value from a property. */
function valueAsProperty(
  { RelatedObjects = [], RelatingAppliedValue }: Old<"IfcRelAssociatesAppliedValue">,
  draft: Draft,
): void {
  if (RelatingAppliedValue === undefined) return;
  const PropertyReference = draft.take("RelatingAppliedValue", "became a property");
  const property = draft.create("IfcPropertyReferenceValue", { Name: "AppliedValue", PropertyReference });
  const Name = `IFC2X3_AppliedValue_${draft.source.$id}`;
  const set = draft.create("IfcPropertySet", { Name, HasProperties: [property] });
  const occurrences = giveToTypes(draft, RelatedObjects, set);
  if (occurrences.length === 0) {
    property.fill("UsageName", draft.take("Name", "moved to the property's UsageName"), "the association's name");
    retire(draft, "its types have the value in HasPropertySets", [], set);
    return;
  }
  if (occurrences.length < RelatedObjects.length)
    draft.set("RelatedObjects", occurrences, "its types have the value in HasPropertySets");
  draft.fill("RelatingPropertyDefinition", set, "a new set that refers to the applied value");
  for (const item of RelatingAppliedValue.$type === "IfcCostValue" ? RelatedObjects : []) {
    if (item.$type === "IfcCostItem") draft.of(item).append("CostValues", [RelatingAppliedValue], "an associated cost");
  }
}
