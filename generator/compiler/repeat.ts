import { constantNumber } from "../../express/schema/constant-value.js";
import type { Counter, Expression, StatementOf } from "../../express/schema/expressions.js";
import { REAL } from "../../express/schema/types.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { variablesChangedIn, variablesTestedIn, variablesIn } from "../analysis/variables.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";
import { compileCondition, negated } from "./logic.js";
import { braced, compileBlock, type Scope } from "./statements.js";

/** Clause 13.9. */
export function compileRepeat(context: Context, statement: StatementOf<"repeat">, outer: Scope): string {
  const { counter, whileTrue, until, body } = statement;
  const untilTest = (): string[] =>
    until === undefined ? [] : [`if (${compileCondition(context, until).text}) break;`];
  const scope: Scope = {
    ...outer,
    outermostLoop: outer.outermostLoop ?? statement,
    skip: () => [...untilTest(), "continue;"].join("\n"),
  };
  const compileBody = (first: string[]): string =>
    braced(
      [
        ...first,
        ...(whileTrue === undefined ? [] : [`if (${negated(compileCondition(context, whileTrue)).text}) break;`]),
        compileBlock(context, body, scope),
        ...(alwaysLeaves(body) ? [] : untilTest()),
      ].join("\n"),
    );
  if (counter !== undefined) {
    const isRead = variablesIn([statement]).has(counter.variable);
    return countedLoop(context, counter, isRead, outer, () => compileBody([]));
  }
  return context.withName("pass", (pass) => {
    const guard = `if (${context.helper("isEndless")}(${pass})) ${outer.giveUp()}`;
    return `for (let ${pass} = 0; ; ${pass}++) ${compileBody([guard])}`;
  });
}

/** The bounds are evaluated once. With one that is `?`, the loop does not run. */
function countedLoop(
  context: Context,
  counter: Counter,
  isRead: boolean,
  outer: Scope,
  compileBody: () => string,
): string {
  const bounds = [counter.from, counter.to, ...(counter.by && constantNumber(counter.by) !== 1 ? [counter.by] : [])];
  const args = bounds.map((bound) => compileAs(context, bound, REAL));
  const values = context.call("range", args, REAL).text;
  // The underscore keeps `noUnusedLocals` quiet.
  return context.withName(`${isRead ? "" : "_"}${counter.variable.name}`, (name) => {
    context.locals.set(counter.variable, name);
    context.definite.add(counter.variable);
    if (!canDependOnCounter(bounds, outer)) return `for (const ${name} of ${values}) ${compileBody()}`;
    const typed = context.fresh(`${name}Values`);
    return `const ${typed}: Iterable<number> = ${values};\nfor (const ${name} of ${typed}) ${compileBody()}`;
  });
}

/**
 * TypeScript infers the counter's type from the bounds. If an outer loop narrows one of them by the counter, the
 * inference goes in a circle.
 */
function canDependOnCounter(bounds: readonly Expression[], { outermostLoop }: Scope): boolean {
  if (outermostLoop === undefined) return false;
  const narrowed = [...variablesChangedIn([outermostLoop]), ...variablesTestedIn([outermostLoop])];
  return narrowed.some((variable) => variablesIn(bounds).has(variable));
}
