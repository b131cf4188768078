export { BindgenError } from "./express/errors.js";
export * from "./describe/index.js";
export * from "./upgrade/convert.js";
export * from "./upgrade/diff/index.js";
export * from "./upgrade/impact/index.js";
export * from "./upgrade/migrate/index.js";
