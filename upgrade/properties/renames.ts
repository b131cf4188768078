// What the templates do not show. Each row is `[old, new]`, and counts only where the one name went and the other is there.

export const SET_RENAMES: readonly (readonly [string, string])[] = [
  // IFC2X3 to IFC4
  ["Pset_AirToAirHeatRecoveryPHist", "Pset_AirToAirHeatRecoveryPHistory"],
  ["Pset_DiscreteAccessoryAnchorBolt", "Pset_MechanicalFastenerAnchorBolt"],
  ["Pset_DistributionPortDuct", "Pset_DistributionPortTypeDuct"],
  ["Pset_DistributionPortPipe", "Pset_DistributionPortTypePipe"],
  ["Pset_ElectricalCircuit", "Pset_DistributionSystemTypeElectrical"],
  ["Pset_FlowFittingDuctFitting", "Pset_DuctFittingOccurrence"],
  ["Pset_FlowFittingPipeFitting", "Pset_PipeFittingOccurrence"],
  ["Pset_FlowSegmentDuctSegment", "Pset_DuctSegmentOccurrence"],
  ["Pset_ProjectionElementShadingDevicePHistory", "Pset_ShadingDevicePHistory"],
  ["Pset_SpaceHeaterPHistoryCommon", "Pset_SpaceHeaterPHistory"],
  // IFC4 to IFC4X3
  ["Pset_SpaceThermalRequirements", "Pset_SpaceHVACDesign"],
];

/** The new name is of a property in the same set, or in the one that it was renamed to. */
export const PROPERTY_RENAMES: readonly (readonly [string, string])[] = [
  // IFC2X3 to IFC4
  ["Pset_CableSegmentTypeCableSegment.MaxOperatingTemperature", "MaximumOperatingTemperature"],
  ["Pset_EvaporatorPHistory.RefrigrerantFoulingResistance", "RefrigerantFoulingResistance"],
  ["Pset_SensorTypeCO2Sensor.WashHandBasinSetPoint", "SetPointConcentration"],
  ["Pset_SensorTypeGasSensor.GasSensorSetPoint", "SetPointConcentration"],
  ["Pset_SensorTypeHeatSensor.HeatSensorSetPoint", "SetPointTemperature"],
  ["Pset_SensorTypeLightSensor.LightSensorSetPoint", "SetPointIlluminance"],
  ["Pset_SensorTypePressureSensor.PressureSensorSetPoint", "SetPointPressure"],
  ["Pset_SensorTypeSmokeSensor.PressureSensorSetPoint", "SetPointConcentration"],
  ["Pset_SensorTypeSoundSensor.SoundSensorSetPoint", "SetPointSound"],
  ["Pset_SensorTypeTemperatureSensor.TemperatureSensorSetPoint", "SetPointTemperature"],
  // IFC4 to IFC4X3
  ["Pset_BoilerPHistory.CombustionTemperature", "CombustionChamberTemperature"],
  ["Pset_CableSegmentOccurrence.CurrentCarryingCapasity", "CurrentCarryingCapacity"],
  ["Pset_ChillerTypeCommon.NominalCapacity", "ChillerCapacity"],
  ["Pset_CoilTypeCommon.PlacementType", "CoilPlacement"],
  ["Pset_ConcreteElementGeneral.ConstructionMethod", "CastingMethod"],
  ["Pset_FastenerWeld.a", "NominalThroatThickness"],
  ["Pset_FastenerWeld.c", "WeldWidth"],
  ["Pset_FastenerWeld.d", "WeldDiameter"],
  ["Pset_FastenerWeld.e", "WeldElementSpacing"],
  ["Pset_FastenerWeld.l", "WeldElementLength"],
  ["Pset_FastenerWeld.n", "NumberOfWeldElements"],
  ["Pset_FastenerWeld.s", "DeepPenetrationThroatThickness"],
  ["Pset_FastenerWeld.z", "WeldLegLength"],
  ["Pset_FlowMeterOccurrence.Purpose", "FlowMeterOurpose"],
  ["Pset_PrecastConcreteElementFabrication.TypeDesignator", "TypeDesignation"],
  ["Pset_PrecastConcreteElementGeneral.TypeDesignator", "TypeDesignation"],
  ["Pset_PrecastSlab.TypeDesignator", "TypeDesignation"],
  ["Pset_ProjectOrderMaintenanceWorkOrder.MaintenaceType", "MaintenanceType"],
  ["Pset_PropertyAgreement.VersionDate", "AgreementDate"],
  ["Pset_SpaceHeaterTypeCommon.PlacementType", "SpaceHeaterPlacement"],
  ["Qto_BuildingStoreyBaseQuantities.NetHeigtht", "NetHeight"],
];

export function renamedSet(set: string): string[] {
  return SET_RENAMES.flatMap(([old, current]) => (old === set ? current : current === set ? old : []));
}

export function isRenamedProperty(set: string, a: string, b: string): boolean {
  const isRow = (old: string, current: string): boolean =>
    PROPERTY_RENAMES.some((row) => row[0] === `${set}.${old}` && row[1] === current);
  return isRow(a, b) || isRow(b, a);
}
