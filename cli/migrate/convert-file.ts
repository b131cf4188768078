import { BindgenError } from "../../express/errors.js";
import { writeChunks } from "../../releases/any.js";
import { readModelFile } from "../../releases/model-file.js";
import { RELEASE_NAMES, releaseNamed } from "../../templates/ifc/schema-names.js";
import { ReadError } from "../../templates/step/read-error.js";
import { convert, type Conversion } from "../../upgrade/convert.js";
import type { ConvertFlags } from "../commands/convert.js";
import { printLines } from "../terminal.js";
import { printEnding } from "./ending.js";
import { fill, requirePlainIfc, requireSeparateFiles } from "./output-files.js";
import { reportAsJson, summariseConversion } from "./report-text.js";
import { Staging } from "./staging.js";

export async function convertFile(flags: ConvertFlags): Promise<void> {
  const { out, report: reportPath } = flags;
  requirePlainIfc(out);
  requireSeparateFiles({ "the input": flags.model }, { out, report: reportPath });
  const { model, report } = await converted(flags);
  const isWritten = !flags.strict || report.entries.every(({ action }) => action !== "dropped");
  const staging = new Staging();
  try {
    if (isWritten && reportPath !== undefined) fill(staging.open(reportPath), reportAsJson(report));
    if (isWritten) fill(staging.open(out), writeChunks(model));
    staging.commit();
  } finally {
    staging.discard();
  }
  printLines(summariseConversion(report, model.size));
  printEnding(flags, isWritten);
}

async function converted({ model: path, schema: name, encoding }: ConvertFlags): Promise<Conversion> {
  const schema = name === undefined ? undefined : releaseNamed(name);
  if (name !== undefined && schema === undefined)
    throw new BindgenError(`--schema takes one of ${RELEASE_NAMES.join(", ")}, not "${name}".`);
  try {
    return await convert(readModelFile(path), { schema, encoding });
  } catch (error) {
    throw error instanceof ReadError ? new BindgenError(`${path}: ${error.message}`, { cause: error }) : error;
  }
}
