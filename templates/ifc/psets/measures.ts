import { admit, describeValue } from "../../model/admit.js";
import type { Binding } from "../../model/binding.js";
import { isTagged } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import type { Catalog } from "../../schema/catalog.js";
import type { RuleTable } from "../../validate/rule-set.js";
import { ValueChecks } from "../../validate/value-checks.js";
import type { Tagged } from "../../values.js";
import { ANY_VALUE } from "./templates.js";

/** Types that mean the same, although the schema defines none of them as another. */
const ALIKE = [
  ["IfcLabel", "IfcIdentifier", "IfcText"],
  ["IfcBoolean", "IfcLogical"],
  ["IfcReal", "IfcInteger", "IfcCountMeasure", "IfcNumericMeasure"],
];

/** One name for all the types that measure the same. */
export function familyOf(catalog: Catalog, type: string): string {
  const root = catalog.valueType(type).names.at(-1) ?? type;
  return ALIKE.find((family) => family.includes(root))?.[0] ?? root;
}

/** Converts between the tagged values of a file and the plain values of a declared measure type. */
export class Measures {
  readonly #binding: Binding;
  readonly #checks: ValueChecks;

  constructor(binding: Binding, where: RuleTable) {
    this.#binding = binding;
    this.#checks = new ValueChecks({ binding, where, global: {} }, () => true);
  }

  /** The plain value, if it is of the type, or of one that measures the same and would be valid as this one. */
  read(tagged: Tagged, type: string): unknown {
    if (type === ANY_VALUE) return tagged;
    const { $type, value } = tagged;
    if ($type === type) return value;
    if (!this.areAlike($type, type)) return undefined;
    const { kind } = this.#binding.catalog.valueType(type);
    if ((kind === "INTEGER" && !Number.isInteger(value)) || (kind === "BOOLEAN" && value === "UNKNOWN"))
      return undefined;
    return this.#faultOf(value, type) === undefined ? value : undefined;
  }

  /** The tagged value to store. It throws for one that `validate` would report. */
  write(value: unknown, type: string, store: Store, place: string): Tagged {
    const admitted = admit(value, this.#binding.catalog.valueType(type), store, place);
    const tagged = isTagged(admitted) ? admitted : { $type: type, value: admitted };
    const fault = this.#faultOf(tagged.value, tagged.$type);
    if (fault !== undefined) throw new RangeError(`${place}: ${fault}`);
    return tagged;
  }

  /** Whether two types measure the same. */
  areAlike(a: string, b: string): boolean {
    const { catalog } = this.#binding;
    return familyOf(catalog, a) === familyOf(catalog, b);
  }

  #faultOf(value: unknown, type: string): string | undefined {
    let found: string | undefined;
    this.#checks.of(this.#binding.catalog.valueType(type))?.(value, {
      isIncomplete: false,
      fault(message) {
        found ??= `${type}: ${message}`;
      },
      evaluate({ name, holds }, subject) {
        if (holds(subject) === false) found ??= `${describeValue(subject)} breaks ${name}`;
      },
    });
    return found;
  }
}
