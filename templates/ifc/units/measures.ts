/**
 * A measure's item of IfcUnitEnum or IfcDerivedUnitEnum, and its SI unit. It has several where the specifications and
 * exporters disagree on what it measures, and none where it is a logarithm, which no factor converts.
 */
export type UnitKind = readonly [unitType: string, ...siUnits: string[]];

export const MEASURES = {
  // Named units
  IfcAbsorbedDoseMeasure: ["ABSORBEDDOSEUNIT", "Gy"],
  IfcAmountOfSubstanceMeasure: ["AMOUNTOFSUBSTANCEUNIT", "mol"],
  IfcAreaMeasure: ["AREAUNIT", "m2"],
  IfcDoseEquivalentMeasure: ["DOSEEQUIVALENTUNIT", "Sv"],
  IfcElectricCapacitanceMeasure: ["ELECTRICCAPACITANCEUNIT", "F"],
  IfcElectricChargeMeasure: ["ELECTRICCHARGEUNIT", "C"],
  IfcElectricConductanceMeasure: ["ELECTRICCONDUCTANCEUNIT", "S"],
  IfcElectricCurrentMeasure: ["ELECTRICCURRENTUNIT", "A"],
  IfcElectricResistanceMeasure: ["ELECTRICRESISTANCEUNIT", "ohm"],
  IfcElectricVoltageMeasure: ["ELECTRICVOLTAGEUNIT", "V"],
  IfcEnergyMeasure: ["ENERGYUNIT", "J"],
  IfcForceMeasure: ["FORCEUNIT", "N"],
  IfcFrequencyMeasure: ["FREQUENCYUNIT", "Hz"],
  IfcIlluminanceMeasure: ["ILLUMINANCEUNIT", "lx"],
  IfcInductanceMeasure: ["INDUCTANCEUNIT", "H"],
  IfcLengthMeasure: ["LENGTHUNIT", "m"],
  IfcLuminousFluxMeasure: ["LUMINOUSFLUXUNIT", "lm"],
  IfcLuminousIntensityMeasure: ["LUMINOUSINTENSITYUNIT", "cd"],
  IfcMagneticFluxDensityMeasure: ["MAGNETICFLUXDENSITYUNIT", "T"],
  IfcMagneticFluxMeasure: ["MAGNETICFLUXUNIT", "Wb"],
  IfcMassMeasure: ["MASSUNIT", "kg"],
  IfcNonNegativeLengthMeasure: ["LENGTHUNIT", "m"],
  IfcPlaneAngleMeasure: ["PLANEANGLEUNIT", "rad"],
  IfcPositiveLengthMeasure: ["LENGTHUNIT", "m"],
  IfcPositivePlaneAngleMeasure: ["PLANEANGLEUNIT", "rad"],
  IfcPowerMeasure: ["POWERUNIT", "W"],
  IfcPressureMeasure: ["PRESSUREUNIT", "Pa"],
  IfcRadioActivityMeasure: ["RADIOACTIVITYUNIT", "Bq"],
  IfcSolidAngleMeasure: ["SOLIDANGLEUNIT", "sr"],
  IfcThermodynamicTemperatureMeasure: ["THERMODYNAMICTEMPERATUREUNIT", "K"],
  IfcTimeMeasure: ["TIMEUNIT", "s"],
  IfcVolumeMeasure: ["VOLUMEUNIT", "m3"],

  // Derived units
  IfcAccelerationMeasure: ["ACCELERATIONUNIT", "m s-2"],
  IfcAngularVelocityMeasure: ["ANGULARVELOCITYUNIT", "rad s-1"],
  IfcAreaDensityMeasure: ["AREADENSITYUNIT", "kg m-2"],
  IfcCurvatureMeasure: ["CURVATUREUNIT", "rad m-1"],
  IfcDynamicViscosityMeasure: ["DYNAMICVISCOSITYUNIT", "Pa s"],
  IfcHeatFluxDensityMeasure: ["HEATFLUXDENSITYUNIT", "W m-2"],
  IfcHeatingValueMeasure: ["HEATINGVALUEUNIT", "J kg-1", "J m-3", "J K-1"],
  IfcIntegerCountRateMeasure: ["INTEGERCOUNTRATEUNIT", "s-1"],
  IfcIonConcentrationMeasure: ["IONCONCENTRATIONUNIT", "mol m-3", "kg m-3"],
  IfcIsothermalMoistureCapacityMeasure: ["ISOTHERMALMOISTURECAPACITYUNIT", "m3 kg-1"],
  IfcKinematicViscosityMeasure: ["KINEMATICVISCOSITYUNIT", "m2 s-1"],
  IfcLinearForceMeasure: ["LINEARFORCEUNIT", "N m-1"],
  IfcLinearMomentMeasure: ["LINEARMOMENTUNIT", "N m m-1"],
  IfcLinearStiffnessMeasure: ["LINEARSTIFFNESSUNIT", "N m-1"],
  IfcLinearVelocityMeasure: ["LINEARVELOCITYUNIT", "m s-1"],
  IfcLuminousIntensityDistributionMeasure: ["LUMINOUSINTENSITYDISTRIBUTIONUNIT", "cd lm-1"],
  IfcMassDensityMeasure: ["MASSDENSITYUNIT", "kg m-3"],
  IfcMassFlowRateMeasure: ["MASSFLOWRATEUNIT", "kg s-1"],
  IfcMassPerLengthMeasure: ["MASSPERLENGTHUNIT", "kg m-1"],
  IfcModulusOfElasticityMeasure: ["MODULUSOFELASTICITYUNIT", "N m-2"],
  IfcModulusOfLinearSubgradeReactionMeasure: ["MODULUSOFLINEARSUBGRADEREACTIONUNIT", "N m-2"],
  IfcModulusOfRotationalSubgradeReactionMeasure: ["MODULUSOFROTATIONALSUBGRADEREACTIONUNIT", "N m m-1 rad-1"],
  IfcModulusOfSubgradeReactionMeasure: ["MODULUSOFSUBGRADEREACTIONUNIT", "N m-3"],
  IfcMoistureDiffusivityMeasure: ["MOISTUREDIFFUSIVITYUNIT", "m3 s-1", "m2 s-1"],
  IfcMolecularWeightMeasure: ["MOLECULARWEIGHTUNIT", "kg mol-1"],
  IfcMomentOfInertiaMeasure: ["MOMENTOFINERTIAUNIT", "m4"],
  IfcPlanarForceMeasure: ["PLANARFORCEUNIT", "Pa"],
  IfcRotationalFrequencyMeasure: ["ROTATIONALFREQUENCYUNIT", "Hz"],
  IfcRotationalMassMeasure: ["ROTATIONALMASSUNIT", "kg m2"],
  IfcRotationalStiffnessMeasure: ["ROTATIONALSTIFFNESSUNIT", "N m rad-1"],
  IfcSectionalAreaIntegralMeasure: ["SECTIONAREAINTEGRALUNIT", "m5"],
  IfcSectionModulusMeasure: ["SECTIONMODULUSUNIT", "m3"],
  IfcShearModulusMeasure: ["SHEARMODULUSUNIT", "N m-2"],
  IfcSoundPowerMeasure: ["SOUNDPOWERUNIT", "W"],
  IfcSoundPressureMeasure: ["SOUNDPRESSUREUNIT", "Pa"],
  IfcSpecificHeatCapacityMeasure: ["SPECIFICHEATCAPACITYUNIT", "J kg-1 K-1"],
  IfcTemperatureGradientMeasure: ["TEMPERATUREGRADIENTUNIT", "K m-1"],
  IfcTemperatureRateOfChangeMeasure: ["TEMPERATURERATEOFCHANGEUNIT", "K s-1"],
  IfcThermalAdmittanceMeasure: ["THERMALADMITTANCEUNIT", "W m-2 K-1"],
  IfcThermalConductivityMeasure: ["THERMALCONDUCTANCEUNIT", "W m-1 K-1"],
  IfcThermalExpansionCoefficientMeasure: ["THERMALEXPANSIONCOEFFICIENTUNIT", "K-1"],
  IfcThermalResistanceMeasure: ["THERMALRESISTANCEUNIT", "m2 K W-1"],
  IfcThermalTransmittanceMeasure: ["THERMALTRANSMITTANCEUNIT", "W m-2 K-1"],
  IfcTorqueMeasure: ["TORQUEUNIT", "N m"],
  IfcVaporPermeabilityMeasure: ["VAPORPERMEABILITYUNIT", "kg s-1 m-1 Pa-1", "kg s-1 m-2 Pa-1"],
  IfcVolumetricFlowRateMeasure: ["VOLUMETRICFLOWRATEUNIT", "m3 s-1"],
  IfcWarpingConstantMeasure: ["WARPINGCONSTANTUNIT", "m6"],
  IfcWarpingMomentMeasure: ["WARPINGMOMENTUNIT", "N m2"],

  // Logarithms
  IfcPHMeasure: ["PHUNIT"],
  IfcSoundPowerLevelMeasure: ["SOUNDPOWERLEVELUNIT"],
  IfcSoundPressureLevelMeasure: ["SOUNDPRESSURELEVELUNIT"],
} satisfies Record<string, UnitKind>;

/** The measure types that have a unit, in any release. */
export type MeasureName = keyof typeof MEASURES;

export function hasUnit(measure: string): measure is MeasureName {
  return Object.hasOwn(MEASURES, measure);
}
