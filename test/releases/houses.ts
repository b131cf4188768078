export const RELEASES = ["ifc2x3", "ifc4", "ifc4x3"] as const;
export type Release = (typeof RELEASES)[number];

const SCHEMA_NAMES = { ifc2x3: "IFC2X3", ifc4: "IFC4", ifc4x3: "IFC4X3_ADD2" };

export function ifcFile(schemaName: string, records: string[]): string {
  const header = ["FILE_DESCRIPTION((''),'2;1');", "FILE_NAME('house.ifc','2020-01-01T00:00:00',(''),(''),'','','');"];
  const sections = ["HEADER;", ...header, `FILE_SCHEMA(('${schemaName}'));`, "ENDSEC;", "DATA;", ...records, "ENDSEC;"];
  return ["ISO-10303-21;", ...sections, "END-ISO-10303-21;", ""].join("\n");
}

/** A record of a subtype of IfcRoot, with the attributes that follow its name and description. */
export function rooted(id: number, entity: string, name: string, rest: string): string {
  return `#${id}=${entity}('${String(id).padStart(22, "0")}',$,'${name}',$,${rest});`;
}

/** Two walls, of which one is in a storey. It has no units or owner, so it is not valid. */
export function house(release: Release, more: string[] = []): string {
  const wall = release === "ifc2x3" ? "$,$,$,$" : "$,$,$,$,.SHEAR.";
  return ifcFile(SCHEMA_NAMES[release], [
    rooted(1, "IFCPROJECT", "House", "$,$,$,$,$"),
    rooted(2, "IFCBUILDING", "Main building", "$,$,$,$,.ELEMENT.,$,$,$"),
    rooted(3, "IFCBUILDINGSTOREY", "Ground floor", "$,$,$,$,.ELEMENT.,0."),
    rooted(4, "IFCWALL", "North wall", wall),
    rooted(5, "IFCWALL", "Garden wall", wall),
    rooted(6, "IFCRELAGGREGATES", "", "#1,(#2)"),
    rooted(7, "IFCRELAGGREGATES", "", "#2,(#3)"),
    rooted(8, "IFCRELCONTAINEDINSPATIALSTRUCTURE", "", "(#4),#3"),
    "#9=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('red'),$);",
    "#10=IFCCARTESIANPOINT((1.));",
    ...more,
  ]);
}
