import { constantNumber } from "../../express/schema/constant-value.js";
import type { Algorithm, Attribute, Role, Variable } from "../../express/schema/declarations.js";
import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { includes } from "../../express/schema/type-relations.js";
import { baseOf, shapeOf, type Type } from "../../express/schema/types.js";
import { alwaysLeaves, childrenOf, nodesOf, rootOf } from "../../express/schema/walk.js";
import type { Program } from "../program.js";
import { gapOfConversion, MAY_BE_ABSENT, MAY_LACK_PARTS, WHOLE } from "./gaps.js";
import { isInRange, isTotalBuiltin, isTotalOperator, lacksInherited, type Variables } from "./totality.js";

interface Frame extends Variables {
  readonly gaps: Map<Variable, number>;
}

const NO_FRAME: Frame = { gaps: new Map(), counters: new Map(), assigned: new Set() };

/**
 * Finds the derived attributes that a well-typed model can leave without a value. Where it cannot prove that there is
 * one it says there may be none, so the declared type errs only on the side of `undefined`.
 */
export class Indeterminacy {
  readonly #program: Program;
  readonly #derived = new Map<Attribute, number>();
  readonly #calls = new Map<Algorithm, Map<string, number>>();

  constructor(program: Program) {
    this.#program = program;
  }

  canBeIndeterminate(attribute: Attribute): boolean {
    return this.#ofRole({ entity: attribute.owner, attribute }) > WHOLE;
  }

  #ofRole(role: Role): number {
    const { kind, optional, type } = role.attribute;
    const stored = optional || (kind === "inverse" && type.kind !== "aggregate") ? MAY_BE_ABSENT : WHOLE;
    return Math.max(stored, ...this.#program.redeclarations.derivationsOf(role).map((each) => this.#ofDerived(each)));
  }

  #ofDerived(attribute: Attribute): number {
    if (this.#program.recursive.has(attribute) || attribute.expression === undefined) return MAY_LACK_PARTS;
    const gap = this.#derived.get(attribute) ?? this.#as(attribute.expression, attribute.type, NO_FRAME);
    this.#derived.set(attribute, gap);
    return gap;
  }

  #as(expression: Expression, type: Type, frame: Frame): number {
    const gap = this.#of(expression, frame);
    const isTwoValued = baseOf(type).kind === "boolean" && this.#isTwoValued(expression, frame);
    const worst = Math.max(gap, isTwoValued ? WHOLE : gapOfConversion(expression, type));
    return ["aggregate", "entity", "select", "generic"].includes(shapeOf(type))
      ? worst
      : Math.min(worst, MAY_BE_ABSENT);
  }

  #isTwoValued(node: Expression, frame: Frame): boolean {
    if (baseOf(node.type).kind === "boolean") return this.#of(node, frame) === WHOLE;
    if (node.kind !== "binary" && node.kind !== "unary" && node.kind !== "interval") return false;
    const isPlain = (operand: Expression): boolean =>
      ["number", "string", "enumeration"].includes(shapeOf(operand.type));
    const operands = childrenOf(node) as Expression[];
    return operands.every((each) => (isPlain(each) ? this.#of(each, frame) === WHOLE : this.#isTwoValued(each, frame)));
  }

  #of(node: Expression, frame: Frame): number {
    const worst = (): number =>
      Math.max(WHOLE, ...(childrenOf(node) as Expression[]).map((each) => this.#of(each, frame)));
    const atLeastAbsent = (): number => Math.max(MAY_BE_ABSENT, worst());
    const inParts = (gaps: number[]): number => (gaps.some((gap) => gap > WHOLE) ? MAY_LACK_PARTS : WHOLE);
    switch (node.kind) {
      case "indeterminate":
        return MAY_BE_ABSENT;
      case "variable":
        return frame.gaps.get(node.variable) ?? (node.variable.role === "counter" ? WHOLE : MAY_LACK_PARTS);
      case "constant":
        return childrenOf(node.constant.value).length === 0 && node.constant.value.kind !== "constant"
          ? this.#of(node.constant.value, frame)
          : MAY_LACK_PARTS;
      case "attribute": {
        const members = node.candidates.map(({ entity }) => entity);
        const isCovered = includes({ kind: "union", members }, node.target.type);
        return Math.max(
          worst(),
          isCovered ? WHOLE : MAY_BE_ABSENT,
          ...node.candidates.map((role) => this.#ofRole(role)),
        );
      }
      case "group":
        return includes(node.entity, node.target.type) ? worst() : atLeastAbsent();
      case "index":
        return isInRange(node, frame) ? worst() : atLeastAbsent();
      case "aggregate":
        return inParts([
          worst(),
          ...node.items.map(({ times }) =>
            times === undefined || (constantNumber(times) ?? -1) >= 0 ? WHOLE : MAY_BE_ABSENT,
          ),
        ]);
      case "construct":
        return inParts(
          node.args
            .map((argument, index) => this.#as(argument, node.attributes[index]?.type ?? argument.type, frame))
            .concat(lacksInherited([node]) ? MAY_BE_ABSENT : WHOLE),
        );
      case "query":
        return baseOf(node.type).kind === "aggregate" &&
          shapeOf(node.source.type) === "aggregate" &&
          !("optional" in node.type)
          ? this.#of(node.source, frame)
          : MAY_LACK_PARTS;
      case "builtin":
        return this.#ofBuiltin(node, frame, worst);
      case "call":
        return this.#ofCall(node, frame);
      case "binary":
      case "unary":
      case "interval":
        if (shapeOf(node.type) === "logical") return WHOLE;
        if (node.kind === "binary" && node.operator === "||") return this.#ofCombination(node, frame);
        return isTotalOperator(node) ? worst() : atLeastAbsent();
      default:
        return WHOLE;
    }
  }

  #ofCombination(node: Expression, frame: Frame): number {
    const operands = (each: Expression): Expression[] =>
      each.kind === "binary" && each.operator === "||" ? [...operands(each.left), ...operands(each.right)] : [each];
    const parts = operands(node);
    const constructors = parts.filter((part) => part.kind === "construct");
    const isWhole = constructors.every(({ args, attributes }) =>
      args.every((argument, index) => this.#as(argument, attributes[index]?.type ?? argument.type, frame) === WHOLE),
    );
    return isWhole && constructors.length === parts.length && !lacksInherited(constructors) ? WHOLE : MAY_LACK_PARTS;
  }

  #ofBuiltin({ name, args }: ExpressionOf<"builtin">, frame: Frame, worst: () => number): number {
    if (["EXISTS", "TYPEOF", "ODD", "VALUE_IN", "VALUE_UNIQUE"].includes(name)) return WHOLE;
    const [first, second] = args;
    if (name === "NVL" && first && second) {
      const gap = this.#of(first, frame);
      return gap === MAY_BE_ABSENT ? this.#of(second, frame) : gap;
    }
    return isTotalBuiltin(name, args) ? worst() : Math.max(MAY_BE_ABSENT, worst());
  }

  #ofCall({ algorithm, args, parameterTypes }: ExpressionOf<"call">, outer: Frame): number {
    if (this.#program.recursive.has(algorithm) || algorithm.nested.length > 0) return MAY_LACK_PARTS;
    const given = args.map((argument, index) => this.#as(argument, parameterTypes[index] ?? argument.type, outer));
    const known = this.#calls.get(algorithm) ?? new Map<string, number>();
    const gap = known.get(given.join()) ?? this.#ofBody(algorithm, given);
    this.#calls.set(algorithm, known.set(given.join(), gap));
    return gap;
  }

  /** Each variable gets the worst of all that is ever assigned to it. */
  #ofBody(algorithm: Algorithm, given: readonly number[]): number {
    const nodes = nodesOf(algorithm);
    const hasOtherEffects = nodes.some(
      (node) =>
        node.kind === "insert" ||
        node.kind === "remove" ||
        (node.kind === "call" && node.algorithm.kind === "procedure"),
    );
    if (hasOtherEffects) return MAY_LACK_PARTS;
    const assignments = nodes.filter((node) => node.kind === "assignment");
    const loops = nodes.filter((node) => node.kind === "repeat");
    const variableOf = (target: Expression): Variable[] =>
      [rootOf(target)].flatMap((root) => (root.kind === "variable" ? [root.variable] : []));
    const frame: Frame = {
      gaps: new Map(algorithm.parameters.map((parameter, index) => [parameter, given[index] ?? MAY_LACK_PARTS])),
      counters: new Map(loops.flatMap(({ counter }) => (counter ? [[counter.variable, counter]] : []))),
      assigned: new Set(assignments.flatMap(({ target }) => variableOf(target))),
    };
    for (const local of algorithm.locals)
      frame.gaps.set(local, local.initial ? this.#as(local.initial, local.type, frame) : MAY_BE_ABSENT);
    const total = (): number => [...frame.gaps.values()].reduce((sum, gap) => sum + gap, 0);
    for (let before = -1; before !== total();) {
      before = total();
      for (const { target, value } of assignments) {
        const gap = this.#as(value, target.type, frame);
        const isWholeAttribute =
          target.kind === "attribute" &&
          target.target.kind === "variable" &&
          gap === WHOLE &&
          this.#of(target, frame) === WHOLE;
        const effect = target.kind === "variable" || isWholeAttribute ? gap : MAY_LACK_PARTS;
        for (const variable of variableOf(target))
          frame.gaps.set(variable, Math.max(effect, frame.gaps.get(variable) ?? WHOLE));
      }
    }
    const alwaysReturns = alwaysLeaves(algorithm.body) && loops.every(({ counter }) => counter !== undefined);
    const returned = nodes.flatMap((node) =>
      node.kind === "return" && node.value && algorithm.result ? [this.#as(node.value, algorithm.result, frame)] : [],
    );
    return Math.max(alwaysReturns ? WHOLE : MAY_BE_ABSENT, ...returned);
  }
}
