import type { SchemaDescriptor, TypeReference } from "../descriptors.js";

const STRINGS: TypeReference = { kind: "LIST", lower: 1, of: "STRING" };

/** The three records that every header has (ISO 10303-21, 8.2), in their order. */
export const headerSchema: SchemaDescriptor = {
  name: "header_section_schema",
  entities: {
    FILE_DESCRIPTION: {
      attributes: [
        { name: "description", type: STRINGS },
        { name: "implementation_level", type: "STRING" },
      ],
    },
    FILE_NAME: {
      attributes: [
        { name: "name", type: "STRING" },
        { name: "time_stamp", type: "STRING" },
        { name: "author", type: STRINGS },
        { name: "organization", type: STRINGS },
        { name: "preprocessor_version", type: "STRING" },
        { name: "originating_system", type: "STRING" },
        { name: "authorization", type: "STRING" },
      ],
    },
    FILE_SCHEMA: { attributes: [{ name: "schema_identifiers", type: STRINGS }] },
  },
  types: {},
};
