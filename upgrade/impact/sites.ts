import { ts } from "ts-morph";
import { descriptorSites } from "./descriptor-sites.js";
import { exportSites } from "./export-sites.js";
import { familySites } from "./family-sites.js";
import { argumentSites, literalSites } from "./literal-sites.js";
import { creationSites, objectSites } from "./object-sites.js";
import { propertySites } from "./property-sites.js";
import { ruleNameSites, ruleNamesAt } from "./rule-name-sites.js";
import { lookupSites, setCallSites } from "./set-sites.js";
import { shapeSites } from "./shape-sites.js";
import type { Scan, Site } from "./site.js";
import { nodesIn } from "./sources.js";
import { typeTestSites } from "./type-test-sites.js";

/** Every node of the files that a change touches, once for each change. */
export function sitesIn(scan: Scan, files: readonly ts.SourceFile[]): Map<ts.SourceFile, Site[]> {
  // A list of rules may be in another file than the call that takes it.
  const ruleNames = new Set<ts.Node>(files.flatMap(nodesIn).flatMap((node) => ruleNamesAt(scan, node)));
  const sitesInFile = (file: ts.SourceFile): Site[] => {
    const sites = new Map<string, Site>();
    for (const node of nodesIn(file)) {
      const isRuleName = ts.isStringLiteralLike(node) && ruleNames.has(node);
      for (const site of isRuleName ? ruleNameSites(scan, node) : sitesAt(scan, node)) {
        const key = `${site.node.getStart()} ${site.change.name}`;
        if (!sites.has(key)) sites.set(key, site);
      }
    }
    return [...sites.values()];
  };
  return new Map(files.map((file) => [file, sitesInFile(file)]));
}

const CALL_FINDERS = [creationSites, argumentSites, typeTestSites, familySites, shapeSites, setCallSites];

function sitesAt(scan: Scan, node: ts.Node): Site[] {
  if (ts.isIdentifier(node)) return [...descriptorSites(scan, node), ...exportSites(scan, node)];
  if (ts.isStringLiteralLike(node)) return [...descriptorSites(scan, node), ...literalSites(scan, node)];
  if (ts.isObjectLiteralExpression(node)) return objectSites(scan, node);
  if (ts.isCallExpression(node)) return CALL_FINDERS.flatMap((find) => find(scan, node));
  return [...propertySites(scan, node), ...lookupSites(scan, node)];
}
