import type { Draft, EntityMapping, Value } from "../../mappings.js";
import { listOf, pointBack } from "../moves.js";
import type { Old, Rows } from "./rows.js";

export const documents: Rows = {
  IfcDocumentElectronicFormat: { inline: mediaType },
  IfcDocumentInformation: {
    rename: { DocumentId: "Identification" },
    convert: (document, draft) => {
      pointBack(draft, "DocumentReferences", document.DocumentReferences, "ReferencedDocument", document);
    },
  },
  IfcLibraryInformation: {
    convert: (library, draft) => {
      pointBack(draft, "LibraryReference", library.LibraryReference, "ReferencedLibrary", library);
    },
  },
  IfcConstraintClassificationRelationship: externalReferences("RelatedClassifications", "ClassifiedConstraint"),
  IfcReferencesValueDocument: externalReferences("ReferencedDocument", "ReferencingValues"),
  IfcTimeSeriesReferenceRelationship: externalReferences("TimeSeriesReferences", "ReferencedTimeSeries"),
};

function mediaType(format: Old<"IfcDocumentElectronicFormat">, draft: Draft): Value {
  const { FileExtension, MimeContentType, MimeSubtype } = format;
  const type = [MimeContentType, MimeSubtype].filter(Boolean).join("/");
  if (type !== "" && FileExtension !== undefined && FileExtension.toLowerCase() !== MimeSubtype?.toLowerCase()) {
    draft.note("dropped", `the format is the media type alone, without "${FileExtension}"`, "FileExtension");
  }
  return type || FileExtension;
}

/** IFC4's relationship has one reference, so each further one gets its own. */
function externalReferences(references: string, objects: string): EntityMapping {
  const convert = (_source: unknown, draft: Draft): void => {
    const RelatedResourceObjects = listOf(draft.take(objects, "moved to RelatedResourceObjects"));
    const [first, ...others] = listOf(draft.take(references, "moved to RelatingReference")).map((each) =>
      isTyped(each, "IfcDocumentInformation")
        ? draft.create("IfcDocumentReference", {
            Identification: (each as Old<"IfcDocumentInformation">).DocumentId,
            ReferencedDocument: each,
          })
        : each,
    );
    draft.fill("RelatedResourceObjects", RelatedResourceObjects, `the former ${objects}`);
    draft.fill("RelatingReference", first, `from the former ${references}`);
    for (const RelatingReference of others) {
      draft.create("IfcExternalReferenceRelationship", { RelatingReference, RelatedResourceObjects });
    }
  };
  return { to: "IfcExternalReferenceRelationship", convert };
}

function isTyped(value: Value, entity: string): boolean {
  return typeof value === "object" && "$type" in value && value.$type === entity;
}
