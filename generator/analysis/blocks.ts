import type { Block, Statement } from "../../express/schema/expressions.js";

/** The blocks directly inside a statement. */
export function blocksOf(statement: Statement): Block[] {
  if (statement.kind === "if") return [statement.body, statement.otherwise];
  if (statement.kind === "case") return [...statement.branches.map(({ body }) => body), statement.otherwise];
  return statement.kind === "repeat" ? [statement.body] : [];
}

/** A copy of the statement with each of those blocks changed. */
export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  switch (statement.kind) {
    case "if":
      return { ...statement, body: change(statement.body), otherwise: change(statement.otherwise) };
    case "case": {
      const branches = statement.branches.map(({ labels, body }) => ({ labels, body: change(body) }));
      return { ...statement, branches, otherwise: change(statement.otherwise) };
    }
    case "repeat":
      return { ...statement, body: change(statement.body) };
    default:
      return statement;
  }
}

/** Changes every block at any depth, the innermost first. */
export function rewriteBlocks(block: Block, change: (block: Block) => Block): Block {
  return change(block.map((statement) => mapBlocks(statement, (inner) => rewriteBlocks(inner, change))));
}
