import { didYouMean } from "../../express/resolve/suggest.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { EntityChoice } from "../document.js";
import { listed, quoted } from "../findings.js";
import { classesOf, describeClasses, type EntityClass } from "./classes.js";
import { auditPredefinedType } from "./predefined-type.js";
import { judgeLiterals, nameMatcher, type Outcome, type Scope } from "./scope.js";

/** `mismatch` words why the entities that it names are of no use in this scope. */
export function auditEntity(
  { name, predefinedType }: EntityChoice,
  scope: Scope,
  mismatch: (named: string) => string,
): Outcome {
  const { catalog, findings } = scope;
  const matches = nameMatcher(name);
  const isNamed = ({ names }: EntityClass): boolean => names.some(matches);
  const named = classesOf(catalog).filter(isNamed);
  const faultOf = (text: string): string | undefined => nameFault(text, catalog);
  const fallback = "the restriction matches no entity that can have instances; names are in upper case, as in IFCWALL";
  const obstacle = judgeLiterals(name, { canMatch: named.length > 0, faultOf, fallback }, findings);
  if (obstacle !== undefined) return obstacle;
  const classes = scope.classes.filter(isNamed);
  if (classes.length === 0) return { at: name, reason: mismatch(describeClasses(named)) };
  return predefinedType === undefined ? classes : auditPredefinedType(predefinedType, { ...scope, classes });
}

export function auditEntityFacet(facet: EntityChoice, scope: Scope): Outcome {
  const applicable = describeClasses(scope.classes);
  return auditEntity(
    facet,
    scope,
    (named) => `the specification applies to ${applicable}, which is never exactly ${named}`,
  );
}

function nameFault(name: string, catalog: Catalog): string | undefined {
  const classes = classesOf(catalog);
  if (classes.some(({ names }) => names.includes(name))) return undefined;
  const abstract = [...catalog.entities.keys()].filter((entity) => catalog.entity(entity).abstract);
  const entity = abstract.find((each) => each.toUpperCase() === name);
  if (entity !== undefined) {
    const subtypes = classes.filter(({ layout }) => layout.lineage.has(entity)).flatMap(({ names }) => names);
    return `${name} is abstract, and an entity facet does not match subtypes; list ${listed(subtypes)}`;
  }
  const known = new Set(classes.flatMap(({ names }) => names));
  if (known.has(name.toUpperCase()))
    return `an entity's name must be in upper case; did you mean ${name.toUpperCase()}?`;
  const prefixed = `IFC${name.toUpperCase()}`;
  const hint = didYouMean(known.has(prefixed) ? prefixed : name, known);
  return `unknown entity ${quoted(name)}${hint}`;
}
