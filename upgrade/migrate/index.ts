export type { AsRead, Draft, EntityMapping, Mappings, Place, StepMappings, TypeMapping, Value } from "./mappings.js";
export { migrate, type MigrateOptions, type Migration } from "./migrate.js";
export type { MigrationEntry, MigrationReport } from "./report.js";
