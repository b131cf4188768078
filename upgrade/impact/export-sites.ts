import { ts } from "ts-morph";
import { identifierOf, isGone } from "./change-index.js";
import { goneAt, type Scan, type Site } from "./site.js";

/** An identifier that stands for a type, enumeration or function of the binding, through any imports and re-exports. */
export function exportSites(scan: Scan, node: ts.Identifier): Site[] {
  const { checker } = scan;
  const { parent } = node;
  if (ts.isImportOrExportSpecifier(parent)) {
    const alias = node === (parent.propertyName ?? parent.name) ? checker.getSymbolAtLocation(parent.name) : undefined;
    const source = alias && isAlias(alias) ? checker.getImmediateAliasedSymbol(alias) : undefined;
    return sitesOfExport(scan, node, source, (name) =>
      !parent.propertyName && isTaken(node.getSourceFile(), name) ? `${name} as ${node.text}` : name,
    ).filter(({ severity }) => severity === "error");
  }
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === node) {
    return sitesOfExport(
      scan,
      node,
      checker.getShorthandAssignmentValueSymbol(parent),
      (name) => `${node.text}: ${name}`,
    );
  }
  const isKey = ts.isBindingElement(parent) && parent.propertyName === node;
  return isKey ? [] : sitesOfExport(scan, node, checker.getSymbolAtLocation(node), (name) => name);
}

/** `rewrite` gives the node's text for a new name. Without it the node is the name of a property. */
export function sitesOfExport(
  scan: Scan,
  node: ts.Node,
  symbol: ts.Symbol | undefined,
  rewrite?: (name: string) => string,
): Site[] {
  const target = symbol && isAlias(symbol) ? scan.checker.getAliasedSymbol(symbol) : symbol;
  const isExport = target?.declarations?.some((each) => scan.isInBinding(each) && isTopLevel(each));
  const change = target && isExport ? scan.changes.exported(target.name) : undefined;
  if (symbol === undefined || change === undefined) return [];
  if (isGone(change) && change.renamedTo === undefined) return [goneAt(node, change)];
  const name = change.renamedTo && identifierOf(change.renamedTo);
  if (name && takesNewName(scan.checker, symbol, name)) {
    return [rewrite ? { node, change, severity: "error", replacement: rewrite(name) } : goneAt(node, change, name)];
  }
  return change.details?.some(({ aspect }) => aspect === "definition") ? [{ node, change, severity: "warning" }] : [];
}

function isAlias({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Alias) !== 0;
}

function isTopLevel(declaration: ts.Declaration): boolean {
  // The declaration of a namespace import's symbol is the file itself.
  if (ts.isSourceFile(declaration)) return false;
  return ts.isSourceFile((ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration).parent);
}

/** A name stays where an `as` stands between it and the binding, or will have to. */
function takesNewName(checker: ts.TypeChecker, symbol: ts.Symbol | undefined, name: string): boolean {
  if (symbol === undefined || !isAlias(symbol)) return true;
  const [declaration] = symbol.declarations ?? [];
  if (declaration === undefined || !ts.isImportOrExportSpecifier(declaration) || declaration.propertyName) return false;
  return (
    !isTaken(declaration.getSourceFile(), name) &&
    takesNewName(checker, checker.getImmediateAliasedSymbol(symbol), name)
  );
}

const declaredNames = new WeakMap<ts.SourceFile, ReadonlySet<string>>();

/** Whether the file declares, imports or exports something of this name, in any scope. */
function isTaken(file: ts.SourceFile, name: string): boolean {
  const known = declaredNames.get(file);
  if (known !== undefined) return known.has(name);
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const isMember = ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);
    const declared = isMember ? undefined : (node as ts.NamedDeclaration).name;
    if (declared !== undefined && ts.isIdentifier(declared)) names.add(declared.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  declaredNames.set(file, names);
  return names.has(name);
}
