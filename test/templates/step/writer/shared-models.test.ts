import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { releaseOf } from "../../../../templates/ifc/release.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { valuesIn } from "./contents.js";
import { releases } from "./releases.js";

const folder = sharedPath("models");
const found = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : ["absent.ifc"];
const paths = found.filter((path) => path.endsWith(".ifc")).sort();

function open(path: string) {
  const bytes = readFileSync(sharedPath("models", path));
  const release = releases[releaseOf(bytes)];
  return { ...release, bytes, model: release.read(bytes) };
}

describeWithData("the shared models", () => {
  test.each(paths)("%s saves byte for byte, and normalised has the same values and verdicts", (path) => {
    const { bytes, model, read, write, writeChunks, validate } = open(path);
    const verdicts = (each) =>
      validate(each)
        .filter(({ kind, severity }) => severity === "error" || kind !== "syntax")
        .map(({ kind, rule, id, attribute }) => [kind, rule, id, attribute].join());
    const again = read(write(model, { normalize: true }));
    expect(valuesIn(again)).toEqual(valuesIn(model));
    expect(again.header).toEqual(model.header);
    expect(verdicts(again)).toEqual(verdicts(model));
    expect(bytes.equals(write(model))).toBe(true);
    expect(bytes.equals(Buffer.concat([...writeChunks(model)]))).toBe(true);
  });

  test("after an edit only the edited record differs", () => {
    const { bytes, model, write } = open("exports/duplex.ifc");
    const [wall] = model.all("IfcWall");
    const before = bytes.toString("latin1").split("\n");
    const expected = before.map((line) => (line.startsWith(`#${wall.$id}=`) ? line.replace(wall.Name, "New") : line));
    wall.Name = "New";
    expect(Buffer.from(write(model)).toString("latin1").split("\n")).toEqual(expected);
    expect(expected).not.toEqual(before);
  });

  test("detaching every wall leaves no reference dangling and no aggregate too short", () => {
    const { model, read, write } = open("exports/duplex.ifc");
    const { size } = model;
    const removed = model.all("IfcWall").flatMap((wall) => model.remove(wall, { detach: true }));
    const again = read(write(model), { strict: true });
    expect([again.all("IfcWall").length, again.size]).toEqual([0, size - removed.length]);
    expect(valuesIn(again)).toEqual(valuesIn(model));
    expect(releases.ifc2x3.validate(again, { rules: ["attribute", "reference"] })).toEqual([]);
  });
});
