import { condition, expression, literal, path, within, type Scope } from "./expressions.js";
import { elementOf, underlying, type Typed } from "./types.js";

export interface Body {
  readonly scope: Scope;
  /** The variables that can be assigned. */
  readonly targets: readonly Typed[];
  /** A global rule has none. */
  readonly result?: string;
  readonly isInLoop?: boolean;
}

export function locals(scope: Scope, variables: readonly Typed[]): string {
  const declarations = variables.map(({ name, type }) => {
    const initial = scope.random.oneOf(
      () => "",
      () => "",
      () => ` := ${literal(scope, type)}`,
      () => ` := ${expression(scope, type, 1)}`,
    );
    return `  ${name} : ${type}${initial};\n`;
  });
  return `LOCAL\n${declarations.join("")}END_LOCAL;`;
}

export function block(body: Body, depth: number, most = 2): string {
  return body.scope.random.several(1, most, () => statement(body, depth)).join("\n");
}

export function returnStatement({ scope, targets, result }: Body): string {
  const variable = targets.findLast(({ type }) => type === result);
  return scope.random.oneOf(
    () => `RETURN (${expression(scope, result, 2)});`,
    () => `RETURN (${literal(scope, result)});`,
    () => `RETURN (${variable.name});`,
    () => `${variable.name} := ${expression(scope, result, 1)};\nRETURN (${variable.name});`,
  );
}

function statement(body: Body, depth: number): string {
  const { scope, result, isInLoop } = body;
  const { random } = scope;
  if (depth > 0 && random.chance(55)) return random.pick([ifStatement, ifStatement, caseStatement, loop])(body, depth);
  if (isInLoop && random.chance(20)) return random.pick(["ESCAPE;", "SKIP;"]);
  return result !== undefined && depth < 2 && random.chance(25) ? returnStatement(body) : assignment(body);
}

function assignment({ scope, targets }: Body): string {
  const { random } = scope;
  const { name, type } = random.pick(targets);
  scope.used.push({ name, type });
  const element = elementOf(type);
  if (element !== undefined && random.chance(60)) {
    const item = expression(scope, element, 1);
    const index = expression(scope, "INTEGER", 0);
    return random.pick([
      ...(/^(LIST|ARRAY)/.test(type) ? [`${name}[${index}] := ${item};`] : []),
      ...(type.startsWith("LIST") ? [`INSERT(${name}, ${item}, 0);`, `REMOVE(${name}, ${index});`] : []),
      ...(type.startsWith("ARRAY") ? [] : [`${name} := ${name} + ${item};`, `${name} := ${name} + ${item};`]),
    ]);
  }
  const attribute = scope.types.attributes[type]?.find((each) => each.name.startsWith("a"));
  if (attribute !== undefined && random.chance(30))
    return `${name}.${attribute.name} := ${expression(scope, attribute.type, 1)};`;
  if (type === "INTEGER" && random.chance(30)) return `${name} := ${name} ${random.pick(["+", "-"])} 1;`;
  return `${name} := ${random.chance(4) ? "?" : expression(scope, type, 2)};`;
}

function ifStatement(body: Body, depth: number): string {
  const { scope, result } = body;
  const head = `IF ${condition(scope, 2)} THEN`;
  if (["BOOLEAN", "LOGICAL"].includes(result) && scope.random.chance(20))
    return `${head} RETURN (${literal(scope, result)}); ELSE RETURN (${literal(scope, result)}); END_IF;`;
  const whenTrue = block(body, depth - 1);
  return `${head}\n${whenTrue}\n${scope.random.chance(55) ? `ELSE\n${block(body, depth - 1)}\n` : ""}END_IF;`;
}

function caseStatement(body: Body, depth: number): string {
  const { scope } = body;
  const { random } = scope;
  const selector = path(scope, (type) => ["INTEGER", "STRING", "colour", "LOGICAL"].includes(underlying(type)));
  const { name, type } = selector ?? { name: "1", type: "INTEGER" };
  const label = () => (random.chance(90) ? literal(scope, type) : expression(scope, type, 0));
  const action = () => `BEGIN\n${block(body, depth - 1)}\nEND;\n`;
  const branches = random.several(1, 3, () => `${random.several(1, 2, label).join(", ")} : ${action()}`);
  return `CASE ${name} OF\n${branches.join("")}${random.chance(60) ? `OTHERWISE : ${action()}` : ""}END_CASE;`;
}

/** Every loop has a counter with small bounds, so that the functions can also be run. */
function loop(body: Body, depth: number): string {
  const { random } = body.scope;
  const list = path(body.scope, (type) => elementOf(type) !== undefined);
  const counter = { name: `i${depth}`, type: "INTEGER" };
  const items = list === undefined ? [] : [{ name: `${list.name}[${counter.name}]`, type: elementOf(list.type) }];
  const small = () => `${expression(body.scope, "INTEGER", 0)} MOD 4`;
  const bounds = random.oneOf(
    () => `1 TO ${random.pick(["SIZEOF", "HIINDEX"])}(${list?.name ?? "[1]"})`,
    () => `LOINDEX(${list?.name ?? "[1]"}) TO HIINDEX(${list?.name ?? "[1]"})`,
    () => `${random.between(0, 2)} TO ${small()}`,
    () => `${small()} TO ${small()} BY ${random.pick(["-1", "2", small()])}`,
  );
  const scope = within(body.scope, counter, ...items);
  const controls = ["WHILE", "UNTIL"].map((word) => (random.chance(15) ? ` ${word} ${condition(scope, 1)}` : ""));
  const statements = block({ ...body, scope, isInLoop: true }, depth - 1, 3);
  return `REPEAT ${counter.name} := ${bounds}${controls.join("")};\n${statements}\nEND_REPEAT;`;
}
