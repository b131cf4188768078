import { defaultHeader, type Header } from "../templates/model/header.js";

/** The fields of a STEP header, by the elements of an ifcXML header. */
export const HEADER_ELEMENTS: ReadonlyMap<string, { readonly field: keyof Header; readonly isList?: true }> = new Map([
  ["name", { field: "name" }],
  ["time_stamp", { field: "timeStamp" }],
  ["author", { field: "author", isList: true }],
  ["organization", { field: "organization", isList: true }],
  ["preprocessor_version", { field: "preprocessorVersion" }],
  ["originating_system", { field: "originatingSystem" }],
  ["authorization", { field: "authorization" }],
  ["documentation", { field: "description", isList: true }],
]);

/** Every element is optional. One that is left out is an empty string, as ISO 10303-21 wants it. */
export function headerOf(texts: ReadonlyMap<string, readonly string[]>, schemaName: string): Header {
  const fields = Array.from(HEADER_ELEMENTS, ([element, { field, isList }]) => {
    const given = texts.get(element) ?? [""];
    return [field, isList ? Object.freeze(given) : given[0]] as const;
  });
  return Object.freeze({ ...defaultHeader(schemaName), ...Object.fromEntries(fields) });
}
