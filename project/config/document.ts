import { readFile } from "node:fs/promises";
import { findNodeAtLocation, parseTree, printParseErrorCode, visit, type Node, type ParseError } from "jsonc-parser";
import { decodeSchemaText } from "../../express/decode.js";
import { diagnostic, formatDiagnostic, inSourceOrder, type Source } from "../../express/diagnostics.js";
import { BindgenError, MultilineError, reasonOf } from "../../express/errors.js";

/** The keys and indices that lead to a value. */
export type JsonPath = readonly (string | number)[];

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

/** The parser and the validator recurse, and must not run out of stack. */
const MAX_DEPTH = 100;

/** A JSON file that knows where each of its values is written. */
export class JsonDocument {
  readonly value: unknown;
  readonly #source: Source;
  readonly #tree: Node;

  static async read(file: string): Promise<JsonDocument> {
    const bytes = await readFile(file).catch((error: unknown) => {
      throw new BindgenError(`Cannot read ${file}: ${reasonOf(error)}.`);
    });
    return new JsonDocument({ file, text: decodeSchemaText(bytes) });
  }

  private constructor(source: Source) {
    this.#source = source;
    this.#refuseDeepNesting();
    const errors: ParseError[] = [];
    const tree = parseTree(source.text, errors, { disallowComments: true });
    if (tree === undefined || errors.length > 0) throw this.error([syntaxFault(errors[0])]);
    this.#tree = tree;
    this.value = JSON.parse(source.text);
  }

  /** A fault at the key of the value at `path`, or at the value if it has no key. */
  faultAt(path: JsonPath, message: string): Fault {
    const node = findNodeAtLocation(this.#tree, [...path]) ?? this.#tree;
    return { offset: (node.parent?.type === "property" ? node.parent : node).offset, message };
  }

  /** Keys that an object has already. `JSON.parse` would drop the earlier value without a word. */
  repeatedKeys(node = this.#tree): Fault[] {
    const children = node.children ?? [];
    const keys = node.type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : [];
    const repeated = keys.filter((key) => key !== keys.find(({ value }) => value === key.value));
    return [
      ...repeated.map(({ offset, value }) => ({ offset, message: `the key ${JSON.stringify(value)} is given twice` })),
      ...children.flatMap((child) => this.repeatedKeys(child)),
    ];
  }

  /** Lists the faults, each with its place and source line. */
  error(faults: readonly Fault[]): BindgenError {
    const source = this.#source;
    const diagnostics = faults.map(({ offset, message }) => diagnostic("error", { source, offset }, message));
    const lines = inSourceOrder(diagnostics).flatMap((each) => formatDiagnostic(each).split("\n"));
    return new MultilineError([`Cannot use ${source.file}.`, ...lines]);
  }

  #refuseDeepNesting(): void {
    let depth = 0;
    const enter = (offset: number): void => {
      if (++depth > MAX_DEPTH) throw this.error([{ offset, message: "this is nested too deeply" }]);
    };
    const leave = (): void => {
      depth--;
    };
    visit(this.#source.text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
  }
}

function syntaxFault(error: ParseError | undefined): Fault {
  const code = error === undefined ? "ValueExpected" : printParseErrorCode(error.error);
  const words = code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  return { offset: error?.offset ?? 0, message: `not valid JSON: ${words}` };
}
