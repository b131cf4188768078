import { inspect } from "node:util";
import { BindgenError } from "../express/errors.js";
import { printError, printLinesToStderr } from "./terminal.js";

/** Says why a command could not run. Only a fault of our own has a stack trace. */
export function printFailure(error: unknown): void {
  if (error instanceof BindgenError) {
    printError(error);
    return;
  }
  const request = "ifc-bindgen: internal error. Please report it, with the command and its input.";
  const details = inspect(error).split("\n");
  printLinesToStderr([request, ...details.map((line) => ` ${line}`)]);
}
