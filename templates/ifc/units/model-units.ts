import { propertyOf, type Instance } from "../../model/instance.js";
import type { Store, Watcher } from "../../model/store.js";
import { isOf } from "../psets/attributes.js";
import { conversionBy, sizeOf, UNCHANGED, type Conversion, type Scale } from "./conversion.js";
import { areSameDimensions, formatDimensions, parseDimensions } from "./dimensions.js";
import { describeUnit, UnitFault } from "./faults.js";
import { MEASURES, type MeasureName, type UnitKind } from "./measures.js";
import { projectUnits } from "./project-units.js";
import { Scales } from "./scales.js";

/** All that a conversion is read from. */
const SOURCES = [
  "IfcProject",
  "IfcProjectLibrary",
  "IfcUnitAssignment",
  "IfcNamedUnit",
  "IfcDerivedUnit",
  "IfcDerivedUnitElement",
  "IfcMeasureWithUnit",
];

/** A model's conversions. Each is worked out once, and again only after an edit that concerns units. */
export class ModelUnits implements Watcher {
  readonly #store: Store;
  /** By unit, where `undefined` stands for the project's. */
  readonly #conversions = new Map<Instance | undefined, Map<MeasureName, Conversion>>();
  #scales = new Scales();

  constructor(store: Store) {
    this.#store = store;
    store.watchers.push(this);
  }

  update(instance: Instance): void {
    if (!SOURCES.some((entity) => isOf(instance, entity))) return;
    this.#conversions.clear();
    this.#scales = new Scales();
  }

  conversion(measure: MeasureName, unit: Instance | undefined): Conversion {
    let byMeasure = this.#conversions.get(unit);
    if (byMeasure === undefined) this.#conversions.set(unit, (byMeasure = new Map<MeasureName, Conversion>()));
    let conversion = byMeasure.get(measure);
    if (conversion === undefined) byMeasure.set(measure, (conversion = this.#find(measure, unit)));
    return conversion;
  }

  /** For a number that is no measure, so that only its unit says what it measures. */
  conversionOf(unit: Instance): Conversion {
    try {
      return conversionBy(this.#scales.of(unit));
    } catch (fault) {
      if (!(fault instanceof UnitFault)) throw fault;
      throw new Error(`Cannot convert a number in ${describeUnit(unit)}: ${fault.message}`, { cause: fault });
    }
  }

  /** Whether the unit is of the measure's kind: by its dimensions, or else by the type that it declares. */
  suits(unit: Instance, measure: MeasureName): boolean {
    const [unitType, ...siUnits]: UnitKind = MEASURES[measure];
    try {
      requireKind(unit, this.#scales.of(unit), unitType, siUnits);
      return true;
    } catch (fault) {
      if (!(fault instanceof UnitFault)) throw fault;
      return propertyOf(unit, "UnitType") === unitType;
    }
  }

  #find(measure: MeasureName, ownUnit: Instance | undefined): Conversion {
    const [unitType, ...siUnits]: UnitKind = MEASURES[measure];
    if (siUnits.length === 0) return UNCHANGED;
    let unit = ownUnit;
    try {
      const units = ownUnit === undefined ? projectUnits(this.#store, unitType) : [ownUnit];
      [unit] = units;
      if (unit === undefined) return UNCHANGED;
      const scale = this.#scales.of(unit);
      requireKind(unit, scale, unitType, siUnits);
      const rival = units.find((other) => !areAlike(this.#scales.of(other), scale));
      if (rival !== undefined) throw new UnitFault(rival, `is the project's ${unitType} too, and differs`);
      return conversionBy(scale);
    } catch (fault) {
      if (!(fault instanceof UnitFault)) throw fault;
      const where = unit === undefined || unit === fault.culprit ? "" : ` in ${describeUnit(unit)}`;
      throw new Error(`Cannot convert an ${measure}${where}: ${fault.message}`, { cause: fault });
    }
  }
}

/** Dimensions decide, so that a modulus of elasticity can be in MPa. Those of the two kinds of angle say nothing. */
function requireKind(unit: Instance, { dimensions }: Scale, unitType: string, siUnits: readonly string[]): void {
  if (!siUnits.some((each) => areSameDimensions(parseDimensions(each), dimensions)))
    throw new UnitFault(unit, `measures in ${formatDimensions(dimensions)}, not in ${siUnits.join(" or ")}`);
  const declared = propertyOf(unit, "UnitType");
  if (areSameDimensions(dimensions, []) && declared !== unitType && declared !== "USERDEFINED")
    throw new UnitFault(unit, `is not a ${unitType}`);
}

function areAlike(left: Scale, right: Scale): boolean {
  return sizeOf(left) === sizeOf(right) && left.offset === right.offset;
}
