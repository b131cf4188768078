import { didYouMean } from "../../express/resolve/suggest.js";
import { parseBoolean, parseNumber } from "../../templates/ifc/ids/values/literals.js";
import { describeType, type ValueType } from "../../templates/schema/value-type.js";
import { choices, quoted } from "../findings.js";

/** How IDS compares the values of a type. It does not compare entities, lists, selects and binaries. */
export type Comparison = "text" | "number" | "boolean";

const COMPARISONS: Partial<Record<ValueType["kind"], Comparison>> = {
  STRING: "text",
  enumeration: "text",
  INTEGER: "number",
  REAL: "number",
  NUMBER: "number",
  BOOLEAN: "boolean",
  LOGICAL: "boolean",
};

export function comparisonOf({ kind }: ValueType): Comparison | undefined {
  return COMPARISONS[kind];
}

/** The value that a literal stands for in a type, or `undefined` if none that counts as a value. */
export function valueOf(text: string, type: ValueType): string | number | boolean | undefined {
  if (type.kind === "enumeration") return [...type.items.values()].find((item) => item === text);
  if (type.kind === "INTEGER") return /^[+-]?\d+$/.test(text.trim()) ? Number(text) : undefined;
  if (comparisonOf(type) === "number") return parseNumber(text);
  if (comparisonOf(type) === "boolean") return parseBoolean(text);
  return comparisonOf(type) === undefined || text === "" ? undefined : text;
}

/** Why `valueOf` gives nothing. */
export function literalFault(text: string, type: ValueType): string {
  if (text === "") return "an empty value matches nothing";
  const fault = `${quoted(text)} is no ${describeType(type)}`;
  if (type.kind === "enumeration")
    return fault + (didYouMean(text, type.items.values()) || choices(type.items.values()));
  if (type.kind === "INTEGER") return `${fault}; write a whole number without a point, as in 42`;
  if (comparisonOf(type) === "boolean") return `${fault} that can match; write true or false, in lower case`;
  return `${fault}; write a number with a point and no unit, as in 1234.5`;
}

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const CLOCK = String.raw`\d\d:\d\d:\d\d(\.\d+)?`;
const ZONE = String.raw`(Z|[+-]\d\d:\d\d)?`;

/** Types that the schema takes for any text, although their values have a form. */
const FORMS = new Map([
  ["IfcDate", { form: `^${DAY}${ZONE}$`, example: "2024-06-30" }],
  ["IfcDateTime", { form: `^${DAY}T${CLOCK}${ZONE}$`, example: "2024-06-30T14:00:00" }],
  ["IfcTime", { form: `^${CLOCK}${ZONE}$`, example: "14:00:00" }],
  ["IfcDuration", { form: String.raw`^[+-]?P(?=.)(\d+[YMWD])*(T([\d.]+[HMS])+)?$`, example: "P1DT12H" }],
]);

/** For text that a model can hold, but should not. */
export function formFault(text: string, { names: [name = ""] }: ValueType): string | undefined {
  const expected = FORMS.get(name);
  if (expected === undefined || new RegExp(expected.form).test(text)) return undefined;
  return `${quoted(text)} does not have the form of an ${name}, such as ${expected.example}`;
}
