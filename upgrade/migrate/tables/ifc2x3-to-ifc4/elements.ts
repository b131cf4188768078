import { doorStyle, windowStyle } from "../door-and-window-styles.js";
import type { Rows } from "./rows.js";

export const elements: Rows = {
  IfcDoorStyle: doorStyle,
  IfcWindowStyle: windowStyle,

  IfcBuildingElementProxy: { rename: { CompositionType: "PredefinedType" } },
  IfcRamp: { rename: { ShapeType: "PredefinedType" } },
  IfcReinforcingBar: { rename: { BarRole: "PredefinedType" } },
  IfcRoof: { rename: { ShapeType: "PredefinedType" } },
  IfcSpace: { rename: { InteriorOrExteriorSpace: "PredefinedType" } },
  IfcStair: { rename: { ShapeType: "PredefinedType" } },
  IfcStairFlight: { rename: { NumberOfRiser: "NumberOfRisers" } },
  IfcTransportElement: { rename: { OperationType: "PredefinedType" }, keep: ["CapacityByWeight", "CapacityByNumber"] },

  IfcEdgeFeature: { to: "IfcVoidingFeature", keep: ["FeatureLength"] },
  IfcChamferEdgeFeature: { keep: ["Width", "Height"], fill: { PredefinedType: "CHAMFER" } },
  IfcRoundedEdgeFeature: { keep: ["Radius"], fill: { PredefinedType: "EDGE" } },

  IfcDistributionControlElement: { keep: ["ControlElementId"] },
  IfcElectricalCircuit: { to: "IfcDistributionCircuit", fill: { PredefinedType: "ELECTRICAL" } },
  IfcElectricalElement: { to: "IfcDistributionElement" },
  IfcElectricDistributionPoint: {
    to: "IfcElectricDistributionBoard",
    rename: { DistributionPointFunction: "PredefinedType", UserDefinedFunction: "ObjectType" },
  },
  IfcElectricHeaterType: { to: "IfcSpaceHeaterType" },
  IfcEquipmentElement: { to: "IfcBuildingElementProxy" },
  IfcGasTerminalType: { to: "IfcBurnerType" },

  IfcCondition: { to: "IfcGroup", fill: { ObjectType: "Condition" } },
};
