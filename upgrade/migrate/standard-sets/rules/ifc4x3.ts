// The bundler builds a namespace beside its module. Beside the rules themselves, it would be in every bundle that validates.
export * from "../../../../generated/ifc4x3/rules.js";
