import { propertyOf, type Instance } from "../../../model/instance.js";
import { entryOf } from "../../../validate/rule-set.js";
import { textIn } from "../../elements/relations.js";
import { entitiesIn, isOf } from "../../psets/attributes.js";
import { conversionIn, ownUnit, type UnitAttribute } from "../../psets/si-content.js";
import type { Conversion } from "../../units/conversion.js";
import { SI_UNITS } from "../../units/dimensions.js";
import { hasUnit, MEASURES, type UnitKind } from "../../units/measures.js";
import { projectUnits } from "../../units/project-units.js";
import { Memo } from "../memo.js";

/** The unit that a model gives a value in, for messages. */
export interface NamedUnit {
  readonly conversion: Conversion;
  readonly symbol: string;
  readonly siSymbol: string;
}

const PREFIX_SYMBOLS = {
  EXA: "E",
  PETA: "P",
  TERA: "T",
  GIGA: "G",
  MEGA: "M",
  KILO: "k",
  HECTO: "h",
  DECA: "da",
  DECI: "d",
  CENTI: "c",
  MILLI: "m",
  MICRO: "µ",
  NANO: "n",
  PICO: "p",
  FEMTO: "f",
  ATTO: "a",
};

const assigned = /* @__PURE__ */ new Memo<string, Instance[]>();

/** That of a type's values in `holder`. `undefined` if they have none. It throws for a faulty one. */
export function unitIn(holder: Instance, type: string, attribute: UnitAttribute): NamedUnit | undefined {
  const { $store: store } = holder;
  const conversion = store && conversionIn(store, type, holder, attribute);
  if (store === undefined || conversion === undefined) return undefined;
  const [unitType, siSymbol]: UnitKind = hasUnit(type) ? MEASURES[type] : ["", "in SI"];
  if (siSymbol === undefined) return { conversion, symbol: "", siSymbol: "" };
  const unit = ownUnit(holder, attribute) ?? assigned.get(holder, unitType, () => projectUnits(store, unitType))[0];
  return { conversion, symbol: unit === undefined ? siSymbol : symbolOf(unit), siSymbol };
}

/** As in `2500 mm (2.5 m)`. The unit that the number is given in comes first. */
export function describeInBoth(value: number, unit: NamedUnit, givenIn: "si" | "model"): string {
  const { conversion, symbol, siSymbol } = unit;
  const isSI = givenIn === "si";
  const converted = Number((isSI ? conversion.fromSI(value) : conversion.toSI(value)).toPrecision(12));
  const given = `${value} ${isSI ? siSymbol : symbol}`.trimEnd();
  const isSameUnit = conversion.toSI(1) === 1;
  return isSameUnit ? given : `${given} (${converted} ${isSI ? symbol : siSymbol})`;
}

function symbolOf(unit: Instance): string {
  if (isOf(unit, "IfcDerivedUnit")) return entitiesIn(unit, "Elements").map(powerOf).join(" ");
  const name = textIn(unit, "Name") ?? "";
  if (!isOf(unit, "IfcSIUnit")) return name;
  const prefix = entryOf(PREFIX_SYMBOLS, textIn(unit, "Prefix") ?? "") ?? "";
  return prefix + (name === "GRAM" ? "g" : (entryOf(SI_UNITS, name)?.[0] ?? name));
}

function powerOf(element: Instance): string {
  const symbol = entitiesIn(element, "Unit").map(symbolOf).join("");
  const exponent = Number(propertyOf(element, "Exponent"));
  if (exponent === 1) return symbol;
  return /[\d\s]/.test(symbol) ? `(${symbol})${exponent}` : `${symbol}${exponent}`;
}
