import { condition, expression, within, type Scope } from "./expressions.js";
import { Random } from "./random.js";
import { block, locals, returnStatement } from "./statements.js";
import { ENTITIES, ITEMS, Types, type Typed } from "./types.js";

/** A well-typed EXPRESS schema, the same for the same seed, with its types and the signatures of its functions. */
export function randomSchema(seed: number) {
  const random = new Random(seed);
  const types = new Types(random);
  const functions = [];
  const scopeOf = (...variables: Typed[]): Scope => ({ random, types, functions, variables, used: [] });
  const attributes = ENTITIES.map((entity) => storedAttributes(scopeOf(), entity));
  const algorithms = random.several(6, 8, (index) => {
    const type = random.chance(40) ? random.pick(["BOOLEAN", "LOGICAL"]) : types.any();
    const subject = { name: "subject", type: random.pick(["e0", "part", "anything", ...ENTITIES]) };
    const signature = { name: `f${index}`, type, parameters: [...variables(scopeOf(), "p"), subject] };
    const text = functionText(scopeOf(...signature.parameters), signature);
    functions.push(signature);
    return text;
  });
  const entities = ENTITIES.map((entity, index) => entityText(scopeOf(), entity, attributes[index]));
  const definedType = (name: string, type: string) =>
    `TYPE ${name} = ${type};\n${whereClause({ ...scopeOf({ name: "SELF", type }), functions: [] })}\nEND_TYPE;`;
  const text = [
    "SCHEMA s;",
    `TYPE colour = ENUMERATION OF (${ITEMS.join(", ")}); END_TYPE;`,
    definedType("distance", "REAL"),
    definedType("tally", "INTEGER"),
    definedType("caption", "STRING"),
    ...Object.entries(types.selects).map(([name, members]) => `TYPE ${name} = SELECT (${members}); END_TYPE;`),
    ...entities,
    ...algorithms,
    ruleText(scopeOf(), random.pick(ENTITIES)),
    "END_SCHEMA;",
  ].join("\n\n");
  return { text, types, functions };
}

function variables({ random, types }: Scope, prefix: string): Typed[] {
  return random.several(1, 3, (index) => ({ name: `${prefix}${index}`, type: types.any() }));
}

/** The explicit attributes. Each entity's `a_…_link` is what another's inverse attribute can be for. */
function storedAttributes(scope: Scope, entity: string): string[] {
  const { random, types } = scope;
  const link = { name: `a_${entity}_link`, type: random.pick(ENTITIES) };
  const all = [...variables(scope, `a_${entity}_`), link];
  types.attributes[entity].push(...all);
  return all.map(({ name, type }) => `  ${name} : ${random.chance(40) ? "OPTIONAL " : ""}${type};`);
}

function entityText(outer: Scope, entity: string, stored: string[]): string {
  const { random, types } = outer;
  const own = types.attributes[entity];
  const visible = () => types.lineage(entity).flatMap((each) => types.attributes[each]);
  const scope = () => ({ ...outer, used: [], variables: [{ name: "SELF", type: entity }, ...visible()] });
  const users = ENTITIES.filter((user) =>
    types.attributes[user].some(({ name, type }) => name.endsWith("link") && type === entity),
  );
  own.push(...users.map((user) => ({ name: `of_${user}`, type: `SET OF ${user}` })));
  const derived = { name: `d_${entity}`, type: types.any() };
  const derivation = `  ${derived.name} : ${derived.type} := ${expression(scope(), derived.type, random.between(1, 3))};`;
  own.push(derived);
  const supertype = types.supertypes[entity];
  return [
    `ENTITY ${entity}${supertype === undefined ? "" : ` SUBTYPE OF (${supertype})`};`,
    ...stored,
    "DERIVE",
    derivation,
    ...(users.length > 0 ? ["INVERSE"] : []),
    ...users.map((user) => `  of_${user} : SET OF ${user} FOR a_${user}_link;`),
    whereClause(scope()),
    "END_ENTITY;",
  ].join("\n");
}

function whereClause(scope: Scope): string {
  return `WHERE\n${scope.random.several(1, 4, (index) => `  wr${index} : ${condition(scope, 3)};`).join("\n")}`;
}

function functionText(outer: Scope, { name, type, parameters }: Scope["functions"][number]): string {
  const own = [...variables(outer, "v"), { name: "answer", type }];
  const targets = [...parameters.filter(() => outer.random.chance(30)), ...own];
  const body = { scope: within(outer, ...own), targets, result: type };
  return [
    `FUNCTION ${name}(${parameters.map((each) => `${each.name} : ${each.type}`).join("; ")}) : ${type};`,
    locals(outer, own),
    block(body, outer.random.between(1, 3), 4),
    outer.random.chance(90) ? returnStatement(body) : "",
    "END_FUNCTION;",
  ].join("\n");
}

function ruleText(empty: Scope, entity: string): string {
  const outer = within(empty, { name: entity, type: `SET OF ${entity}` });
  const targets = variables(outer, "v");
  const scope = within(outer, ...targets);
  return [
    `RULE everywhere FOR (${entity});`,
    locals(outer, targets),
    block({ scope, targets }, 2, 3),
    whereClause(scope),
    "END_RULE;",
  ].join("\n");
}
