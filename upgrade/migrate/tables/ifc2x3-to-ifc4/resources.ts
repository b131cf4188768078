import type { Draft } from "../../mappings.js";
import { assignActors } from "./actors.js";
import type { Old, Rows } from "./rows.js";

export const resources: Rows = {
  IfcConstructionResource: {
    rename: { ResourceIdentifier: "Identification", ResourceGroup: "LongDescription" },
    keep: ["ResourceConsumption"],
    convert: measureAsQuantity,
  },
  IfcConstructionMaterialResource: { keep: ["UsageRatio"], convert: assignActors("Suppliers") },
  IfcLaborResource: { rename: { SkillSet: "LongDescription" } },
  IfcSubContractResource: { rename: { JobDescription: "LongDescription" }, convert: assignActors("SubContractor") },
};

/** By measure: the quantity, and its attribute. */
const QUANTITIES = new Map<string | undefined, readonly [string, string]>([
  ["IfcAreaMeasure", ["IfcQuantityArea", "AreaValue"]],
  ["IfcCountMeasure", ["IfcQuantityCount", "CountValue"]],
  ["IfcLengthMeasure", ["IfcQuantityLength", "LengthValue"]],
  ["IfcMassMeasure", ["IfcQuantityWeight", "WeightValue"]],
  ["IfcPositiveLengthMeasure", ["IfcQuantityLength", "LengthValue"]],
  ["IfcTimeMeasure", ["IfcQuantityTime", "TimeValue"]],
  ["IfcVolumeMeasure", ["IfcQuantityVolume", "VolumeValue"]],
]);

function measureAsQuantity({ BaseQuantity }: Old<"IfcConstructionResource">, draft: Draft): void {
  const [entity, attribute] = QUANTITIES.get(BaseQuantity?.ValueComponent?.$type) ?? [];
  if (BaseQuantity === undefined || entity === undefined || attribute === undefined) return;
  const { ValueComponent, UnitComponent: Unit } = BaseQuantity;
  const quantity = draft.create(entity, { Name: "BaseQuantity", Unit, [attribute]: ValueComponent });
  draft.set("BaseQuantity", quantity, `the measure became an ${entity}`);
}
