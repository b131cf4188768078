import type { CompiledFunction } from "../compiler/algorithm.js";
import type { Module } from "../printing/module.js";

export function declareFunction(
  module: Module,
  name: string,
  { parameters, returnType, statements }: Omit<CompiledFunction, "maybe">,
  {
    docs = [],
    isExported = true,
    typeParameters = [],
  }: { docs?: string[]; isExported?: boolean; typeParameters?: string[] } = {},
): void {
  module.add({
    kind: "function",
    isExported,
    name,
    docs,
    typeParameters,
    parameters,
    returnType,
    statements,
  });
}
