import type { Constant, Variable } from "../schema/declarations.js";
import { descendants } from "../schema/walk.js";
import type { Linker } from "./linker.js";

type Named = Constant | Variable;

function constantsReadBy(constant: Named): Named[] {
  const value = constant.kind === "constant" ? constant.value : constant.initial;
  return descendants(value === undefined ? [] : [value]).flatMap((node): Named[] => {
    if (node.kind === "constant") return [node.constant];
    return node.kind === "variable" && node.variable.role === "constant" ? [node.variable] : [];
  });
}

/** Clause 9.4: a constant's value must be computable, which one that needs itself is not. */
export function reportConstantCycles({ constants, algorithms, reporter }: Linker): void {
  const visited = new Set<Named>();
  const path: Named[] = [];
  const visit = (constant: Named): void => {
    if (path.includes(constant)) {
      const names = [...path.slice(path.indexOf(constant)), constant].map(({ name }) => name);
      reporter.error(constant.at, `constant cycle: ${names.join(" -> ")}`);
    }
    if (visited.has(constant)) return;
    visited.add(constant);
    path.push(constant);
    new Set(constantsReadBy(constant)).forEach(visit);
    path.pop();
  };
  for (const { declaration } of constants) visit(declaration);
  for (const { declaration } of algorithms) declaration.locals.filter(({ role }) => role === "constant").forEach(visit);
}
