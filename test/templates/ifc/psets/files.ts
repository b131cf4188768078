/** An ISO 10303-21 file with these records. The first is on line 8. */
export function stepFile(schema: string, records: string): string {
  return `ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('','2024-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('${schema}'));
ENDSEC;
DATA;
${records.trim().replace(/^\s*#(\d+)=(\w+)\(@/gm, (_, id: string, entity: string) => `#${id}=${entity}('${id.padStart(22, "0")}'`)}
ENDSEC;
END-ISO-10303-21;
`;
}

export function single(id: number, name: string, value: string): string {
  return `#${id}=IFCPROPERTYSINGLEVALUE('${name}',$,${value},$);`;
}

/** `@` stands for a GlobalId. */
export function set(id: number, name: string, members: string): string {
  return `#${id}=IFCPROPERTYSET(@,$,'${name}',$,(${members}));`;
}

export function defines(id: number, objects: string, definition: string): string {
  return `#${id}=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(${objects}),${definition});`;
}

export function wall(id: number): string {
  return `#${id}=IFCWALL(@,$,$,$,$,$,$,$,$);`;
}

export function wallType(id: number, sets: string, walls: string): string {
  return `#${id}=IFCWALLTYPE(@,$,'T',$,$,(${sets}),$,$,$,.SOLIDWALL.);
#${id + 1}=IFCRELDEFINESBYTYPE(@,$,$,$,(${walls}),#${id});`;
}

export function setTemplate(id: number, name: string, type: string, applicable: string, members: string): string {
  return `#${id}=IFCPROPERTYSETTEMPLATE(@,$,'${name}','About ${id} */ @internal',.${type}.,'${applicable}',(${members}));`;
}

export function template(id: number, name: string, kind: string, primary = "", secondary = "", items = "$"): string {
  return `#${id}=IFCSIMPLEPROPERTYTEMPLATE(@,$,'${name}','About ${id}',.${kind}.,'${primary}','${secondary}',${items},$,$,$,$);`;
}

export function complexTemplate(id: number, name: string, members: string): string {
  return `#${id}=IFCCOMPLEXPROPERTYTEMPLATE(@,$,'${name}',$,'Usage',.P_COMPLEX.,(${members}));`;
}
