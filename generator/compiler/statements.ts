import type { Algorithm } from "../../express/schema/declarations.js";
import type { Block, Expression, Statement, StatementOf } from "../../express/schema/expressions.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { callText } from "./arguments.js";
import { assign, compileAssignment, compileListEdit } from "./assignment.js";
import { compileCase } from "./case.js";
import { atom } from "./code.js";
import { coerce } from "./coerce.js";
import type { Context } from "./context.js";
import { compileCondition } from "./logic.js";
import { compileRepeat } from "./repeat.js";

/** The ways out of the statements being compiled, each as code. */
export interface Exits {
  readonly return: (value: Expression | undefined) => string;
  /** For a loop that does not end. */
  readonly giveUp: () => string;
  readonly skip?: () => string;
}

/** Clause 13. What follows a statement that always leaves is checked, but not written. */
export function compileBlock(context: Context, block: Block, exits: Exits): string {
  const lines = block.map((statement) => compileStatement(context, statement, exits));
  const last = block.findIndex((statement) => alwaysLeaves([statement]));
  return (last < 0 ? lines : lines.slice(0, last + 1)).join("\n");
}

export function braced(body: string): string {
  return `{\n${body}\n}`;
}

function compileStatement(context: Context, statement: Statement, exits: Exits): string {
  switch (statement.kind) {
    case "assignment":
      return compileAssignment(context, statement);
    case "insert":
    case "remove":
      return compileListEdit(context, statement);
    case "if":
      return compileIf(context, statement, exits);
    case "case":
      return compileCase(context, statement, exits);
    case "repeat":
      return compileRepeat(context, statement, exits);
    case "call":
      return compileProcedureCall(context, statement);
    case "return":
      return exits.return(statement.value);
    case "escape":
      return "break;";
    case "skip":
      return exits.skip?.() ?? "continue;";
  }
}

function compileIf(context: Context, { condition, body, otherwise }: StatementOf<"if">, exits: Exits): string {
  const head = `if (${compileCondition(context, condition).text}) ${braced(compileBlock(context, body, exits))}`;
  if (otherwise.length === 0) return head;
  const rest = compileBlock(context, otherwise, exits);
  return `${head} else ${otherwise.length === 1 && otherwise[0]?.kind === "if" ? rest : braced(rest)}`;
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
