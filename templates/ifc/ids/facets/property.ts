import type { Instance } from "../../../model/instance.js";
import { perKind } from "../memo.js";
import { matcherFor, type ValueConstraint } from "../values/constraint.js";
import { describeDemand, describeMismatch, describeName } from "../values/demands.js";
import { describeReading, isEmpty, observe, type Reading } from "../values/reading.js";
import { listed } from "../wording.js";
import { absent, decisive, UNREADABLE, type Facet, type FacetOptions, type Observation } from "./facet.js";
import { judgeBySets } from "./property-sets.js";
import type { Property } from "./property-values.js";

export interface PropertyParameters extends FacetOptions {
  /** Every set that matches must have the property. */
  readonly propertySet: ValueConstraint;
  /** Every property or quantity that matches must pass. */
  readonly baseName: ValueConstraint;
  /** The value's exact type in upper case, as in "IFCLABEL". */
  readonly dataType?: string | undefined;
  readonly value?: ValueConstraint | undefined;
}

const SUBJECTS = ["IfcObjectDefinition", "IfcMaterial", "IfcMaterialDefinition", "IfcProfileDef"];

/**
 * Its `field` is one plain value, in SI if it is a measure. Of a list, enumerated, bounded or table value, that is the
 * first that matches.
 */
export function propertyFacet(parameters: PropertyParameters): Facet {
  const { propertySet, baseName, dataType, value } = parameters;
  const matches = value === undefined ? undefined : matcherFor(value);
  const isNamedExactly = typeof propertySet !== "object" && typeof baseName !== "object";
  const hasDataType = ({ type }: Pick<Reading, "type">): boolean =>
    dataType === undefined || type.names[0]?.toUpperCase() === dataType;

  const examineOne = ({ readings, unsupported, isUnread }: Property): Observation => {
    if (unsupported !== undefined)
      return { outcome: "different", found: () => `an ${unsupported}, which IDS cannot check` };
    const filled = readings.filter((reading) => !isEmpty(reading));
    const observations = filled.filter(hasDataType).map((reading) => observe(reading, matches));
    const decided = decisive(observations, ["matching", "unknown"]) ?? (isUnread ? UNREADABLE : undefined);
    if (decided !== undefined) return decided;
    const describe = (reading: Reading): string =>
      describeReading(reading) +
      (hasDataType(reading)
        ? describeMismatch(value, reading.value)
        : ` as an ${reading.type.names[0] ?? reading.type.kind}`);
    const found = (): string => (readings.length === 0 ? "no value" : listed(readings, "and", describe));
    return { outcome: filled.length === 0 ? "absent" : "different", found };
  };

  const examineSet = (set: string, properties: ReadonlyMap<string, Property>): Observation[] => {
    if (properties.size === 0) return [absent(isNamedExactly ? "no such property" : `no such property in ${set}`)];
    return [...properties.values()].map((property) => {
      const observation = examineOne(property);
      if (isNamedExactly) return observation;
      return { ...observation, found: () => `${observation.found()} in ${set}.${property.name}` };
    });
  };

  const declaredTypes = perKind(({ binding: { catalog } }) =>
    [...catalog.types.keys()].filter((name) => name.toUpperCase() === dataType).map((name) => catalog.valueType(name)),
  );

  // One match breaks a prohibition, whatever the other sets and properties hold.
  const precedence: Observation["outcome"][] =
    parameters.cardinality === "prohibited"
      ? ["matching", "unknown", "different", "absent"]
      : ["different", "unknown", "absent", "matching"];

  const judge = judgeBySets(matcherFor(propertySet), matcherFor(baseName), (sets) => {
    const observations = [...sets].flatMap(([set, properties]) => examineSet(set, properties));
    const readings = [...sets.values()].flatMap((set) => [...set.values()]).flatMap((each) => each.readings);
    return {
      observation: decisive(observations, precedence) ?? absent("no such set"),
      example: readings.find(hasDataType),
    };
  });

  /** What gives the required value its type and unit in a message. */
  const exampleIn = (holder: Instance): Omit<Reading, "value"> | undefined => {
    const [type] = declaredTypes(holder.$kind);
    return judge(holder).example ?? (type && { type, holder, unitAttribute: "Unit" });
  };

  return {
    options: parameters,
    mayMatch: ({ layout }) => SUBJECTS.some((subject) => layout.lineage.has(subject)),
    examine: (instance) => judge(instance).observation,
    requirement(must, instance) {
      const subject = `${describeName(propertySet)}.${describeName(baseName)} ${must}`;
      if (value === undefined) return `${subject} ${dataType === undefined ? "have a value" : `be an ${dataType}`}`;
      const demand = describeDemand(value, exampleIn(instance));
      return `${subject} be ${dataType === undefined ? "" : `an ${dataType} that is `}${demand}`;
    },
  };
}
