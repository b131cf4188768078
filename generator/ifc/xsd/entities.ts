import type { Member } from "../../../templates/schema/layout.js";
import { attributeDeclaration } from "./attributes.js";
import { baseOf, basesOf } from "./inheritance.js";
import type { Mapping } from "./mapping.js";
import { derivedType, xs, type XsdNode } from "./markup.js";
import { declarationName, reference } from "./names.js";

interface Field {
  readonly member: Member;
  readonly node: XsdNode;
}

/** An entity's element and complex type, and before that type its `-temp` restriction if it needs one. */
export function entityDeclarations(mapping: Mapping, entity: string): XsdNode[] {
  const { catalog } = mapping;
  const { abstract } = catalog.entity(entity);
  const [name, type] = [declarationName(entity), reference(entity)];
  const supertype = baseOf(catalog, entity);
  const base = supertype === undefined ? "ifc:Entity" : reference(supertype);

  const own = addedFields(mapping, entity).map(({ node }) => node);
  const elements = own.filter(isElement);
  const extension = xs(
    "extension",
    { base: restrictedElements(mapping, entity) ? `${type}-temp` : base },
    ...(elements.length > 0 ? [xs("sequence", {}, ...elements)] : []),
    ...own.filter((node) => !isElement(node)),
  );
  return [
    xs("element", { name, type, abstract, substitutionGroup: base, nillable: true }),
    ...restriction(mapping, entity, base),
    derivedType({ name, abstract }, "complexContent", extension),
  ];
}

function restriction(mapping: Mapping, entity: string, base: string): XsdNode[] {
  const kept = restrictedElements(mapping, entity);
  if (kept === undefined) return [];
  const derivation = xs("restriction", { base }, xs("sequence", {}, ...kept.map(({ node }) => node)));
  return [derivedType({ name: `${declarationName(entity)}-temp`, abstract: true }, "complexContent", derivation)];
}

function isElement({ tag }: XsdNode): boolean {
  return tag === "element";
}

/** What an entity has beyond its base: the attributes of its other supertypes and its own, and then the inverses. */
function addedFields(mapping: Mapping, entity: string): Field[] {
  const { catalog } = mapping;
  const base = baseOf(catalog, entity);
  const added = catalog.layout(entity).members.filter(({ owner }) => !base || !catalog.layout(base).lineage.has(owner));
  const inverses = added.filter(({ inverse }) => inverse !== undefined);
  if (mapping.sortsInverses) inverses.sort((a, b) => (a.name < b.name ? -1 : 1));
  return [...added.filter(({ inverse }) => inverse === undefined), ...inverses].flatMap((member) => {
    const node = attributeDeclaration(mapping, member);
    return node === undefined ? [] : [{ member, node }];
  });
}

/** The inherited elements that an entity keeps, where it derives some of them. */
function restrictedElements(mapping: Mapping, entity: string): Field[] | undefined {
  const [, ...bases] = basesOf(mapping.catalog, entity);
  let inherited: Field[] = [];
  for (const base of bases.reverse()) {
    const added = addedFields(mapping, base).filter(({ node }) => isElement(node));
    inherited = [...(withoutDerived(mapping, base, inherited) ?? inherited), ...added];
  }
  return withoutDerived(mapping, entity, inherited);
}

function withoutDerived({ catalog }: Mapping, entity: string, inherited: readonly Field[]): Field[] | undefined {
  const isDerived = ({ member }: Field): boolean =>
    catalog.layout(entity).byName.get(member.key)?.derivation !== undefined;
  if (!inherited.some(isDerived)) return undefined;
  // The official IFC4 file leaves the inverses out of a restriction too.
  const kept = inherited.filter((field) => !isDerived(field) && field.member.inverse === undefined);
  // XML Schema lets no restriction repeat an element whose type has no name. The derived ones then just stay optional.
  return kept.every(({ node }) => node.children.length === 0) ? kept : undefined;
}
