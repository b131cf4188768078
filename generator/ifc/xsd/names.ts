/** The types and elements that every XSD has, as far as EXPRESS allows them as names. */
const FRAME_NAMES = new Set(["uos", "ifcXML", "aggregateType", "hexBinary"]);
/** The XML attributes that every instance has. */
const INSTANCE_ATTRIBUTES = new Set(["id", "ref", "href", "path", "pos", "xmlns"]);

/** The name of an entity or type in XML. */
export function declarationName(name: string): string {
  return xmlName(name, FRAME_NAMES);
}

/** How one declaration refers to another. */
export function reference(name: string): string {
  return `ifc:${declarationName(name)}`;
}

export function attributeName(name: string): string {
  return xmlName(name, INSTANCE_ATTRIBUTES);
}

/** EXPRESS ignores case, so a capital letter frees a name that is taken. XML allows no `$`, which sets namesakes apart. */
function xmlName(name: string, taken: ReadonlySet<string>): string {
  return taken.has(name) ? name.charAt(0).toUpperCase() + name.slice(1) : name.replaceAll("$", ".");
}
