import { isA } from "../../../../generated/ifc4/index.js";
import { RELEASES } from "../../releases.js";
import { Typing } from "../typing.js";
import { elements } from "./elements.js";
import type { Old, Rows } from "./rows.js";

const typing = new Typing({
  from: RELEASES.ifc4,
  to: RELEASES.ifc4x3,
  rows: elements,
  typeOf: (occurrence) => (occurrence as Old<"IfcObject">).IsTypedBy?.[0]?.RelatingType,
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
      const type = proxy.IsTypedBy?.[0]?.RelatingType;
      if (type !== undefined) typing.fitType(type, draft.of(type));
      typing.fitOccurrence(proxy, draft);
    },
  },
};
