import type { Binding } from "../model/binding.js";
import { typedModel, type Model } from "../model/model.js";
import { publicProblem, type Problem } from "../model/problem.js";
import { Store } from "../model/store.js";
import type { ReadInput } from "./input.js";
import { openFile } from "./opened-file.js";
import { ReadError } from "./read-error.js";
import { indexRecords } from "./record-index.js";
import { checkSchema } from "./schema-check.js";
import { StepSource } from "./source.js";

export interface ReadOptions {
  /** Checks the whole file and throws on its first error, so that every value is what its type says. */
  readonly strict?: boolean | undefined;
  /** The code page of one-byte escapes and unescaped bytes, such as `windows-1251` or `macintosh`. */
  readonly encoding?: string | undefined;
  /** Reads the file whatever schema it names, with a warning. */
  readonly ignoreSchema?: boolean | undefined;
}

/**
 * Reads an ISO 10303-21 file. This only finds the records: each is decoded when one of its attributes is first read, so
 * the model keeps `input`, which must not be changed afterwards.
 *
 * @throws {ReadError} for another format or schema, and with `strict` for any error.
 */
export function readModel<Entities, Inits>(
  binding: Binding,
  input: ReadInput,
  { strict = false, encoding, ignoreSchema = false }: ReadOptions = {},
): Model<Entities, Inits> {
  const file = openFile(input, encoding, binding.conventions.formatAdvice);
  checkSchema(file, binding, ignoreSchema);
  const store = new Store(binding, file.header);
  store.headerLiterals = file.headerLiterals;
  store.source = new StepSource(file, indexRecords(file, store), store);
  if (strict) refuseErrors(store);
  return typedModel(store);
}

/** What `strict` does. */
export function refuseErrors({ source }: Store): void {
  for (const problem of source?.problems() ?? []) {
    if (problem.severity === "error") throw refusal(publicProblem(problem));
  }
}

function refusal(problem: Problem): ReadError {
  const { entity = "", id, line, message } = problem;
  const subject = `${entity}${id === null ? "" : ` #${id}`}`.trim();
  const advice = "Read without `strict` to get the rest of the file and all its problems.";
  return new ReadError(`${subject && `${subject}: `}${message}. ${advice}`, line, problem);
}
