import type { Schema } from "../../express/index.js";
import { BUILTIN_TYPE_NAMES } from "../../express/schema/builtins.js";
import { constantNumber, constantString } from "../../express/schema/constant-value.js";
import type { Algorithm } from "../../express/schema/declarations.js";
import type { BinaryOperator, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate } from "../../express/schema/type-relations.js";
import { nodesOf } from "../../express/schema/walk.js";
import { contradictionIn } from "./contradictions.js";
import { whyPresent } from "./presence.js";

/** Why an outcome is impossible, or `undefined` where it may be possible. */
type Proof = readonly string[] | undefined;

/** What a number lies between when it is not `?`. */
interface Range {
  readonly min: number;
  readonly max: number;
  readonly reasons: readonly string[];
}

/** Proves that a logical expression is never TRUE, or never FALSE, in any model, a faulty one included. */
export class Outcomes {
  readonly #schema: Schema;
  readonly #results = { true: new Map<Algorithm, Proof>(), false: new Map<Algorithm, Proof>() };

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  whyNever(node: Expression, outcome: boolean): Proof {
    switch (node.kind) {
      case "indeterminate":
        return ["? is neither TRUE nor FALSE"];
      case "logical":
        return node.value === outcome ? undefined : [`it has the constant ${spelled(node.value)}`];
      case "unary":
        return node.operator === "NOT" ? this.whyNever(node.operand, !outcome) : undefined;
      case "builtin":
        return node.name === "EXISTS" && !outcome ? whyPresent(node.args[0]) : undefined;
      case "call":
        return this.#ofFunction(node.algorithm, outcome);
      case "binary":
        return this.#ofBinary(node, outcome);
      default:
        return undefined;
    }
  }

  #ofBinary(node: ExpressionOf<"binary">, outcome: boolean): Proof {
    const { operator, left, right } = node;
    if (operator === "IN") return this.#ofTypeTest(node, outcome);
    if (operator !== "AND" && operator !== "OR") return this.#ofComparison(node, outcome);
    const [first, second] = [this.whyNever(left, outcome), this.whyNever(right, outcome)];
    const needsBoth = (operator === "AND") === outcome;
    return needsBoth ? (first ?? second ?? contradictionIn(node, outcome)) : first && second && [...first, ...second];
  }

  #ofTypeTest({ left, right }: ExpressionOf<"binary">, outcome: boolean): Proof {
    const name = constantString(left)?.toUpperCase();
    if (name === undefined || right.kind !== "builtin" || right.name !== "TYPEOF") return undefined;
    const type = this.#schema.qualified.get(name);
    if (outcome) return type !== undefined || BUILTIN_TYPE_NAMES.has(name) ? undefined : [`'${name}' names no type`];
    const [subject] = right.args;
    const isOwnType =
      subject?.kind === "self" &&
      subject.type.kind === "entity" &&
      type?.kind === "entity" &&
      subject.type.lineage.has(type);
    return isOwnType ? [`SELF is always of the entity ${type.name}`] : undefined;
  }

  #ofComparison({ operator, left, right }: ExpressionOf<"binary">, outcome: boolean): Proof {
    const holdsFor = ORDERS[operator];
    if (holdsFor === undefined) return undefined;
    if (left.kind === "indeterminate" || right.kind === "indeterminate") return ["a comparison with ? is UNKNOWN"];
    const [a, b] = [this.#rangeOf(left), this.#rangeOf(right)];
    if (a === undefined || b === undefined) return undefined;
    const possible = { less: a.min < b.max, equal: a.min <= b.max && b.min <= a.max, greater: a.max > b.min };
    if (ALL_ORDERS.some((order) => possible[order] && holdsFor.includes(order) === outcome)) return undefined;
    const reasons = [...a.reasons, ...b.reasons];
    return reasons.length > 0 ? reasons : ["it compares two constants"];
  }

  #rangeOf(node: Expression): Range | undefined {
    const value = constantNumber(node);
    if (value !== undefined) return { min: value, max: value, reasons: [] };
    if (node.kind !== "builtin" || !["SIZEOF", "LENGTH", "BLENGTH", "ABS"].includes(node.name)) return undefined;
    const [argument] = node.args;
    // A QUERY over an ARRAY keeps the ARRAY's size.
    const isFilter = node.name === "SIZEOF" && argument?.kind === "query" && isNeverArray(argument.source);
    const whyEmpty = isFilter ? this.whyNever(argument.condition, true) : undefined;
    if (whyEmpty !== undefined) return { min: 0, max: 0, reasons: [...whyEmpty, "its QUERY therefore finds nothing"] };
    return { min: 0, max: Infinity, reasons: [`${node.name} is never negative`] };
  }

  #ofFunction(algorithm: Algorithm, outcome: boolean): Proof {
    const results = outcome ? this.#results.true : this.#results.false;
    if (results.has(algorithm)) return results.get(algorithm);
    // A function that calls itself proves nothing by that call.
    results.set(algorithm, undefined);
    const returned = nodesOf(algorithm).flatMap((node) => (node.kind === "return" ? (node.value ?? []) : []));
    const isNever = returned.every((value) => this.whyNever(value, outcome) !== undefined);
    results.set(algorithm, isNever ? [`${algorithm.name} never returns ${spelled(outcome)}`] : undefined);
    return results.get(algorithm);
  }
}

const ALL_ORDERS = ["less", "equal", "greater"] as const;

/** The orders of its operands for which each comparison is TRUE. */
const ORDERS: Partial<Record<BinaryOperator, readonly (typeof ALL_ORDERS)[number][]>> = {
  "<": ["less"],
  "<=": ["less", "equal"],
  "=": ["equal"],
  ":=:": ["equal"],
  "<>": ["less", "greater"],
  ":<>:": ["less", "greater"],
  ">=": ["equal", "greater"],
  ">": ["greater"],
};

function spelled(value: boolean | "UNKNOWN"): string {
  return String(value).toUpperCase();
}

function isNeverArray({ type }: Expression): boolean {
  const collection = asAggregate(type)?.collection;
  return collection === "set" || collection === "bag" || collection === "list";
}
