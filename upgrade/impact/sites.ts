import { ts } from "ts-morph";
import { descriptorSites } from "./descriptor-sites.js";
import { exportSites } from "./export-sites.js";
import { argumentSites, literalSites } from "./literal-sites.js";
import { creationSites, objectSites } from "./object-sites.js";
import { propertySites } from "./property-sites.js";
import { shapeSites } from "./shape-sites.js";
import type { Scan, Site } from "./site.js";
import { typeTestSites } from "./type-test-sites.js";

/** Every node of a file that a change touches, once for each change. */
export function sitesIn(scan: Scan, file: ts.SourceFile): Site[] {
  const sites = new Map<string, Site>();
  const hasTypesInComments = /\.[cm]?jsx?$/.test(file.fileName);
  // Not recursive: a long chain of calls or operators is a deep tree.
  const pending: ts.Node[] = [file];
  for (const node of pending) {
    for (const site of sitesAt(scan, node)) {
      const key = `${site.node.getStart()} ${site.change.name}`;
      if (!sites.has(key)) sites.set(key, site);
    }
    ts.forEachChild(node, (child) => {
      if (!ts.isJSDocLinkLike(child)) pending.push(child);
    });
    if (hasTypesInComments) pending.push(...((node as { jsDoc?: readonly ts.JSDoc[] }).jsDoc ?? []));
  }
  return [...sites.values()];
}

function sitesAt(scan: Scan, node: ts.Node): Site[] {
  if (ts.isIdentifier(node)) return [...descriptorSites(scan, node), ...exportSites(scan, node)];
  if (ts.isStringLiteralLike(node)) return [...descriptorSites(scan, node), ...literalSites(scan, node)];
  if (ts.isObjectLiteralExpression(node)) return objectSites(scan, node);
  if (ts.isCallExpression(node))
    return [creationSites, argumentSites, typeTestSites, shapeSites].flatMap((find) => find(scan, node));
  return propertySites(scan, node);
}
