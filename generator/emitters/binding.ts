import { OPERATORS, RARE_OPERATORS } from "../compiler/context.js";
import type { Program } from "../program.js";

/** binding.ts: the descriptors and derived attributes as the runtime takes them, and the operators that need them. */
export function emitBindingModule(program: Program): void {
  const { names, profile } = program;
  const module = program.module("binding");
  const options = [
    module.value("schema", "schema"),
    `derivations: () => ${module.value("derived", names.ours("derivations"))}`,
    ...(profile.conventions === undefined ? [] : [`conventions: ${module.helper(profile.conventions)}`]),
  ];
  const binding = names.ours("binding");
  module.addConstant(binding, `/* @__PURE__ */ ${module.helper("bind")}({ ${options.join(", ")} })`, {
    type: module.helperType("Binding"),
  });
  const types = module.type("maps", names.ours("Types"));
  module.addConstant(
    `{ ${OPERATORS.join(", ")} }`,
    `/* @__PURE__ */ ${module.helper("operators")}<${types}>(${binding})`,
    {
      type: `${module.helperType("Operators")}<${types}>`,
    },
  );
  for (const [name, type] of Object.entries(RARE_OPERATORS)) {
    module.addConstant(name, `/* @__PURE__ */ ${module.helper(`bind${type}`)}(${binding})`, {
      type: module.helperType(type),
    });
  }
}
