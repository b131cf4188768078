import { constantNumber } from "../../express/schema/constant-value.js";
import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import { isNamed, type Type } from "../../express/schema/types.js";
import { childrenOf, type Node } from "../../express/schema/walk.js";

/**
 * A text that is the same for two syntax trees that differ only in layout, remarks, brackets, the letter case of names,
 * or the schema's name in type strings. `prefixes` are the schemas' names, in upper case.
 */
export function normalised(nodes: readonly Node[], prefixes: ReadonlySet<string> = new Set()): string {
  return nodes
    .map((node) => `${node.kind}[${detailOf(node, prefixes)}](${normalised(childrenOf(node), prefixes)})`)
    .join();
}

export function normalisedAlgorithm(algorithm: Algorithm, prefixes: ReadonlySet<string>): string {
  const { parameters, locals, result, populations, nested, body } = algorithm;
  const variable = ({ name, role, type, initial }: Variable): string =>
    `${role} ${name.toUpperCase()}:${normalisedType(type)}=${normalised(initial ? [initial] : [], prefixes)}`;
  return [
    [...parameters, ...locals].map(variable),
    [...(result ? [result] : []), ...populations].map(normalisedType),
    nested.map((each) => `${each.name.toUpperCase()}{${normalisedAlgorithm(each, prefixes)}}`),
    normalised(body, prefixes),
  ].join(";");
}

function normalisedType(type: Type): string {
  if (isNamed(type)) return type.name.toUpperCase();
  if (type.kind === "generic") return `generic:${type.label ?? ""}`;
  if (type.kind !== "aggregate")
    return "width" in type ? `${type.kind}(${constantNumber(type.width) ?? ""})` : type.kind;
  const bounds = [type.lower, type.upper].flatMap((bound) => bound ?? []);
  return `${type.collection}[${normalised(bounds)}]${normalisedType(type.element)}`;
}

/** What tells a node from others of its kind with the same children. */
function detailOf(node: Node, prefixes: ReadonlySet<string>): string {
  switch (node.kind) {
    case "string": {
      const [prefix = "", ...rest] = node.value.toUpperCase().split(".");
      return rest.length > 0 && prefixes.has(prefix)
        ? `.${JSON.stringify(rest.join("."))}`
        : JSON.stringify(node.value);
    }
    case "number":
    case "bits":
    case "logical":
      return String(node.value);
    default:
      return partsOf(node).join(" ").toUpperCase();
  }
}

function partsOf(node: Node): readonly (string | number | boolean)[] {
  switch (node.kind) {
    case "variable":
    case "query":
      return [node.variable.name];
    case "constant":
      return [node.constant.name];
    case "item":
      return [node.enumeration.name, node.value];
    case "population":
    case "group":
    case "construct":
      return [node.entity.name];
    case "attribute":
      return [node.candidates[0]?.attribute.name ?? ""];
    case "builtin":
      return [node.name];
    case "call":
      return [node.algorithm.name];
    case "unary":
    case "binary":
      return [node.operator];
    case "interval":
      return [node.lowOperator, node.highOperator];
    case "aggregate":
      return node.items.map(({ times }) => times !== undefined);
    case "if":
      return [node.body.length];
    case "case":
      return node.branches.flatMap(({ labels, body }) => [labels.length, body.length]);
    case "repeat":
      return [
        node.counter?.variable.name ?? "",
        ...[node.counter?.by, node.whileTrue, node.until].map((part) => part !== undefined),
      ];
    default:
      return [];
  }
}
