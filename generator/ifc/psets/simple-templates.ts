import { ANY_VALUE, QUANTITIES, type PropertyTemplate } from "../../../templates/ifc/psets/templates.js";
import type { LibraryFile } from "./library-file.js";
import type { SimpleRecord } from "./library-schema.js";
import { ANY_REFERENCE, type Vocabulary } from "./vocabulary.js";

type Warn = (message: string, word?: string) => void;

/** The template of a property or quantity that is not complex, or `undefined` where the schema cannot hold it. */
export function simpleTemplate(
  record: SimpleRecord,
  vocabulary: Vocabulary,
  file: LibraryFile,
  warn: Warn,
): PropertyTemplate | undefined {
  const [primary, secondary] = [record.PrimaryMeasureType?.trim() ?? "", record.SecondaryMeasureType?.trim() ?? ""];
  const measure = (text: string, fallback = ANY_VALUE): string => {
    const name = text === "" ? fallback : vocabulary.measure(text);
    if (name !== undefined) return name;
    warn(`${vocabulary.complaint(text, "type of value", vocabulary.measures)}, so ${fallback} is used`, text);
    return fallback;
  };
  const { TemplateType: templateType = record.Enumerators ? "P_ENUMERATEDVALUE" : "P_SINGLEVALUE" } = record;
  switch (templateType) {
    case "P_SINGLEVALUE":
      return { kind: "single", type: measure(primary) };
    case "P_LISTVALUE":
      return { kind: "list", type: measure(primary) };
    case "P_BOUNDEDVALUE":
      return { kind: "bounded", type: measure(primary || secondary) };
    case "P_TABLEVALUE":
      return { kind: "table", type: measure(primary), definedType: measure(secondary) };
    case "P_ENUMERATEDVALUE": {
      // Without an enumeration, the specification lets the second type be the items.
      const values =
        record.Enumerators?.EnumerationValues ??
        secondary.split(",").flatMap((item) => (item.trim() ? [{ $type: "IfcLabel", value: item.trim() }] : []));
      const type = measure(primary, values[0]?.$type);
      const items = values.map(({ value }) => file.item(value)).filter((value) => isItemOf(value, type, vocabulary));
      if (items.length < values.length) warn(`not all of its items are values of ${type}, so any value is taken`);
      const isListed = items.length > 0 && items.length === values.length;
      return { kind: "enumerated", type, ...(isListed && { items: [...new Set(items)] }) };
    }
    case "P_REFERENCEVALUE": {
      const type = primary === "" ? ANY_REFERENCE : vocabulary.referable(primary);
      if (type !== undefined) return { kind: "reference", type };
      const what = "entity that a property can refer to";
      warn(`${vocabulary.complaint(primary, what, vocabulary.catalog.entities.keys())}, so any is taken`, primary);
      return { kind: "reference", type: ANY_REFERENCE };
    }
  }
  for (const [type, word] of Object.entries(QUANTITIES)) {
    if (templateType === `Q_${word.toUpperCase()}` && vocabulary.entity(`IfcQuantity${word}`))
      return { kind: "quantity", type };
  }
  warn(
    `${vocabulary.catalog.schema.name} has no property of the kind ${templateType}, so it is left out`,
    templateType,
  );
  return undefined;
}

function isItemOf(value: unknown, type: string, { catalog }: Vocabulary): value is string | number | boolean {
  switch (catalog.valueType(type).kind) {
    case "STRING":
      return typeof value === "string";
    case "INTEGER":
      return Number.isInteger(value);
    case "REAL":
    case "NUMBER":
      return typeof value === "number";
    case "BOOLEAN":
      return typeof value === "boolean";
    case "LOGICAL":
      return typeof value === "boolean" || value === "UNKNOWN";
    default:
      return false;
  }
}
