// Prints, as JSON, what the package that is installed for the working directory exports.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { packageFor, readJson } from "./project.js";
import { ShapeReader } from "./read-shapes.js";

const entries = Object.keys(readJson(packageFor(process.cwd()), "package.json").exports);
const specifiers = entries.map((entry) => entry.replace(".", "ifc-bindgen"));
const source = specifiers
  .map(
    (name, index) => `export * as $${index} from "${name}"${name.endsWith(".json") ? ' with { type: "json" }' : ""};`,
  )
  .join("\n");
for (const extension of ["mjs", "mts"]) writeFileSync(`entry-points.${extension}`, source);

const loaded = await import(pathToFileURL(resolve("entry-points.mjs")).href);
const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] };
const program = ts.createProgram(["entry-points.mts"], options);
const checker = program.getTypeChecker();
const reader = new ShapeReader(program);

const namesOf = (type) => checker.getPropertiesOfType(type).map(({ name }) => name);

/** `own` leaves out what is inherited, which keeps the fixtures small. A member may still move to a supertype. */
function membersOf(type) {
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type)) return { all: [], own: [] };
  const inherited = new Set(type.getBaseTypes()?.flatMap(namesOf));
  return { all: namesOf(type), own: namesOf(type).filter((name) => !inherited.has(name)) };
}

function* meaningsOf(exported, module) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & ts.SymbolFlags.Value && exported.name in module) yield ["value", checker.getTypeOfSymbol(symbol)];
  if (symbol.flags & ts.SymbolFlags.Type) yield ["type", checker.getDeclaredTypeOfSymbol(symbol)];
}

const names = {};
const roots = {};
for (const [index, { moduleSpecifier }] of program.getSourceFile("entry-points.mts").statements.entries()) {
  const entry = moduleSpecifier.text;
  const listed = (names[entry] = {});
  const module = checker.getSymbolAtLocation(moduleSpecifier);
  if (module === undefined || entry.endsWith(".json")) continue;
  for (const exported of checker.getExportsOfModule(module)) {
    for (const [meaning, type] of meaningsOf(exported, loaded[`$${index}`])) {
      const key = `${meaning} ${exported.name}`;
      const isFromSchema = /^(Ifc[A-Z]|(Entities|Inits|Types|PropertySets)$)/.test(exported.name);
      listed[key] = isFromSchema ? membersOf(type) : { all: [], own: [] };
      // The bindings re-export the runtime's types for programs, and old generated code holds its helpers to theirs.
      if (!isFromSchema && entry !== "ifc-bindgen/runtime") roots[`${entry}: ${key}`] = reader.idOf([type]);
      if (exported.name !== "PropertySets") continue;
      for (const set of type.getProperties()) listed[`set ${set.name}`] = membersOf(checker.getTypeOfSymbol(set));
    }
  }
}
process.stdout.write(JSON.stringify({ names, roots, shapes: reader.shapes }));
