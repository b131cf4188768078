import { Instance, isAggregate, isTagged, propertyOf } from "../../model/instance.js";
import { isOf } from "../psets/attributes.js";
import { sizeOf, type Scale } from "./conversion.js";
import { multiplyDimensions } from "./dimensions.js";
import { requiredValue, UnitFault } from "./faults.js";
import { fahrenheitByName, shiftedScale } from "./offsets.js";
import { siScale } from "./si-scale.js";

/** Far above any real unit, and far below the stack's limit. */
const MAX_NESTING = 100;

/** Follows the definitions of units down to SI. It remembers them, so it must not outlive an edit of one. */
export class Scales {
  readonly #known = new Map<Instance, Scale>();
  readonly #open = new Set<Instance>();

  of(unit: Instance): Scale {
    const known = this.#known.get(unit);
    if (known !== undefined) return known;
    if (this.#open.has(unit)) throw new UnitFault(unit, "is defined by itself");
    if (this.#open.size >= MAX_NESTING) throw new UnitFault(unit, `is nested in ${MAX_NESTING} other units`);
    this.#open.add(unit);
    try {
      const scale = this.#define(unit);
      const size = sizeOf(scale);
      if (!(size > 0 && size < Infinity)) throw new UnitFault(unit, `has a factor of ${size}`);
      this.#known.set(unit, scale);
      return scale;
    } finally {
      this.#open.delete(unit);
    }
  }

  #define(unit: Instance): Scale {
    if (isOf(unit, "IfcSIUnit")) return siScale(unit);
    if (isOf(unit, "IfcConversionBasedUnit")) return this.#conversionBased(unit);
    if (isOf(unit, "IfcDerivedUnit")) return this.#derived(unit);
    const isUnit = isOf(unit, "IfcNamedUnit") || isOf(unit, "IfcMonetaryUnit");
    throw new UnitFault(unit, isUnit ? "has no relation to SI" : "is not a unit");
  }

  #conversionBased(unit: Instance): Scale {
    const measure = requiredValue(unit, "ConversionFactor", isInstance);
    const { value: factor } = requiredValue(measure, "ValueComponent", isTagged);
    if (!isNumber(factor)) throw new UnitFault(unit, "has a factor that is not a number");
    const base = this.of(requiredValue(measure, "UnitComponent", isInstance));
    const hasOffset = isOf(unit, "IfcConversionBasedUnitWithOffset");
    if (hasOffset) return shiftedScale(base, factor, requiredValue(unit, "ConversionOffset", isNumber));
    return fahrenheitByName(propertyOf(unit, "Name"), base, factor) ?? shiftedScale(base, factor, 0);
  }

  /** Its elements are differences, so their offsets play no part: W/°C is W/K. */
  #derived(unit: Instance): Scale {
    const elements = requiredValue(unit, "Elements", isAggregate).filter(isInstance);
    if (elements.length === 0) throw new UnitFault(unit, "has no Elements");
    let product: Scale = { factor: 1, exponent: 0, offset: 0, dimensions: [] };
    for (const element of elements) {
      const { factor, exponent, dimensions } = this.of(requiredValue(element, "Unit", isInstance));
      const power = requiredValue(element, "Exponent", isNumber);
      product = {
        factor: product.factor * factor ** power,
        exponent: product.exponent + exponent * power,
        offset: 0,
        dimensions: multiplyDimensions(product.dimensions, dimensions, power),
      };
    }
    return product;
  }
}

function isInstance(value: unknown): value is Instance {
  return value instanceof Instance;
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}
