export { BindgenError } from "../generator/errors.js";
export * from "./describe/index.js";
export * from "./diff/index.js";
export * from "./impact/index.js";
export * from "./migrate/index.js";
