import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { validateFile } from "../../releases/validate-file.js";

const file = fileURLToPath(new URL("../../examples/plant-room.ifc", import.meta.url));

test("another release's rule selects nothing, and onNotice is told the rules of its entity", async () => {
  const notices: string[] = [];
  const { issues } = await validateFile(file, { rules: ["IfcPolyline.WR41"], onNotice: (text) => notices.push(text) });
  expect(issues).toEqual([]);
  expect(notices).toEqual([expect.stringContaining("The rules of IfcPolyline are IfcPolyline.SameDim")]);
});

test.each([
  ["IfcDamper.Nope", '"IfcDamper.Nope". The rules of IfcDamper are IfcDamper.CorrectPredefinedType, '],
  ["Nope.", '"Nope.". A rule is named like '],
])("%s, which no release has, is refused with an answer", async (name, answer) => {
  await expect(validateFile(file, { ignore: [name] })).rejects.toThrow(`No release has a rule ${answer}`);
});
