import { didYouMean } from "../../express/resolve/suggest.js";
import { matcherFor } from "../../templates/ifc/ids/values/constraint.js";
import {
  ANY_VALUE,
  type PropertyTemplate,
  type SetTemplate,
  type SetTemplates,
} from "../../templates/ifc/psets/templates.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Constraint, PropertyFacet } from "../document.js";
import { choices, listed, quoted } from "../findings.js";
import { describeClasses, typeEntitiesOf, type EntityClass } from "./classes.js";
import { literalFaults, literalsOf, nameMatcher, type Scope } from "./scope.js";
import { canMatchValue } from "./values.js";

const RESERVED_PREFIX = /^(Pset|Qto)_/;
/** With a slip in it. Other prefixes, as in ePset_WallCommon, are chosen to differ. */
const LIKE_RESERVED_PREFIX = /^\s*(p[set]{2}|q[to])/i;

/** Warns of departures from the standard sets. A model can depart from them too, so none is an error. */
export function auditStandardSets(facet: PropertyFacet, scope: Scope): void {
  const { catalog, templates, classes, findings } = scope;
  if (templates === undefined) return;
  const { propertySet, baseName } = facet;
  for (const fault of setNameFaults(propertySet, templates)) findings.warning(propertySet, fault);
  // A pattern may be meant for the project's own sets as well.
  const sets = Object.entries(templates).filter(([name]) => literalsOf(propertySet).includes(name));
  if (sets.length === 0) return;
  const subject = listed(sets.map(([name]) => name));
  if (!sets.some(([, set]) => classes.some((each) => appliesTo(set, each, catalog)))) {
    const meant = listed(sets.flatMap(([, { applicableTo }]) => applicableTo.map(({ entity }) => entity)));
    findings.warning(propertySet, `${subject} is meant for ${meant}, not for ${describeClasses(classes)}`);
  }
  const properties = sets.flatMap(([, set]) => Object.entries(set.properties));
  const names = properties.map(([name]) => name);
  const faultOf = (name: string): string | undefined =>
    names.includes(name)
      ? undefined
      : `there is no standard property ${quoted(name)} in ${subject}${didYouMean(name, names)}`;
  for (const fault of literalFaults(baseName, faultOf)) findings.warning(baseName, fault);
  const matches = nameMatcher(baseName);
  const named = properties.filter(([name]) => matches(name));
  if (named.length === 0 && literalsOf(baseName).length === 0)
    findings.warning(baseName, `the restriction matches no standard property in ${subject}`);
  for (const [name, property] of named) {
    const departure = departureFrom(property, facet, catalog);
    if (departure !== undefined) findings.warning(facet, `in the standard, ${name} ${departure}`);
  }
}

function setNameFaults(constraint: Constraint, templates: SetTemplates): string[] {
  const standard = Object.keys(templates);
  const isReserved = (name: string): boolean => RESERVED_PREFIX.test(name);
  const patterns = constraint.kind === "restriction" ? (constraint.patterns ?? []) : [];
  if (patterns.length > 0 && patterns.every(isReserved) && !standard.some(nameMatcher(constraint)))
    return ["the pattern matches no standard set, although their prefix is reserved"];
  return literalFaults(constraint, (name) => {
    if (Object.hasOwn(templates, name) || !LIKE_RESERVED_PREFIX.test(name)) return undefined;
    const hint = didYouMean(name, standard);
    if (hint !== "") return `${quoted(name)} is no standard set${hint}`;
    return isReserved(name)
      ? `${quoted(name)} is no standard set, although its prefix is reserved for those`
      : undefined;
  });
}

/** An occurrence has its type's sets, and the libraries often name only one of the two. */
function appliesTo({ applicableTo }: SetTemplate, entityClass: EntityClass, catalog: Catalog): boolean {
  const { name } = entityClass.layout;
  const occurrence = name.replace(/(Type|Style)$/, "");
  const related = [
    name,
    ...typeEntitiesOf(catalog, entityClass),
    ...(catalog.entities.has(occurrence) ? [occurrence] : []),
  ];
  const isMeant = (entity: string): boolean =>
    applicableTo.some((each) => catalog.layout(entity).lineage.has(each.entity));
  return applicableTo.length === 0 || related.some(isMeant);
}

function departureFrom(
  property: PropertyTemplate,
  { dataType, value }: PropertyFacet,
  catalog: Catalog,
): string | undefined {
  if (property.kind === "complex" || property.kind === "reference")
    return `is a ${property.kind} property, which IDS cannot check`;
  const types = property.kind === "table" ? [property.type, property.definedType] : [property.type];
  if (types.includes(ANY_VALUE)) return undefined;
  if (dataType !== undefined && !types.some((type) => type.toUpperCase() === dataType))
    return `has the data type ${listed(types.map((type) => type.toUpperCase()))}, not ${dataType}`;
  if (value === undefined) return undefined;
  if (dataType === undefined && !types.some((type) => canMatchValue(value, catalog.valueType(type))))
    return `is an ${listed(types)}, which cannot have this value`;
  if (property.kind !== "enumerated" || property.items === undefined) return undefined;
  const items = property.items.map(String);
  const isItem = (text: string): boolean => property.items?.some((item) => matcherFor(text)(item)) === true;
  const strangers = literalsOf(value).filter((text) => !isItem(text));
  const [first] = strangers;
  if (first === undefined) return undefined;
  return `has no value ${listed(strangers.map(quoted))}${didYouMean(first, items) || choices(items)}`;
}
