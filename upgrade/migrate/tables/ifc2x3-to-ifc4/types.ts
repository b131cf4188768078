import type { Draft, EntityMapping } from "../../mappings.js";
import { attachProperties, propertiesOf } from "../../properties.js";
import { RELEASES } from "../../releases.js";
import { Typing } from "../typing.js";
import { elements } from "./elements.js";
import type { Old, Rows } from "./rows.js";

export const typing = new Typing({
  from: RELEASES.ifc2x3,
  to: RELEASES.ifc4,
  rows: elements,
  occurrencesOf: (type) =>
    (type as Old<"IfcTypeObject">).ObjectTypeOf?.flatMap(({ RelatedObjects = [] }) => RelatedObjects) ?? [],
});

const namedByType: EntityMapping = { convert: typing.nameFromType };

export const types: Rows = {
  IfcTypeObject: { convert: typing.fitType },
  IfcElementType: { convert: typing.nameFromOccurrences },

  IfcBuildingElementProxy: { convert: fitProxy },
  IfcDiscreteAccessory: { convert: typing.fitOccurrence },
  IfcElectricDistributionPoint: { convert: fitDistributionPoint },
  IfcEquipmentElement: { convert: fitEquipment },
  IfcFastener: { convert: typing.fitOccurrence },

  IfcElementAssembly: namedByType,
  IfcFooting: namedByType,
  IfcPile: namedByType,
  IfcRamp: namedByType,
  IfcReinforcingBar: namedByType,
  IfcStair: namedByType,
  IfcTendon: namedByType,
  IfcTransportElement: namedByType,
};

function fitProxy(proxy: Old<"IfcBuildingElementProxy">, draft: Draft): void {
  typing.fitOccurrence(proxy, draft);
  if (draft.entity !== proxy.$type) keepKind(draft, "CompositionType");
}

/** A board wants a board's type. With any other it is what it also was before, a flow controller. */
function fitDistributionPoint(_point: unknown, draft: Draft): void {
  if (typing.unfitType(draft) === undefined) return;
  draft.become("IfcFlowController");
  keepKind(draft, "DistributionPointFunction");
}

function fitEquipment(equipment: unknown, draft: Draft): void {
  typing.fitOccurrence(equipment, draft);
  if (draft.is("IfcBuildingElementProxy"))
    draft.fill("Name", "Equipment", "a proxy needs a name, so it says what it was");
}

/** The item was on its way to the PredefinedType of an entity that the instance does not become after all. */
function keepKind(draft: Draft, formerName: string): void {
  const setName = `IFC2X3_${formerName}`;
  const item = draft.take("PredefinedType", `became a property in ${setName}`);
  attachProperties(draft, setName, propertiesOf(draft, { [formerName]: item }));
}
