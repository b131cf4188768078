import { describe, expect, test } from "@jest/globals";
import * as ifc4 from "../../../generated/ifc4/index.js";
import { propertySets } from "../../../generated/ifc4/psets.js";
import * as ifc4x3 from "../../../generated/ifc4x3/index.js";
import { migrate } from "../../../upgrade/migrate/migrate.js";
import { saved } from "./writer/contents.js";
import { HEADER_RECORDS, attribute, fileOf, readRecords, summary } from "./shop.js";

const ifcFile = (schema, records) => fileOf(records, [...HEADER_RECORDS.slice(0, 2), `FILE_SCHEMA(('${schema}'));`]);

describe("a tag that is built on a member", () => {
  const pointAt = (distance) =>
    ifc4x3.read(
      ifcFile(
        "IFC4X3_ADD2",
        `#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));#3=IFCPOINTBYDISTANCEEXPRESSION(${distance},$,$,$,#2);`,
      ),
    );

  test.each(["IfcNonNegativeLengthMeasure", "IfcPositiveLengthMeasure"])("%s reads as it, with a warning", (tag) => {
    const model = pointAt(`${tag.toUpperCase()}(5.)`);
    expect(model.get(3).DistanceAlong).toEqual({ $type: "IfcLengthMeasure", value: 5 });
    expect(summary(model)).toEqual(["warning attribute #3"]);
    expect(model.problems[0].message).toBe(
      `DistanceAlong: ${tag} is no member of IfcCurveMeasureSelect; it is read as IfcLengthMeasure`,
    );
    expect(saved(model, { normalize: true })).toContain("(IFCLENGTHMEASURE(5.),");
  });

  test("is not one that only shares its simple type", () => {
    const model = pointAt("IFCAREAMEASURE(5.)");
    expect([model.get(3).DistanceAlong, summary(model)]).toEqual([undefined, ["error attribute #3"]]);
  });

  test("stays itself where it is a member too", () => {
    const model = ifc4.read(ifcFile("IFC4", "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCPOSITIVELENGTHMEASURE(5.),$);"));
    expect([model.get(1).NominalValue.$type, model.problems]).toEqual(["IfcPositiveLengthMeasure", []]);
  });

  test("is unwrapped outside a select, with an error", () => {
    const model = ifc4.read(ifcFile("IFC4", "#1=IFCQUANTITYLENGTH('a',$,$,IFCPOSITIVELENGTHMEASURE(5.),$);"));
    expect([model.get(1).LengthValue, summary(model)]).toEqual([5, ["error attribute #1"]]);
  });
});

describe("a value without its tag", () => {
  test.each([
    ["2.", { $type: "Length", value: 2 }],
    ["'x'", { $type: "Label", value: "x" }],
    [".RED.", { $type: "Colour", value: "Red" }],
    ["(LENGTH(1.))", { $type: "Nest", value: [{ $type: "Length", value: 1 }] }],
    ["NEST((1.))", { $type: "Nest", value: [{ $type: "Length", value: 1 }] }],
    [".BLUE.", undefined],
    ['"0"', undefined],
    [`${"(".repeat(1e4)}${")".repeat(1e4)}`, undefined],
  ])("is the one member that it fits, with an error (%#)", (text, value) => {
    const model = readRecords(`#1=PICK(${text});`);
    expect([attribute(model, 1), summary(model)]).toEqual([value, ["error attribute #1"]]);
  });

  test.each([
    ["(1,2)", [{ $type: "IfcLineIndex", value: [1, 2] }]],
    ["(1,2,3)", undefined],
    ["(1)", undefined],
  ])("is told by its size: %s", (segment, value) => {
    const records = `#1=IFCCARTESIANPOINTLIST2D(((0.,0.)));#2=IFCINDEXEDPOLYCURVE(#1,(${segment}),$);`;
    expect(ifc4.read(ifcFile("IFC4", records)).get(2).Segments).toEqual(value);
  });

  test("is reported once for a list, and counts as one item of it", () => {
    const points = "#1=IFCCARTESIANPOINTLIST2D(((0.,0.)));#3=IFCCARTESIANPOINT((0.,0.));";
    const curves = `#2=IFCINDEXEDPOLYCURVE(#1,(${Array(20).fill("(1,2)")}),$);
#4=IFCTRIMMEDCURVE(#2,(0.5),(#3),.T.,.PARAMETER.);`;
    const model = ifc4.read(ifcFile("IFC4", points + curves));
    expect(summary(model)).toEqual(["error attribute #2", "error attribute #4"]);
    expect(model.problems[0]).not.toHaveProperty("isLossless");
    model.add(model.get(4), "Trim1", model.get(3));
    expect(saved(model)).toContain("(#2,(IFCPARAMETERVALUE(0.5),#3),(#3),");
  });

  test.each(["'x'", "1.", ".T."])("is not guessed where several fit: %s", (text) => {
    const model = ifc4.read(ifcFile("IFC4", `#1=IFCPROPERTYSINGLEVALUE('a',$,${text},$);`));
    expect([model.get(1).NominalValue, summary(model)]).toEqual([undefined, ["error attribute #1"]]);
  });
});

describe("property sets in a list without its tag", () => {
  const fileWith = (sets) =>
    ifcFile(
      "IFC4",
      `#1=IFCWALL('0000000000000000000001',$,'w',$,$,$,$,$,$);
#2=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('A'),$);
#3=IFCPROPERTYSET('0000000000000000000003',$,'Pset_WallCommon',$,(#2));
#4=IFCRELDEFINESBYPROPERTIES('0000000000000000000004',$,$,$,(#1),${sets});
#5=IFCPROPERTYSET('0000000000000000000005',$,'Other',$,(#2));`,
    );

  test.each([
    ["(#3)", ["error attribute #4"]],
    ["(#99,#3)", ["error attribute #4", "error reference #4"]],
  ])("are seen from both ends, and reported: %s", (sets, problems) => {
    const model = ifc4.read(fileWith(sets));
    expect(propertySets(model.get(1))).toEqual({ Pset_WallCommon: { FireRating: "A" } });
    expect(model.get(3).DefinesOccurrence.map(({ $id }) => $id)).toEqual([4]);
    expect(summary(model)).toEqual(problems);
  });

  test("can be removed", () => {
    const model = ifc4.read(fileWith("(#3,#5)"));
    model.remove(model.get(5), { detach: true });
    expect(saved(model)).toContain("(#1),IFCPROPERTYSETDEFINITIONSET((#3)));");
    const single = ifc4.read(fileWith("(#3)"));
    single.remove(single.get(3), { detach: true });
    expect(saved(single)).not.toMatch(/#3|#4/);
  });

  test("are migrated", async () => {
    const { model, report } = await migrate(fileWith("(#3)"), { to: "ifc4x3" });
    expect(saved(model)).toContain("(#1),IFCPROPERTYSETDEFINITIONSET((#3)));");
    expect(JSON.stringify(report)).not.toContain("cannot be read");
  });
});
