type Attributes = Readonly<Record<string, string | number | true | undefined>>;

/** An element of XML Schema's own vocabulary. */
export interface XsdNode {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly XsdNode[];
}

/** Attributes that are `undefined` are not written. */
export function xs(tag: string, attributes: Attributes = {}, ...children: XsdNode[]): XsdNode {
  return { tag, attributes, children };
}

export function printNodes(nodes: readonly XsdNode[], indent = ""): string {
  return nodes.map((node) => printNode(node, indent)).join("\n");
}

function printNode({ tag, attributes, children }: XsdNode, indent: string): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${String(value).replaceAll("&", "&amp;")}"`,
  );
  const start = `${indent}<xs:${tag}${pairs.join("")}`;
  if (children.length === 0) return `${start}/>`;
  return `${start}>\n${printNodes(children, `${indent}  `)}\n${indent}</xs:${tag}>`;
}

/** `attributes` are those of the complex type. */
export function derivedType(
  attributes: Attributes,
  content: "simpleContent" | "complexContent",
  derivation: XsdNode,
): XsdNode {
  return xs("complexType", attributes, xs(content, {}, derivation));
}

export function optionalAttribute(name: string, type: string | XsdNode): XsdNode {
  return typeof type === "string"
    ? xs("attribute", { name, type, use: "optional" })
    : xs("attribute", { name, use: "optional" }, type);
}

export function enumerationType(name: string, base: string, values: readonly string[]): XsdNode {
  const facets = values.map((value) => xs("enumeration", { value }));
  return xs("simpleType", { name }, { ...xs("restriction", { base }), children: facets });
}

export function listType(name: string | undefined, itemType: string, ...facets: XsdNode[]): XsdNode {
  return xs("simpleType", { name }, xs("restriction", {}, xs("simpleType", {}, xs("list", { itemType })), ...facets));
}
