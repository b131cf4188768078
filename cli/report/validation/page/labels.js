import { copyButton } from "./copy.js";
import { counted, create } from "./dom.js";

/** @import { Heading } from "../page-data.js" */
/** @import { Finding, ModelElement } from "./findings.js" */

/** @param {Heading} heading */
export function ruleName({ severity, title }) {
  return [create("span", `severity ${severity}`, severity), " ", create("b", "", title), " "];
}

/** @param {Heading} heading */
export function requirementOf({ requirement }) {
  return requirement && create("span", "requirement", requirement);
}

/** @param {Heading} heading */
export function specificationLink({ link }) {
  if (link === undefined) return undefined;
  return Object.assign(create("a", "", "Specification"), { href: link, target: "_blank", rel: "noreferrer" });
}

/** @param {Heading} heading */
export function ruleLines(heading) {
  return [create("p", "", ...ruleName(heading), specificationLink(heading)), requirementOf(heading)];
}

/** @param {ModelElement} element */
export function elementName({ id, entity, name }) {
  return [`${entity} #${id} `, ...(name ? [create("bdi", "name", name), " "] : [])];
}

/** @param {ModelElement} element */
export function globalIdOf({ globalId }) {
  return globalId ? [create("code", "", globalId), " ", copyButton("Copy", globalId)] : [];
}

/** @param {ModelElement | undefined} element */
export function elementLine(element) {
  return element && create("p", "", ...elementName(element), ...globalIdOf(element));
}

/** @param {readonly Finding[]} findings */
export function copyAllButton(findings) {
  const ids = [...new Set(findings.flatMap(({ element }) => element?.globalId || []))];
  return ids.length < 2 ? undefined : copyButton(`Copy ${counted(ids.length, "GlobalId")}`, ids.join("\n"));
}
