import type { Position } from "../../express/diagnostics.js";
import { constantNumber } from "../../express/schema/constant-value.js";
import type { Enumeration, NamedType } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { asAggregate, includes } from "../../express/schema/type-relations.js";
import { baseOf, describeType, GENERIC, INTEGER, isNamed, leavesOf, shapeOf } from "../../express/schema/types.js";
import type { AggregateType, Leaf, Type } from "../../express/schema/types.js";
import { hasAllItems } from "../analysis/gaps.js";
import { quoted } from "../printing/text.js";
import { atom, CompileError, factOf, isNothing, nothing, type Code } from "./code.js";
import type { Context } from "./context.js";
import { describeTagged, mixesAggregates, needsDescription, withCollection, withUnorderedItems } from "./describe.js";
import { compileAs } from "./expression.js";

export interface Conversion {
  readonly at: Position;
  /** The type is declared in the scope being compiled, so its bounds can be evaluated. */
  readonly isDeclaredHere?: boolean;
}

const EXTRACTORS = { number: "asNumber", string: "asString", binary: "asBinary" } as const;

function isDynamic(type: Type): boolean {
  return ["select", "generic"].includes(shapeOf(type));
}

/** The value in the form that `to` has at run time. A value that turns out not to be of that type becomes `?`. */
export function coerce(context: Context, code: Code, to: Type, how: Conversion): Code {
  if (isNothing(code)) return nothing(to);
  const target = baseOf(to);
  const shape = shapeOf(to);
  if (target.kind === "aggregate") return { ...toAggregate(context, code, target, how), type: to };
  if (code.type === to || shape === "indeterminate") return code;
  if (shape === "generic") return toGeneric(context, code, how);
  if (shape === "entity" || shape === "select") return toMember(context, code, to, how);
  const source = baseOf(code.type);
  if (shapeOf(source) !== shape && !isDynamic(source)) throw mismatch(code, to, how);
  if (target.kind === "enumeration" && !(source.kind === "enumeration" && hasAllItems(target, source))) {
    return context.call("asItem", [code, enumerationObject(context, target)], to);
  }
  if (target.kind === "boolean" && source.kind !== "boolean") return context.call("asBoolean", [code], to);
  if (!isDynamic(source)) return to.kind === "logical" && source.kind === "boolean" ? code : { ...code, type: to };
  return context.call(
    shape === "number" || shape === "string" || shape === "binary" ? EXTRACTORS[shape] : "asLogical",
    [code],
    to,
  );
}

function mismatch(code: Code, to: Type, { at }: Conversion): CompileError {
  return new CompileError(at, `expected ${describeType(to)}, but this is ${describeType(code.type)}`);
}

function enumerationObject(context: Context, enumeration: Enumeration): string {
  return context.module.value("enums", context.program.names.identifier(enumeration));
}

/** Whether a type guard has shown the value to be an instance of the type. */
export function isKnownAs(code: Code, type: Type): boolean {
  return factOf(code)?.types?.every((each) => each.kind === "entity" && includes(type, each)) ?? false;
}

export function narrowTo(context: Context, code: Code, members: readonly NamedType[], type: Type): Code {
  if (isKnownAs(code, { kind: "union", members })) return { ...code, type, maybe: false };
  return context.call("narrow", [code, ...members.map((each) => quoted(context.program.names.declared(each)))], type);
}

function toMember(context: Context, code: Code, to: Type, how: Conversion): Code {
  const from = code.type;
  const target = baseOf(to);
  const members = target.kind === "union" ? target.members : [target as NamedType];
  if (shapeOf(from) === "entity" || isDynamic(from)) {
    const holdsTags = from.kind === "union" && from.members.some((each) => each.kind !== "entity");
    return includes(to, from) && !holdsTags ? { ...code, type: to } : narrowTo(context, code, members, to);
  }
  const leaf = leafFor(from, to);
  if (leaf === undefined) {
    if (!leavesOf(to).some((each) => shapeOf(each) === shapeOf(from))) throw mismatch(code, to, how);
    throw new CompileError(
      how.at,
      `cannot compile this ${describeType(from)} as a ${describeType(to)}: several of its members could be meant`,
    );
  }
  const tagged = context.call(
    "tag",
    [quoted(context.program.names.declared(leaf)), coerce(context, code, leaf, how)],
    GENERIC,
  );
  return narrowTo(context, tagged, members, to);
}

/** The member of a select that a plain value is: its own type, one that it is defined as, or the only one that fits. */
function leafFor(from: Type, select: Type): Leaf | undefined {
  const leaves = leavesOf(select);
  for (let type = from; isNamed(type); type = type.kind === "defined" ? type.underlying : GENERIC) {
    const found = leaves.find((leaf) => leaf === type);
    if (found !== undefined) return found;
  }
  const sameShape = leaves.filter((leaf) => shapeOf(leaf) === shapeOf(from));
  const sameKind = sameShape.filter((leaf) => kindOf(leaf) === kindOf(from));
  const sameElements = sameShape.filter((leaf) => elementOf(leaf) !== undefined && elementOf(leaf) === elementOf(from));
  return [sameShape, sameKind, sameElements].find((candidates) => candidates.length === 1)?.[0];
}

function kindOf(type: Type): string {
  const base = baseOf(type);
  return base.kind === "aggregate" ? base.collection : base.kind;
}

function elementOf(type: Type): Type | undefined {
  return shapeOf(type) === "aggregate" ? asAggregate(type)?.element : undefined;
}

/** A GENERIC value has lost its static type, so a plain one takes the type's name along. */
export function toGeneric(
  context: Context,
  code: Code,
  how: Conversion,
  namesSimpleTypes = context.program.inspectsGenerics,
): Code {
  const { type } = code;
  const base = baseOf(type);
  if (shapeOf(type) === "select" && needsDescription(type)) return { ...describeTagged(context, code), type: GENERIC };
  if (shapeOf(type) === "entity" || isDynamic(type) || isNothing(code)) return { ...code, type: GENERIC };
  const value =
    base.kind === "aggregate"
      ? toAggregate(context, code, { kind: "aggregate", collection: "aggregate", element: GENERIC }, how)
      : code;
  if (isNamed(type)) {
    const tagged = context.call("tag", [quoted(context.program.names.declared(type)), value], GENERIC);
    return base.kind === "enumeration" ? describeTagged(context, tagged) : tagged;
  }
  const kind = kindOf(type);
  // Only its value tells whether a NUMBER is an INTEGER.
  if (!namesSimpleTypes || kind === "number") return { ...value, type: GENERIC };
  return kind === "aggregate"
    ? context.call("tagCollection", [value], GENERIC)
    : context.call("tag", [quoted(kind.toUpperCase()), value], GENERIC);
}

/** The first index: a number, an expression that the declaration computes, or nothing where the value carries it. */
export function firstIndexOf({ collection, lower }: AggregateType): number | Expression | undefined {
  if (collection === "aggregate") return undefined;
  return collection === "array" ? (constantNumber(lower) ?? lower) : 1;
}

/** An aggregate, out of a select or GENERIC if need be. The items of one taken out are GENERIC until converted. */
export function peek(context: Context, code: Code, how: Conversion): Code & { readonly type: AggregateType } {
  const view = asAggregate(code.type);
  if (view === undefined)
    throw new CompileError(how.at, `expected an aggregate, but this is ${describeType(code.type)}`);
  if (!isDynamic(code.type)) return { ...code, type: view };
  const type = { ...view, element: GENERIC };
  const whole = mixesAggregates(code.type) ? describeTagged(context, code) : code;
  return { ...context.call("asAggregate", [whole], type), type };
}

/** An aggregate with its items in the form of their own type. */
export function open(context: Context, code: Code, how: Conversion): Code & { readonly type: AggregateType } {
  const peeked = peek(context, code, how);
  const type = asAggregate(code.type) ?? peeked.type;
  return { ...convertItems(context, peeked, peeked.type.element, type.element, { at: how.at }), type };
}

/** From a union of array types TypeScript infers the items of just one, so alternatives get their common type. */
export function asOneAggregate(context: Context, code: Code): Code {
  if (shapeOf(code.type) !== "aggregate" || isNothing(code)) return code;
  return atom(`${context.helper("widen")}<${context.typeText(code.type, false)}>(${code.text})`, code.type, true);
}

function convertItems(context: Context, code: Code, from: Type, to: Type, how: Conversion): Code {
  if (from.kind === "indeterminate") return code;
  return context.withName("item", (name) => {
    const item = { ...atom(name, from, false), reference: { path: name, isProperty: false, isAssigned: false } };
    const { text, reference } = context.narrowing.inCallback(name, () => coerce(context, item, to, how));
    return reference === item.reference ? code : context.call("mapItems", [code, `(${name}) => ${text}`], code.type);
  });
}

function toAggregate(context: Context, code: Code, to: AggregateType, how: Conversion): Code {
  const source = open(context, code, how);
  const from = source.type;
  let result = convertItems(context, source, from.element, to.element, how);
  if (to.collection === "set" && from.collection !== "set")
    result = context.call("distinct", [withUnorderedItems(context, { ...result, type: to })], to);
  if (to.collection === "aggregate") result = withCollection(context, result, from.collection);
  const [first, wanted] = [firstIndexOf(from), firstIndexOf(to)];
  if (typeof wanted === "object" && how.isDeclaredHere)
    return context.call("startingAt", [result, compileAs(context, wanted, INTEGER)], to);
  const mustCarry = typeof wanted !== "number" && typeof first === "number" && from.collection === "array";
  return mustCarry ? context.call("startingAt", [result, String(first)], to) : result;
}
