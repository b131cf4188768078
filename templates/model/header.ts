/**
 * FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA. Where a faulty header has no text for a field, that is `undefined` or an
 * empty list.
 */
export interface Header {
  readonly description: readonly string[];
  readonly implementationLevel: string | undefined;
  readonly name: string | undefined;
  readonly timeStamp: string | undefined;
  readonly author: readonly string[];
  readonly organization: readonly string[];
  readonly preprocessorVersion: string | undefined;
  readonly originatingSystem: string | undefined;
  readonly authorization: string | undefined;
  readonly schemaIdentifiers: readonly string[];
}

/** A complete header for a new model. ISO 10303-21 wants an empty string where there is nothing to say. */
export function defaultHeader(schemaName: string): Header {
  const blank = Object.freeze([""]);
  return Object.freeze({
    description: blank,
    implementationLevel: "2;1",
    name: "",
    timeStamp: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
    author: blank,
    organization: blank,
    preprocessorVersion: "ifc-bindgen",
    originatingSystem: "",
    authorization: "",
    schemaIdentifiers: Object.freeze([schemaName.toUpperCase()]),
  });
}
