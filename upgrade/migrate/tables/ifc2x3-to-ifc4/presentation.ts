import type { Draft, Value } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const presentation: Rows = {
  IfcAnnotationOccurrence: { to: "IfcStyledItem" },
  IfcAnnotationSurface: { inline: bareSurface },
  IfcDraughtingCallout: { inline: ({ Contents }) => Contents },
  IfcExternallyDefinedSymbol: { to: "IfcLibraryReference" },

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

function bareSurface({ Item, TextureCoordinates }: Old<"IfcAnnotationSurface">, draft: Draft): Value {
  if (TextureCoordinates !== undefined) {
    draft.note("dropped", `IFC4 has no place for the link to #${TextureCoordinates.$id}`, "TextureCoordinates");
  }
  return Item;
}
