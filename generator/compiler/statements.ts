import type { Algorithm } from "../../express/schema/declarations.js";
import type { Block, Expression, Statement, StatementOf } from "../../express/schema/expressions.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { returnedTruth } from "../analysis/early-returns.js";
import type { Declaration } from "../analysis/scopes.js";
import { callText } from "./arguments.js";
import { assign, compileAssignment, compileListEdit } from "./assignment.js";
import { compileCase } from "./case.js";
import { atom } from "./code.js";
import { coerce } from "./coerce.js";
import type { Context } from "./context.js";
import { declareLocal } from "./locals.js";
import { compileCondition, negated } from "./logic.js";
import { compileRepeat } from "./repeat.js";

/** The ways out of the statements being compiled, each as code. */
export interface Exits {
  readonly return: (value: Expression | undefined) => string;
  /** For a loop that does not end. */
  readonly giveUp: () => string;
}

/** What surrounds the statements being compiled. */
export interface Scope extends Exits {
  readonly algorithm: Algorithm;
  readonly declarations: readonly Declaration[];
  readonly outermostLoop?: Statement;
  readonly skip?: () => string;
}

/** Clause 13. What follows a statement that always leaves is checked, but not written. */
export function compileBlock(context: Context, block: Block, scope: Scope): string {
  const lines = block.map((statement) => {
    const declarations = scope.declarations.filter((each) => each.statement === statement);
    const replacing = declarations.find((each) => each.replacesStatement);
    const before = declarations.filter((each) => each !== replacing).map((each) => declareLocal(context, each, scope));
    const own = replacing ? declareLocal(context, replacing, scope) : compileStatement(context, statement, scope);
    return [...before, own].join("\n");
  });
  const last = block.findIndex((statement) => alwaysLeaves([statement]));
  return (last < 0 ? lines : lines.slice(0, last + 1)).join("\n");
}

export function braced(body: string): string {
  return `{\n${body}\n}`;
}

function compileStatement(context: Context, statement: Statement, scope: Scope): string {
  switch (statement.kind) {
    case "assignment":
      return compileAssignment(context, statement);
    case "insert":
    case "remove":
      return compileListEdit(context, statement);
    case "if":
      return compileIf(context, statement, scope);
    case "case":
      return compileCase(context, statement, scope);
    case "repeat":
      return compileRepeat(context, statement, scope);
    case "call":
      return compileProcedureCall(context, statement);
    case "return":
      return scope.return(statement.value);
    case "escape":
      return "break;";
    case "skip":
      return scope.skip?.() ?? "continue;";
  }
}

function compileIf(context: Context, statement: StatementOf<"if">, scope: Scope): string {
  const { body, otherwise } = statement;
  const condition = compileCondition(context, statement.condition);
  const truth = returnedTruth(statement, scope.algorithm.result);
  if (truth !== undefined) return `return ${(truth ? condition : negated(condition)).text};`;
  if (body.length === 0 && otherwise.length > 0)
    return `if (${negated(condition).text}) ${braced(compileBlock(context, otherwise, scope))}`;
  const head = `if (${condition.text}) ${braced(compileBlock(context, body, scope))}`;
  if (otherwise.length === 0) return head;
  const rest = compileBlock(context, otherwise, scope);
  const isChain = otherwise.length === 1 && isWrittenAsIf(otherwise[0], scope) && !declaresLocals(otherwise, scope);
  return `${head} else ${isChain ? rest : braced(rest)}`;
}

function isWrittenAsIf(statement: Statement | undefined, { algorithm }: Scope): boolean {
  return statement?.kind === "if" && returnedTruth(statement, algorithm.result) === undefined;
}

export function declaresLocals(block: Block, { declarations }: Scope): boolean {
  return declarations.some(({ statement }) => statement !== undefined && block.includes(statement));
}

/** A procedure returns the last values of its VAR parameters, in their order. */
export function outputsType(context: Context, { parameters }: Algorithm): string {
  const outputs = parameters.filter(({ role }) => role === "var-parameter");
  return `[${outputs.map(({ type }) => context.typeText(type, true)).join(", ")}]`;
}

function compileProcedureCall(context: Context, call: StatementOf<"call">): string {
  const { algorithm, args } = call;
  const outputs = algorithm.parameters.flatMap(({ role, type }, index) =>
    role === "var-parameter" && args[index] ? [{ type, target: args[index] }] : [],
  );
  if (outputs.length === 0) return `${callText(context, call)};`;
  const name = context.fresh("outputs");
  const copies = outputs.map(({ type, target }, index) =>
    assign(context, target, coerce(context, atom(`${name}[${index}]`, type, true), target.type, target)),
  );
  return [`const ${name}: ${outputsType(context, algorithm)} = ${callText(context, call)};`, ...copies].join("\n");
}
