export { DropError } from "./drop-error.js";
export type { Draft, EntityMapping, Mappings, TypeMapping } from "./mappings.js";
export { migrate, type MigrateOptions, type Migration } from "./migrate.js";
export type { MigrationEntry, MigrationReport } from "./report.js";
