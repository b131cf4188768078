import type { Entities } from "../../../../generated/ifc2x3/index.js";
import type { AsRead, StepMappings } from "../../mappings.js";

export type Rows = NonNullable<StepMappings<Entities>["entities"]>;
export type Old<Name extends keyof Entities> = AsRead<Entities[Name]>;
