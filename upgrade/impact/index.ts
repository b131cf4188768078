export type { Finding, ImportSwitch, CodeLocation } from "./finding.js";
export { impact, type ImpactOptions, type ImpactResult } from "./impact.js";
