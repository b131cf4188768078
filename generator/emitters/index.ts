import { RUNTIME } from "../printing/module.js";
import type { Program } from "../program.js";

const RUNTIME_VALUES = ["attributesOf", "ReadError"];
const RUNTIME_TYPES = [
  "Binary",
  "Entity",
  "Header",
  "Logical",
  "ModelOptions",
  "Problem",
  "ReadOptions",
  "RemoveOptions",
  "Tagged",
  "WriteOptions",
];

/** index.ts, an entry point: everything but the rules. */
export function emitIndex(program: Program): void {
  const { names, profile } = program;
  const module = program.module("index");
  const reexported = (name: string): string => names.reexported(name);
  module.reexport(RUNTIME, { names: [...RUNTIME_VALUES, ...(profile.helpers ?? [])].map(reexported) });
  module.reexport(RUNTIME, { names: RUNTIME_TYPES.map(reexported), isTypeOnly: true });
  module.reexport("enums");
  module.reexport("inits", { names: [names.ours("Inits")], isTypeOnly: true });
  module.reexport("maps", { names: [names.ours("Entities"), names.ours("Types")], isTypeOnly: true });
  module.reexport("model");
  module.reexport("schema");
  module.reexport("types", { isTypeOnly: true });
}
