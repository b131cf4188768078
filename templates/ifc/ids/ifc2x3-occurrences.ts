import type { Catalog } from "../../schema/catalog.js";

/** IFC2X3's general occurrences, and the entities of IFC4 that it tells apart only by their type objects. */
const STANDS_FOR: Readonly<Record<string, string>> = {
  IfcDistributionControlElement: "Actuator Alarm Controller FlowInstrument Sensor",
  IfcElementComponent: "VibrationIsolator",
  IfcEnergyConversionDevice:
    "AirToAirHeatRecovery Boiler Chiller Coil Condenser CooledBeam CoolingTower ElectricGenerator ElectricMotor EvaporativeCooler Evaporator HeatExchanger Humidifier MotorConnection Transformer TubeBundle UnitaryEquipment",
  IfcFlowController: "AirTerminalBox Damper ElectricTimeControl FlowMeter ProtectiveDevice SwitchingDevice Valve",
  IfcFlowFitting: "CableCarrierFitting DuctFitting JunctionBox PipeFitting",
  IfcFlowMovingDevice: "Compressor Fan Pump",
  IfcFlowSegment: "CableCarrierSegment CableSegment DuctSegment PipeSegment",
  IfcFlowStorageDevice: "ElectricFlowStorageDevice Tank",
  IfcFlowTerminal:
    "AirTerminal ElectricAppliance FireSuppressionTerminal Lamp LightFixture Outlet SanitaryTerminal SpaceHeater StackTerminal WasteTerminal",
  IfcFlowTreatmentDevice: "DuctSilencer Filter",
  IfcFurnishingElement: "Furniture SystemFurnitureElement",
};

/** A name that an entity facet may use although the schema has no such entity. */
export interface TypedOccurrence {
  /** As in "IfcAirTerminal". */
  readonly name: string;
  /** What such an instance is, or is a subtype of: "IfcFlowTerminal". */
  readonly occurrence: string;
  /** What its type object is: "IfcAirTerminalType". */
  readonly type: string;
}

const occurrencesByCatalog = /* @__PURE__ */ new WeakMap<Catalog, readonly TypedOccurrence[]>();

/** Those of a schema. Only IFC2X3 has any. */
export function typedOccurrences(catalog: Catalog): readonly TypedOccurrence[] {
  const occurrences = occurrencesByCatalog.get(catalog) ?? listOccurrences(catalog);
  occurrencesByCatalog.set(catalog, occurrences);
  return occurrences;
}

function listOccurrences({ entities }: Catalog): TypedOccurrence[] {
  return Object.entries(STANDS_FOR)
    .flatMap(([occurrence, words]) =>
      words.split(" ").map((word) => ({ name: `Ifc${word}`, occurrence, type: `Ifc${word}Type` })),
    )
    .filter(({ name, type }) => !entities.has(name) && entities.has(type));
}
