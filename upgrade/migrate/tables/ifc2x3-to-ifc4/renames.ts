import type { Rows } from "./rows.js";

export const renamedAttributes: Rows = {
  IfcActionRequest: { rename: { RequestID: "Identification" } },
  IfcAsset: { rename: { AssetID: "Identification" } },
  IfcExternalReference: { rename: { ItemReference: "Identification" } },
  IfcInventory: { rename: { InventoryType: "PredefinedType" } },
  IfcOrganization: { rename: { Id: "Identification" } },
  IfcPermit: { rename: { PermitID: "Identification" } },
  IfcPerson: { rename: { Id: "Identification" } },
  IfcProjectOrder: { rename: { ID: "Identification" } },
};

export const renamedItems: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  IfcChangeActionEnum: { MODIFIEDADDED: "ADDED", MODIFIEDDELETED: "DELETED" },
  IfcRoleEnum: { COMISSIONINGENGINEER: "COMMISSIONINGENGINEER" },
};
