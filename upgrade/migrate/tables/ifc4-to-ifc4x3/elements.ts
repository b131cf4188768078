import { doorStyle, windowStyle } from "../door-and-window-styles.js";
import type { Rows } from "./rows.js";

export const elements: Rows = {
  IfcBeamStandardCase: { to: "IfcBeam" },
  IfcColumnStandardCase: { to: "IfcColumn" },
  IfcDoorStandardCase: { to: "IfcDoor" },
  IfcMemberStandardCase: { to: "IfcMember" },
  IfcOpeningStandardCase: { to: "IfcOpeningElement" },
  IfcPlateStandardCase: { to: "IfcPlate" },
  IfcSlabElementedCase: { to: "IfcSlab" },
  IfcSlabStandardCase: { to: "IfcSlab" },
  IfcWallElementedCase: { to: "IfcWall" },
  IfcWindowStandardCase: { to: "IfcWindow" },
  IfcDoorStyle: doorStyle,
  IfcWindowStyle: windowStyle,
  IfcProxy: { to: "IfcBuildingElementProxy", keep: ["ProxyType"] },
};
