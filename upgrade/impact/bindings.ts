import { existsSync } from "node:fs";
import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ts } from "ts-morph";
import { sameName } from "../diff/pairs.js";
import type { LoadedSchema } from "../schemas.js";
import { readSourceText } from "./source-text.js";

const MODULES = new Set(
  "binding constants derived enums functions hashes index inits maps model rules schema types".split(" "),
);

/** `types` of `…/types.d.ts`. */
export function moduleOf(path: string): string {
  return posix.basename(path).replace(/\..*/, "");
}

/** The file that declares a module of a binding, as source or as built. */
export function moduleFile(folder: string, module: string): string | undefined {
  return [".ts", ".d.ts"].map((extension) => `${folder}/${module}${extension}`).find((path) => existsSync(path));
}

/** The name that `generate` gives the folder. */
export function folderNameOf({ release, descriptor }: LoadedSchema): string {
  return release ?? descriptor.name.toLowerCase();
}

/** Tells generated files from others, and which of two schemas they are for. */
export class Bindings {
  readonly #from: LoadedSchema;
  readonly #to: LoadedSchema;
  readonly #isBinding = new Map<string, boolean>();
  readonly #descriptors = new Map<string, unknown>();

  constructor(from: LoadedSchema, to: LoadedSchema) {
    this.#from = from;
    this.#to = to;
  }

  /** The folder of the binding that a file is part of. A user's own files may lie in it too. */
  folderOf(path: string): string | undefined {
    const folder = posix.dirname(path);
    if (!MODULES.has(moduleOf(path))) return undefined;
    if (!this.#isBinding.has(folder)) {
      this.#isBinding.set(
        folder,
        ["maps", "inits", "enums", "schema"].every((module) => moduleFile(folder, module)),
      );
    }
    return this.#isBinding.get(folder) === true ? folder : undefined;
  }

  isOld(folder: string): boolean {
    return this.#isFor(folder, this.#from);
  }

  isNew(folder: string): boolean {
    return this.#isFor(folder, this.#to);
  }

  #isFor(folder: string, schema: LoadedSchema): boolean {
    if (!this.#descriptors.has(folder)) this.#descriptors.set(folder, descriptorIn(folder));
    const found = this.#descriptors.get(folder);
    if (typeof found !== "object" || found === null || !("name" in found)) {
      return moduleFile(folder, "schema") !== undefined && posix.basename(folder) === folderNameOf(schema);
    }
    // Two versions of a schema mostly have one name.
    if (!sameName(this.#from.descriptor.name, this.#to.descriptor.name)) return found.name === schema.descriptor.name;
    return isDeepStrictEqual(JSON.parse(JSON.stringify(schema.descriptor)), found);
  }
}

/** Read from the syntax, because a project's code is never run. */
function descriptorIn(folder: string): unknown {
  const text = readSourceText(`${folder}/schema.ts`) ?? readSourceText(`${folder}/schema.js`) ?? "";
  const firstObject = (node: ts.Node): ts.Node | undefined =>
    ts.isObjectLiteralExpression(node) && node.properties.length > 1 ? node : ts.forEachChild(node, firstObject);
  const literal = firstObject(ts.createSourceFile("schema.ts", text, ts.ScriptTarget.Latest));
  return literal && valueOf(literal);
}

function valueOf(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node) || ts.isIdentifier(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isPrefixUnaryExpression(node)) return -Number(valueOf(node.operand));
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(valueOf);
  if (!ts.isObjectLiteralExpression(node)) return node.kind === ts.SyntaxKind.TrueKeyword;
  const properties = node.properties.filter(ts.isPropertyAssignment);
  return Object.fromEntries(properties.map(({ name, initializer }) => [String(valueOf(name)), valueOf(initializer)]));
}
