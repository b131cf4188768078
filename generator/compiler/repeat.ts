import { constantNumber } from "../../express/schema/constant-value.js";
import type { Counter, StatementOf } from "../../express/schema/expressions.js";
import { REAL } from "../../express/schema/types.js";
import { alwaysLeaves } from "../../express/schema/walk.js";
import { coalesce, literal, type Code } from "./code.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";
import { compileCondition, negated } from "./logic.js";
import { braced, compileBlock, type Exits } from "./statements.js";

/** Clause 13.9. */
export function compileRepeat(context: Context, statement: StatementOf<"repeat">, outer: Exits): string {
  const { counter, whileTrue, until, body } = statement;
  const untilTest = (): string[] =>
    until === undefined ? [] : [`if (${compileCondition(context, until).text}) break;`];
  const exits: Exits = { ...outer, skip: () => [...untilTest(), "continue;"].join("\n") };
  const compileBody = (first: string[]): string =>
    braced(
      [
        ...first,
        ...(whileTrue === undefined ? [] : [`if (${negated(compileCondition(context, whileTrue)).text}) break;`]),
        compileBlock(context, body, exits),
        ...(alwaysLeaves(body) ? [] : untilTest()),
      ].join("\n"),
    );
  if (counter !== undefined) return countedLoop(context, counter, () => compileBody([]));
  return context.withName("pass", (pass) => {
    const guard = `if (${context.helper("isEndless")}(${pass})) ${outer.giveUp()}`;
    return `for (let ${pass} = 0; ; ${pass}++) ${compileBody([guard])}`;
  });
}

/** The bounds are evaluated once. One that is `?` becomes NaN, with which the loop does not run. */
function countedLoop(context: Context, counter: Counter, compileBody: () => string): string {
  const [from, to] = [compileAs(context, counter.from, REAL), compileAs(context, counter.to, REAL)];
  const step = counter.by === undefined ? 1 : (constantNumber(counter.by) ?? 0);
  const by = counter.by === undefined ? "1" : compileAs(context, counter.by, REAL);
  const bound = (code: Code): string => (code.maybe ? coalesce(code, literal("NaN", REAL), REAL) : code).text;
  return context.withName(counter.variable.name, (name) =>
    context.withName("last", (last) => {
      context.locals.set(counter.variable, name);
      context.definite.add(counter.variable);
      if (step === 0)
        return `for (const ${name} of ${context.call("range", [from, to, by], REAL).text}) ${compileBody()}`;
      const start = `let ${name}: number = ${bound(from)}${to.isLiteral ? "" : `, ${last}: number = ${bound(to)}`}`;
      const test = `${name} ${step > 0 ? "<=" : ">="} ${to.isLiteral ? to.text : last}`;
      return `for (${start}; ${test}; ${step === 1 ? `${name}++` : `${name} += ${step}`}) ${compileBody()}`;
    }),
  );
}
