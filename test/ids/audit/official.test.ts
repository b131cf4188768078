import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "@jest/globals";
import { lint } from "../../../project/lint.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";

function filesIn(folder: string, prefix = ""): string[] {
  return readdirSync(sharedPath("ids", folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ids") && basename(path).startsWith(prefix))
    .map((path) => join(sharedPath("ids", folder), path));
}

async function diagnosticsOf(files: string[]) {
  return (await lint({ schemas: files })).diagnostics;
}

async function errorsOf(files: string[]) {
  return (await diagnosticsOf(files)).filter(({ severity }) => severity === "error");
}

/** buildingSMART's audit tool accepts these, although no instance can meet them. The suite says so for each kind. */
const FOUNDED = [
  // Attribute names are case-sensitive.
  { file: /^IDS_aachen_example/, message: /there is no attribute "name"/ },
  // The rich files are filled at random. A value check always fails on a list,
  { file: /^RichFileAttribute/, message: /is a list, which IDS can require but not compare/ },
  // a pattern works only on text,
  { file: /^RichFile/, message: /a pattern matches only text, and Ifc(Boolean|StrippedOptional) is not/ },
  // and a logical is true or false, not an arbitrary word.
  { file: /^RichFileAttribute/, message: /"[a-z]+" is no IfcLogical/ },
];

const isFounded = ({ file, message }): boolean =>
  FOUNDED.some((each) => each.file.test(basename(file)) && each.message.test(message));

describeWithData("buildingSMART's files", () => {
  test("each invalid case of the suite has an error", async () => {
    const files = filesIn("suite", "invalid-");
    expect(files).toHaveLength(27);
    expect(new Set((await errorsOf(files)).map(({ file }) => file))).toEqual(new Set(files));
  });

  test("no other case has one", async () => {
    const files = [...filesIn("suite", "pass-"), ...filesIn("suite", "fail-")];
    expect(files).toHaveLength(318 - 27);
    expect(await errorsOf(files)).toEqual([]);
  });

  test("each file that the audit tool refuses has a diagnostic, beyond those of its valid twin", async () => {
    const files = filesIn("audit/invalid");
    expect(files.length).toBeGreaterThan(30);
    const diagnostics = (await diagnosticsOf(files)).filter((each) => !isFounded(each));
    expect(new Set(diagnostics.map(({ file }) => file))).toEqual(new Set(files));
  });

  test("the files that it accepts, and the examples, have only founded errors", async () => {
    const errors = await errorsOf([...filesIn("audit/valid"), ...filesIn("examples")]);
    expect(errors.filter((each) => !isFounded(each))).toEqual([]);
    expect(FOUNDED.filter(({ message }) => !errors.some((each) => message.test(each.message)))).toEqual([]);
  });
});
