import { didYouMean } from "../../express/resolve/suggest.js";
import { ownersOf } from "../../templates/ifc/psets/templates.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { PropertyFacet } from "../document.js";
import { quoted } from "../findings.js";
import { describeClasses } from "./classes.js";
import type { Outcome, Scope } from "./scope.js";
import { auditStandardSets } from "./standard-sets.js";
import { ANY_TYPE, auditTexts, auditValue } from "./values.js";

export function auditProperty(facet: PropertyFacet, scope: Scope): Outcome {
  const { catalog, findings } = scope;
  const { propertySet, baseName, dataType, value } = facet;
  const owners = ownersOf(catalog);
  const classes = scope.classes.filter(({ layout }) => owners.some((owner) => layout.lineage.has(owner)));
  if (classes.length === 0)
    return { at: facet, reason: `there can be no property on ${describeClasses(scope.classes)}` };
  auditStandardSets(facet, { ...scope, classes });
  const dataTypes = dataTypesOf(catalog);
  const declared = dataType === undefined ? undefined : dataTypes.get(dataType);
  if (dataType !== undefined && declared === undefined) {
    const completed = [`${dataType}MEASURE`, `IFC${dataType}`, `IFC${dataType}MEASURE`].find((name) =>
      dataTypes.has(name),
    );
    const hint = didYouMean(completed ?? dataType, dataTypes.keys());
    return { at: facet, reason: `unknown data type ${quoted(dataType)}${hint}` };
  }
  const unnamed = auditTexts([propertySet, baseName], findings);
  if (unnamed !== undefined || value === undefined) return unnamed ?? classes;
  const type = declared === undefined ? undefined : catalog.valueType(declared);
  const obstacle = auditValue(value, type === undefined ? ANY_TYPE : [type], findings);
  if (obstacle === undefined || type?.kind !== "enumeration") return obstacle ?? classes;
  // Only predefined sets hold enumerations. The official suite takes an unknown item there for a valid IDS that fails.
  findings.warning(obstacle.at, obstacle.reason);
  return classes;
}

const dataTypesByCatalog = new WeakMap<Catalog, ReadonlyMap<string, string>>();

/** By their names in upper case. A select is never a value's own type. */
function dataTypesOf(catalog: Catalog): ReadonlyMap<string, string> {
  let dataTypes = dataTypesByCatalog.get(catalog);
  if (dataTypes === undefined) {
    const declared = [...catalog.types].filter(([, { kind }]) => kind !== "select");
    dataTypesByCatalog.set(catalog, (dataTypes = new Map(declared.map(([name]) => [name.toUpperCase(), name]))));
  }
  return dataTypes;
}
