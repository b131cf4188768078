import { ownersOf, type Applicability, type SetTemplate } from "../../../templates/ifc/psets/templates.js";
import type { Vocabulary } from "./vocabulary.js";

type Warn = (message: string, word: string) => void;

const OBJECTS = "IfcObjectDefinition";
const HISTORY = "IfcPerformanceHistory";
const HISTORY_MARK = /\s*\[PerformanceHistory\]$/i;
/** IFC2X3's library writes `IFCKERNEL/IfcProduct`. */
const SUBSCHEMA = /^IFC[A-Z]+\/(?=Ifc)/;

/** Reads `IfcWall, IfcWallType/SHEAR`, and adds the entities that the template's type implies. */
export function applicabilityOf(
  text: string,
  { kind, templateType = "" }: Pick<SetTemplate, "kind" | "templateType">,
  vocabulary: Vocabulary,
  warn: Warn,
): Applicability[] {
  const items = text.split(/[,;]/).flatMap((item) => item.trim() || []);
  if (items.length === 0) return [{ entity: OBJECTS }];
  const owners = ownersOf(vocabulary.catalog, kind);
  const named = items.flatMap((item) => (HISTORY_MARK.test(item) ? [] : parse(item, owners, vocabulary, warn)));
  const isHistory = templateType.endsWith("PERFORMANCEDRIVEN") || items.some((item) => HISTORY_MARK.test(item));
  const isTypeDriven = !/(OCCURRENCE|PERFORMANCE)DRIVEN/.test(templateType);
  const all = [
    ...named,
    ...(isTypeDriven ? counterparts(named, vocabulary) : []),
    ...(isHistory ? [{ entity: HISTORY }] : []),
  ];
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

function parse(item: string, owners: readonly string[], vocabulary: Vocabulary, warn: Warn): Applicability[] {
  const [name = "", ...rest] = item.replace(SUBSCHEMA, "").split("/");
  const found = vocabulary.entity(name.trim());
  const entity = found === "IfcRoot" ? OBJECTS : found;
  if (entity === undefined || !owners.some((owner) => vocabulary.isOf(entity, owner))) {
    const complaint = vocabulary.complaint(name, "entity that can have this set", vocabulary.catalog.entities.keys());
    warn(`${complaint}, so the set does not apply to it`, name);
    return [];
  }
  const predefined = rest.join("/").trim();
  if (predefined === "") return [{ entity }];
  const { catalog } = vocabulary;
  const attribute = catalog.layout(entity).byName.get("PredefinedType");
  const type = attribute && catalog.valueType(attribute.type);
  const known = type?.kind === "enumeration" ? type.items.get(predefined.toUpperCase()) : undefined;
  if (known === undefined && !catalog.entity(entity).opaque)
    warn(`${entity} has no predefined type ${predefined} in ${catalog.schema.name}`, predefined);
  return [{ entity, predefinedType: known ?? predefined }];
}

/** IFC4's library names only the occurrences of a set that types have too, and IFC2X3's only the types. */
function counterparts(named: readonly Applicability[], vocabulary: Vocabulary): Applicability[] {
  const types = named.filter(({ entity }) => vocabulary.isOf(entity, "IfcTypeObject"));
  if (types.length > 0 && types.length < named.length) return [];
  const find = types.length > 0 ? occurrenceOf : typesOf;
  return named.flatMap((each) => find(each.entity, vocabulary).map((entity) => ({ ...each, entity })));
}

function typesOf(occurrence: string, vocabulary: Vocabulary): string[] {
  const names = [`${occurrence}Type`, `${occurrence}Style`, occurrence.replace(/^Ifc/, "IfcType")];
  return names.filter((name) => vocabulary.isOf(name, "IfcTypeObject"));
}

/** IFC2X3 has no IfcDamper: the occurrence of an IfcDamperType is that of its supertype, an IfcFlowController. */
function occurrenceOf(type: string, vocabulary: Vocabulary): string[] {
  const names = [...vocabulary.catalog.layout(type).lineage].map((name) =>
    name.replace(/(?<=^Ifc)Type|(Type|Style)$/, ""),
  );
  return names.filter((name) => vocabulary.isOf(name, "IfcObject")).slice(-1);
}
