import type { SchemaDescriptor } from "../descriptors.js";
import { schemaFrom } from "../schema/notation.js";

/** The three records that every header has (ISO 10303-21, 8.2), in their order. */
export const headerSchema: SchemaDescriptor = /* @__PURE__ */ schemaFrom({
  name: "header_section_schema",
  entities: {
    FILE_DESCRIPTION: { description: "LIST[1:] STRING", implementation_level: "STRING" },
    FILE_NAME: {
      name: "STRING",
      time_stamp: "STRING",
      author: "LIST[1:] STRING",
      organization: "LIST[1:] STRING",
      preprocessor_version: "STRING",
      originating_system: "STRING",
      authorization: "STRING",
    },
    FILE_SCHEMA: { schema_identifiers: "LIST[1:] STRING" },
  },
});
