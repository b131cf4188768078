import type { Issue } from "ifc-bindgen/any";
import type { TreeNode } from "./spatial-tree.js";

/** Project, site and building start open, which shows the storeys. */
const OPEN_LEVELS = 3;

/** Strings become text nodes, so nothing in a model is ever parsed as HTML. */
function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function list<Item>(items: readonly Item[], view: (item: Item) => Node): HTMLElement {
  const made = element("ul");
  for (const item of items) made.append(element("li", view(item)));
  return made;
}

/** Builds its content when first opened, so that a large model costs only what is looked at. */
function folder(label: Node, content: () => Node, open: boolean): HTMLElement {
  const details = element("details", element("summary", label));
  details.open = open;
  if (open) details.append(content());
  else details.addEventListener("toggle", () => details.append(content()), { once: true });
  return details;
}

export function treeView(nodes: readonly TreeNode[]): HTMLElement {
  if (nodes.length === 0) return element("p", "The model has no project and no spatial elements.");
  const children = Map.groupBy(nodes.entries(), ([, node]) => node.parent);
  const level = (parent: number | undefined, depth: number): HTMLElement =>
    list(children.get(parent) ?? [], ([index, { id, type, name, repeated }]) => {
      const note = element("small", `${type} #${id}${repeated ? ", listed already" : ""}`);
      const label = element("span", name ? `${name} ` : "", note);
      return children.has(index) ? folder(label, () => level(index, depth + 1), depth < OPEN_LEVELS) : label;
    });
  return level(undefined, 0);
}

export function findingsView(issues: readonly Issue[]): HTMLElement {
  if (issues.length === 0) return element("p", "None.");
  const view = element("div");
  for (const [title, group] of Map.groupBy(issues, ({ rule, kind }) => rule ?? kind)) {
    const label = element("span", `${title} `, element("small", `× ${group.length}`));
    label.className = group.some(({ severity }) => severity === "error") ? "error" : "warning";
    view.append(folder(label, () => list(group, findingView), group.length <= 3));
  }
  return view;
}

function findingView({ severity, line, message }: Issue): HTMLElement {
  return element("span", `${message} `, element("small", line === null ? severity : `${severity}, line ${line}`));
}
