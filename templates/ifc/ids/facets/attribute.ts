import type { Instance } from "../../../model/instance.js";
import type { Member } from "../../../schema/layout.js";
import { isUnread } from "../../psets/unread.js";
import { perKind } from "../memo.js";
import { matcherFor, type ValueConstraint } from "../values/constraint.js";
import { describeDemand, describeName } from "../values/demands.js";
import { attributeReading, describeReading, isEmpty, observe } from "../values/reading.js";
import { absent, decisive, UNREADABLE, type Facet, type FacetOptions, type Observation } from "./facet.js";

export interface AttributeParameters extends FacetOptions {
  /** Of a stored attribute: neither derived nor inverse. Where several match, one that passes is enough. */
  readonly name: ValueConstraint;
  readonly value?: ValueConstraint | undefined;
}

/** Its `field` is the attribute's value as the bindings type it, with every measure in SI. */
export function attributeFacet(parameters: AttributeParameters): Facet {
  const { name, value } = parameters;
  const isNamed = matcherFor(name);
  const matches = value === undefined ? undefined : matcherFor(value);
  const attributesOf = perKind(({ layout }) =>
    layout.slots.filter((slot) => slot.derivation === undefined && isNamed(slot.name)),
  );

  const examineOne = (instance: Instance, attribute: Member): Observation => {
    const reading = attributeReading(instance, attribute);
    if (reading.value === undefined) return isUnread(instance, attribute.name) ? UNREADABLE : absent("no value");
    const observation: Observation = isEmpty(reading)
      ? { outcome: "different", found: () => describeReading(reading) }
      : observe(reading, matches);
    if (typeof name !== "object") return observation;
    return { ...observation, found: () => `${observation.found()} in ${attribute.name}` };
  };

  return {
    options: parameters,
    mayMatch: (kind) => attributesOf(kind).length > 0,
    examine(instance) {
      const observations = attributesOf(instance.$kind).map((attribute) => examineOne(instance, attribute));
      return decisive(observations, ["matching", "unknown", "different", "absent"]) ?? absent("no such attribute");
    },
    requirement(must, instance) {
      if (value === undefined) return `${describeName(name)} ${must} have a value`;
      const [attribute] = attributesOf(instance.$kind);
      const demand = describeDemand(value, attribute && attributeReading(instance, attribute));
      return `${describeName(name)} ${must} be ${demand}`;
    },
  };
}
