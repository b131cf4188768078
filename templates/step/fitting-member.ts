import { isAggregate } from "../model/instance.js";
import type { Catalog } from "../schema/catalog.js";
import type { SelectType, ValueType } from "../schema/value-type.js";
import type { Token } from "./tokens.js";
import type { ValueDecoder } from "./value-decoder.js";

const VALUE_STARTS: readonly Token[] = ["(", "number", "string", "item", "binary"];

/** The member of a select that the value at the current token can be, unless none or several can. The token stays. */
export function onlyFittingMember(
  select: SelectType,
  trial: ValueDecoder,
  catalog: Catalog,
  depth: number,
): string | undefined {
  const { tokens } = trial;
  const { token, start, limit } = tokens;
  if (!VALUE_STARTS.includes(token)) return undefined;
  let found: string | undefined;
  for (const member of select.tags) {
    const isFit = fits(catalog.valueType(member), trial, depth);
    tokens.open(start, limit);
    if (isFit && found !== undefined) return undefined;
    if (isFit) found = member;
  }
  return found;
}

function fits(type: ValueType, trial: ValueDecoder, depth: number): boolean {
  if ((type.kind === "aggregate") !== trial.tokens.is("(")) return false;
  trial.faults.reset();
  const value = trial.read(type, depth);
  const errors = trial.faults.list.filter(({ severity }) => severity === "error");
  // A reference that leads nowhere says nothing about the type.
  if (value === undefined || errors.some(({ kind }) => kind !== "reference")) return false;
  if (type.kind !== "aggregate" || !isAggregate(value)) return true;
  return value.length + errors.length >= type.min && value.length <= type.max;
}
