export type { Finding, ImportSwitch, Place } from "./finding.js";
export { impact, type ImpactOptions, type ImpactResult } from "./impact.js";
