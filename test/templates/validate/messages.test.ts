import { expect, test } from "@jest/globals";
import { read } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";

test.each([
  ["$", "ObjectType = $"],
  ["5", "ObjectType = a faulty value"],
])("a rule that read %s says %s", (value, said) => {
  const wall = `#1=IFCWALL('0000000000000000000001',$,$,$,${value},$,$,$,.USERDEFINED.);`;
  const model = read(`ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;${wall}`);
  expect(validate(model, { rules: ["IfcWall"] }).map(({ message }) => message)).toEqual([
    expect.stringContaining(said),
  ]);
});
