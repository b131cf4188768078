import type { Block, StatementOf } from "../../express/schema/expressions.js";
import { baseOf, shapeOf } from "../../express/schema/types.js";
import { alwaysLeaves, descendants } from "../../express/schema/walk.js";
import { atom, isNothing } from "./code.js";
import { compileEquality } from "./comparison.js";
import type { Context } from "./context.js";
import { compile, compileUncopied } from "./expression.js";
import { join, truthOf } from "./logic.js";
import { braced, compileBlock, declaresLocals, type Scope } from "./statements.js";

type Case = StatementOf<"case">;

/** Clause 13.4. The first label that is equal wins; a selector that is `?` takes OTHERWISE. */
export function compileCase(context: Context, statement: Case, scope: Scope): string {
  return compileSwitch(context, statement, scope) ?? compileChain(context, statement, scope);
}

function compileSwitch(context: Context, statement: Case, scope: Scope): string | undefined {
  const { selector, branches, otherwise } = statement;
  const shape = shapeOf(selector.type);
  const fits = branches.every(({ labels }) =>
    labels.every((label) =>
      label.kind === "item" ? label.enumeration === baseOf(selector.type) : label.kind === shape && shape !== "logical",
    ),
  );
  // In a `switch`, ESCAPE's `break` would not leave the loop.
  if (!fits || descendants([statement]).some(({ kind }) => kind === "escape")) return undefined;
  const value = compileUncopied(context, selector);
  if (value.isLiteral || isNothing(value) || (selector.kind === "variable" && context.assigned.has(selector.variable)))
    return undefined;
  if (value.reference !== undefined && !context.narrowing.claimForSwitch(value.reference)) return undefined;
  const action = (body: Block, isLast = false): string => {
    const text = [compileBlock(context, body, scope), ...(isLast || alwaysLeaves(body) ? [] : ["break;"])].join("\n");
    return declaresLocals(body, scope) ? braced(text) : text;
  };
  const cases = branches.map(({ labels, body }) =>
    [...labels.map((label) => `case ${compileUncopied(context, label).text}:`), action(body)].join("\n"),
  );
  const fallback = otherwise.length === 0 ? [] : [`default:\n${action(otherwise, true)}`];
  return `switch (${value.text}) ${braced([...cases, ...fallback].join("\n"))}`;
}

function compileChain(context: Context, { selector, branches, otherwise }: Case, scope: Scope): string {
  const name = context.fresh("selector");
  const declaration = `const ${name}: unknown = ${compile(context, selector).text};`;
  const tests = branches.map(({ labels, body }) => {
    const matches = labels.map((label) =>
      truthOf(
        context,
        compileEquality(context, [label], [atom(name, selector.type, true), compileUncopied(context, label)], "="),
      ),
    );
    return `if (${join(context, matches, "OR").text}) ${braced(compileBlock(context, body, scope))}`;
  });
  const fallback = otherwise.length === 0 ? [] : [braced(compileBlock(context, otherwise, scope))];
  return `${declaration}\n${[...tests, ...fallback].join(" else ")}`;
}
