import type { Draft, EntityMapping } from "../mappings.js";

function constructionAsElementType(_style: unknown, draft: Draft): void {
  if (draft.get("ConstructionType") !== "NOTDEFINED") draft.move("ConstructionType", "ElementType");
}

// IFC4 deprecates the styles and its rules ask for types; IFC4X3 removes them. So both steps have these rows.

export const doorStyle: EntityMapping = { to: "IfcDoorType", convert: constructionAsElementType };

export const windowStyle: EntityMapping = {
  to: "IfcWindowType",
  rename: { OperationType: "PartitioningType" },
  convert: constructionAsElementType,
};
