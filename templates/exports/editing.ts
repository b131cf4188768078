// For programs.
export { globalIdFromUuid, newGlobalId, uuidFromGlobalId } from "../ifc/global-id.js";
export type { ModelOptions } from "../model/model.js";
export type { RemoveOptions } from "../model/remove.js";

// For generated code.
export { copyEntity } from "../model/copy.js";
export { writeModel, writeModelChunks, type WriteOptions } from "../step/writer/write.js";
