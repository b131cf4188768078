import { isA } from "../../../../generated/ifc4/index.js";
import { RELEASES } from "../../releases.js";
import { typeOf, Typing } from "../typing.js";
import { elements } from "./elements.js";
import type { Old, Rows } from "./rows.js";

const typing = new Typing({
  from: RELEASES.ifc4,
  to: RELEASES.ifc4x3,
  rows: elements,
  occurrencesOf: (type) =>
    isA(type, "IfcTypeObject")
      ? type.Types.flatMap((link: Old<"IfcRelDefinesByType">) => link.RelatedObjects ?? [])
      : [],
});

export const types: Rows = {
  IfcDoor: { convert: typing.nameFromType },
  IfcWindow: { convert: typing.nameFromType },
  IfcProxy: {
    convert: (proxy, draft) => {
      const type = typeOf(draft);
      if (type !== undefined) typing.fitType(type, draft.of(type));
      typing.fitOccurrence(proxy, draft);
    },
  },
};
