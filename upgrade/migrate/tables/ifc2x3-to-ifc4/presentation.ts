import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Draft, Value } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const presentation: Rows = {
  IfcAnnotationOccurrence: { to: "IfcStyledItem" },
  IfcAnnotationSurface: { inline: bareSurface },
  IfcDraughtingCallout: { inline: ({ Contents }) => Contents },
  IfcShapeRepresentation: { convert: listAnnotatedItems },

  IfcFillAreaStyleTileSymbolWithStyle: { inline: ({ Symbol }) => Symbol },
  IfcOneDirectionRepeatFactor: { inline: ({ RepeatFactor }) => RepeatFactor },
  IfcTwoDirectionRepeatFactor: {
    inline: ({ RepeatFactor, SecondRepeatFactor }) =>
      RepeatFactor && SecondRepeatFactor && [RepeatFactor, SecondRepeatFactor],
  },

  IfcDraughtingPreDefinedTextFont: { to: "IfcExternallyDefinedTextFont" },
  IfcTextStyleFontModel: {
    convert: ({ Name }, draft) => {
      draft.fill("FontFamily", Name === undefined ? undefined : [Name], "IFC4 requires it, so it is the font's name");
    },
  },
  IfcTextStyleWithBoxCharacteristics: { to: "IfcTextStyleTextModel", rename: { CharacterSpacing: "LetterSpacing" } },

  IfcImageTexture: { rename: { UrlReference: "URLReference" } },
  IfcSurfaceTexture: { rename: { TextureType: "Mode" } },
};

/** A styled item is no part of a shape: the shape lists the curve or text, which the styled item points to. */
function listAnnotatedItems({ Items = [] }: Old<"IfcShapeRepresentation">, draft: Draft): void {
  const items = Items.flatMap((item) =>
    isA(item, "IfcDraughtingCallout") ? ((item as Old<"IfcDraughtingCallout">).Contents ?? []) : item,
  );
  if (!items.some((item) => isA(item, "IfcAnnotationOccurrence"))) return;
  const bare = items.map((item) => (isA(item, "IfcAnnotationOccurrence") ? (item.Item ?? item) : item));
  draft.set("Items", bare, "each annotation occurrence gave way to the item that it styles");
}

function bareSurface({ Item, TextureCoordinates }: Old<"IfcAnnotationSurface">, draft: Draft): Value {
  if (TextureCoordinates !== undefined) {
    draft.note("dropped", `IFC4 has no place for the link to #${TextureCoordinates.$id}`, "TextureCoordinates");
  }
  return Item;
}
