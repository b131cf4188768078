import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import * as ifc2x3Rules from "../../../../generated/ifc2x3/rules.js";
import * as ifc4 from "../../../../generated/ifc4/index.js";
import * as ifc4Rules from "../../../../generated/ifc4/rules.js";
import * as ifc4x3 from "../../../../generated/ifc4x3/index.js";
import * as ifc4x3Rules from "../../../../generated/ifc4x3/rules.js";

export const releases = {
  ifc2x3: { ...ifc2x3, validate: ifc2x3Rules.validate },
  ifc4: { ...ifc4, validate: ifc4Rules.validate },
  ifc4x3: { ...ifc4x3, validate: ifc4x3Rules.validate },
};
