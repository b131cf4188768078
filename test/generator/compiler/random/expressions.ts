import type { Random } from "./random.js";
import { elementOf, ENTITIES, ITEMS, underlying, type Typed, type Types } from "./types.js";

export interface Scope {
  readonly random: Random;
  readonly types: Types;
  readonly variables: readonly Typed[];
  readonly functions: readonly (Typed & { readonly parameters: readonly Typed[] })[];
  /** The paths and conditions used so far. They come back often, since repeats are what trips TypeScript's narrowing. */
  readonly used: Typed[];
}

const COMPARISONS = ["=", "=", "=", "<>", "<>", "<", "<=", ">", ">="];

/** A scope with more variables. What is used in it is forgotten outside. */
export function within(scope: Scope, ...variables: Typed[]): Scope {
  return { ...scope, variables: [...scope.variables, ...variables], used: [...scope.used, ...variables] };
}

/** The paths that are one qualifier longer. */
function stepsFrom({ random, types }: Scope, { name, type }: Typed): Typed[] {
  const element = elementOf(type);
  if (element !== undefined) return [{ name: `${name}[${random.between(1, 2)}]`, type: element }];
  const owners = new Set(types.entitiesIn(type).flatMap((entity) => types.lineage(entity)));
  return [...owners].flatMap((owner) =>
    types.attributes[owner].map((attribute) => ({
      name: `${name}${random.chance(40) ? `\\${owner}` : ""}.${attribute.name}`,
      type: attribute.type,
    })),
  );
}

export function path(scope: Scope, accepts: (type: string) => boolean): Typed | undefined {
  const { random, variables, used } = scope;
  const fitting = (paths: readonly Typed[]) => paths.filter(({ type }) => accepts(type));
  let paths = random.chance(60) && fitting(used).length > 0 ? used.slice() : variables;
  for (let steps = 0; steps < 2 && (fitting(paths).length === 0 || random.chance(30)); steps++) {
    paths = [...fitting(paths), ...paths.flatMap((each) => stepsFrom(scope, each))];
  }
  const found = random.pick(fitting(paths).length > 0 ? fitting(paths) : [undefined]);
  if (found !== undefined) used.push(found);
  return found;
}

export function literal(scope: Scope, type: string): string {
  const { random } = scope;
  const element = elementOf(type);
  if (element !== undefined) {
    const items = random.several(type.startsWith("ARRAY") ? 3 : 1, 3, () => expression(scope, element, 0));
    return /^\w+ OF/.test(type) && random.chance(40) ? "[]" : `[${items.join(", ")}]`;
  }
  const choices = {
    INTEGER: ["0", "1", "2", "3", "(-1)"],
    REAL: ["0.0", "1.0", "2.5", "2"],
    STRING: ["'a'", "'b'", "''"],
    BOOLEAN: ["TRUE", "FALSE"],
    LOGICAL: ["TRUE", "FALSE", "UNKNOWN"],
    colour: ITEMS.map((item) => `colour.${item}`),
  };
  return random.pick(choices[underlying(type)] ?? ["?"]);
}

export function expression(scope: Scope, type: string, depth: number): string {
  const { random, types, functions } = scope;
  const leaf = () =>
    (random.chance(literalChance(type)) ? undefined : path(scope, (each) => types.fits(each, type))?.name) ??
    literal(scope, type);
  if (depth <= 0 || random.chance(25)) return leaf();
  const of = (wanted: string) => expression(scope, wanted, depth - 1);
  const callee = random.pick([undefined, ...functions.filter((each) => types.fits(each.type, type))]);
  if (callee !== undefined && random.chance(30))
    return `${callee.name}(${callee.parameters.map((each) => of(each.type)).join(", ")})`;
  if (random.chance(8)) return `NVL(${leaf()}, ${of(type)})`;
  const aggregate = () => path(scope, (each) => elementOf(each) !== undefined);
  switch (underlying(type)) {
    case "LOGICAL":
    case "BOOLEAN":
      return condition(scope, depth);
    case "INTEGER":
      return random.oneOf(
        () => `(${of(type)} ${random.pick(["+", "+", "-", "*", "DIV", "MOD"])} ${of(type)})`,
        () => `${random.pick(["SIZEOF", "SIZEOF", "HIINDEX", "LOINDEX"])}(${aggregate()?.name ?? "[1]"})`,
        () => `SIZEOF(${query(scope, aggregate(), depth)})`,
        () => `SIZEOF([${typeName(scope)}, ${typeName(scope)}] * TYPEOF(${instance(scope)}))`,
        () => random.pick([`LENGTH(${of("STRING")})`, `ABS(${of(type)})`]),
      );
    case "REAL":
      return random.oneOf(
        () => `(${of(type)} ${random.pick(["+", "-", "*", "/"])} ${of(type)})`,
        () => `${random.pick(["ABS", "SQRT", "COS", "-"])}(${of(type)})`,
      );
    case "STRING":
      return `(${of(type)} + ${of(type)})`;
  }
  const element = elementOf(type);
  const source = element === undefined || type.startsWith("ARRAY") ? undefined : path(scope, (each) => each === type);
  if (source === undefined) return leaf();
  return random.oneOf(
    () => query(scope, source, depth),
    () => `(${source.name} + ${of(random.pick([type, element]))})`,
    () => `(${source.name} ${type.startsWith("LIST") ? "+" : random.pick(["*", "-"])} ${of(type)})`,
  );
}

function literalChance(type: string): number {
  return ENTITIES.includes(type) || type === "part" || type === "anything" ? 3 : 30;
}

function query(scope: Scope, source: Typed | undefined, depth: number): string {
  const item = { name: `q${scope.variables.length}`, type: elementOf(source?.type ?? "") ?? "INTEGER" };
  return `QUERY(${item.name} <* ${source?.name ?? "[1, 2]"} | ${condition(within(scope, item), depth - 1)})`;
}

function typeName({ random }: Scope): string {
  return `'S.${random.pick([...ENTITIES, ...ENTITIES, "distance", "caption", "colour", "part"]).toUpperCase()}'`;
}

function instance(scope: Scope): string {
  return path(scope, (type) => scope.types.entitiesIn(type).length > 0)?.name ?? "?";
}

export function condition(scope: Scope, depth: number): string {
  const { random, used } = scope;
  const inner = () => condition(scope, depth - 1);
  if (depth > 0 && random.chance(55)) {
    return random.oneOf(
      () => `(${inner()} ${random.pick(["AND", "AND", "OR", "OR", "XOR"])} ${inner()})`,
      () => `(${inner()} ${random.pick(["AND", "OR"])} ${inner()})`,
      () => `(NOT ${inner()})`,
    );
  }
  const earlier = used.filter(({ type }) => type === "condition");
  if (earlier.length > 0 && random.chance(20)) return random.pick(earlier).name;
  const name = `(${test(scope, depth)})`;
  used.push({ name, type: "condition" });
  return name;
}

function test(scope: Scope, depth: number): string {
  const { random } = scope;
  const of = (type: string) => expression(scope, type, depth - 1);
  const subject = path(scope, (type) => type !== "condition") ?? { name: "1", type: "INTEGER" };
  const isOrdered = ["INTEGER", "REAL", "STRING", "colour"].includes(underlying(subject.type));
  const operator = random.pick(isOrdered ? COMPARISONS : ["=", "<>", ":=:", ":<>:"]);
  const list = path(scope, (type) => elementOf(type) === subject.type)?.name;
  return random.oneOf(
    () => `${subject.name} ${operator} ${of(subject.type)}`,
    () => `${subject.name} ${operator} ${literal(scope, subject.type)}`,
    () => `${expression(scope, "INTEGER", 2)} ${random.pick(COMPARISONS)} ${random.between(0, 2)}`,
    () => `${typeName(scope)} IN TYPEOF(${instance(scope)})`,
    () => `${typeName(scope)} IN TYPEOF(${instance(scope)})`,
    () => `EXISTS(${subject.name})`,
    () => `${subject.name} IN ${list ?? `[${of(subject.type)}, ${of(subject.type)}]`}`,
    () =>
      random.oneOf(
        () => `{${of("INTEGER")} <= ${of("REAL")} < ${of("INTEGER")}}`,
        () => `ODD(${of("INTEGER")})`,
        () => `${of("STRING")} LIKE 'a*'`,
        () => expression(scope, "LOGICAL", 0),
      ),
  );
}
