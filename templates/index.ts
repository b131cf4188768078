// `ifc-bindgen/runtime`. These five names are for programs.
export { attributesOf, globalIdFromUuid, newGlobalId, ReadError, uuidFromGlobalId } from "./codegen/v1.js";

// For bindings that were generated with `--runtime ifc-bindgen/runtime`.
export * from "./codegen/v1.js";
