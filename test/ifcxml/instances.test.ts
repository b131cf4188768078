import { describe, expect, test } from "@jest/globals";
import { readXml } from "../../releases/ifcxml.js";
import { RELEASES } from "../releases/houses.js";
import { clean, olderXmlFile, outcomeOf, readBody, xmlFile } from "./files.js";

const POINT = '<IfcCartesianPoint id="i1" Coordinates="1 2"/>';
const POINT_RECORD = "#1=IFCCARTESIANPOINT((1.,2.));";
const PLACEMENT_RECORD = "#2=IFCAXIS2PLACEMENT2D(#1,$);";
const placement = (location: string): string => `<IfcAxis2Placement2D id="i2">${location}</IfcAxis2Placement2D>`;

describe.each(RELEASES)("%s", (release) => {
  test.each([
    '<Location ref="i1"/>',
    '<Location ref="i1" xsi:nil="true" xsi:type="IfcCartesianPoint"/>',
    '<Location href="i1" xsi:nil="true"/>',
    '<Location href="#i1" xsi:type="ifc:IfcPoint"/>',
    '<Location><IfcCartesianPoint ref="i1" xsi:nil="true"/></Location>',
    '<Location><IfcCartesianPoint href="i1"> </IfcCartesianPoint></Location>',
  ])("follows %s, back and forward", async (reference) => {
    expect(await readBody(release, POINT, placement(reference))).toEqual(clean(POINT_RECORD, PLACEMENT_RECORD));
    expect(await readBody(release, placement(reference), POINT)).toEqual(clean(PLACEMENT_RECORD, POINT_RECORD));
  });

  test.each([
    '<Location id="i1" xsi:type="IfcCartesianPoint" Coordinates="1 2"/>',
    '<Location id="i1" xsi:type="IFCCARTESIANPOINT" xsi:nil="true" coordinates="1 2"/>',
    `<Location>${POINT}</Location><RefDirection xsi:nil="true"/>`,
  ])("reads the nested %s under either root", async (location) => {
    for (const file of [xmlFile, olderXmlFile]) {
      const model = await readXml(file(release, placement(location)));
      expect(outcomeOf(model)).toEqual(clean(PLACEMENT_RECORD, POINT_RECORD));
    }
  });

  test("takes an element without xsi:type for an instance of the declared entity", async () => {
    const units = '<IfcSIUnit UnitType="lengthunit" Name="metre"/>';
    const body = [
      `<IfcProject><UnitsInContext><Units>${units}</Units></UnitsInContext></IfcProject>`,
      '<IfcVector Magnitude="1"><Orientation DirectionRatios="0 1"/></IfcVector>',
    ];
    expect((await readBody(release, ...body)).records.slice(1)).toEqual([
      "#2=IFCUNITASSIGNMENT((#3));",
      "#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);",
      "#4=IFCVECTOR(#5,1.);",
      "#5=IFCDIRECTION((0.,1.));",
    ]);
  });

  test("takes an empty element for an instance only under IFC4's root", async () => {
    const body = "<IfcPersonAndOrganization><ThePerson/></IfcPersonAndOrganization>";
    expect((await readXml(xmlFile(release, body))).all("IfcPerson")).toHaveLength(1);
    expect((await readXml(olderXmlFile(release, body))).all("IfcPerson")).toHaveLength(0);
  });

  test("reports a dangling reference, and keeps the other items of its list", async () => {
    const items = ["i1", "i9", "i1"].map((id) => `\n<IfcCartesianPoint ref="${id}"/>`).join("");
    const model = await readXml(xmlFile(release, POINT, `<IfcPolyline><Points>${items}</Points></IfcPolyline>`));
    expect(outcomeOf(model).records).toEqual([POINT_RECORD, "#2=IFCPOLYLINE((#1,#1));"]);
    const about = { kind: "reference", severity: "error", id: 2, line: 5, entity: "IfcPolyline", attribute: "Points" };
    expect(model.problems).toEqual([{ ...about, message: 'Points: no instance has the id "i9"' }]);
  });

  test("reports a reference to the wrong entity", async () => {
    expect(await readBody(release, placement('<Location ref="i2"/>'))).toEqual({
      records: ["#2=IFCAXIS2PLACEMENT2D($,$);"],
      problems: [expect.stringMatching(/^2 error: Location: expected Ifc\w*Point, found IfcAxis2Placement2D #2$/)],
    });
  });

  test.each([
    '<Location ref="i1" Coordinates="7 8"/>',
    '<Location ref="i1"><Coordinates><IfcLengthMeasure>7</IfcLengthMeasure></Coordinates></Location>',
  ])("follows %s, and reports its content", async (reference) => {
    expect(await readBody(release, POINT, placement(reference))).toEqual({
      records: [POINT_RECORD, PLACEMENT_RECORD],
      problems: ["3 warning: Location: the content of <Location> is not read, because the element is a reference"],
    });
  });

  test("keeps the number of an id like i42 where it is free, and numbers the others above", async () => {
    const ids = ["", "__proto__", "i42", "i042", "i0", "wall-7", "i7", "i99999999999999999999"];
    const points = ids.map((id) => `<IfcCartesianPoint ${id && `id="${id}"`} Coordinates="1 2"/>`);
    const model = await readXml(xmlFile(release, ...points, placement('<Location ref="__proto__"/>')));
    expect(model.all("IfcCartesianPoint").map(({ $id }) => $id)).toEqual([43, 44, 42, 45, 46, 47, 7, 48]);
    expect(model.all("IfcPlacement")[0]?.Location.$id).toBe(44);
  });

  test("reads both instances of a repeated id, and refers to the first", async () => {
    expect(await readBody(release, POINT, POINT.replace("1 2", "3 4"), placement('<Location ref="i1"/>'))).toEqual({
      records: [POINT_RECORD, "#3=IFCCARTESIANPOINT((3.,4.));", PLACEMENT_RECORD],
      problems: ['3 error: the id "i1" is taken on line 2, and references to it lead there'],
    });
  });

  test.each(["IfcSprocket", "IfcCurve"])("makes %s opaque, and reads the instances inside", async (entity) => {
    const body = [
      `<${entity} id="i5" Teeth="a&lt;b"><Hub>${POINT}</Hub></${entity}>`,
      placement('<Location ref="i5"/>'),
    ];
    const model = await readXml(xmlFile(release, ...body));
    const reason = entity === "IfcCurve" ? "IfcCurve is abstract" : `${model.schema.name} has no entity IfcSprocket`;
    expect(model.opaqueRecords).toEqual([
      { id: 5, line: 2, entity, reason, text: `<${entity} id="i5" Teeth="a&#60;b">` },
    ]);
    expect(outcomeOf(model)).toEqual({
      records: [POINT_RECORD, "#2=IFCAXIS2PLACEMENT2D($,$);"],
      problems: [
        `2 error: <${entity}> is not read, because ${reason}`,
        `3 error: Location: #5 on line 2 is not read, because ${reason}`,
      ],
    });
  });

  test.each([
    [
      '<IfcDirection constructor="1" DirectionRatios="0 1"/>',
      "constructor is not read, because IfcDirection has no such",
    ],
    ['<IfcDirection DirectionRatios="0 1"><toString>1</toString></IfcDirection>', "toString is not read"],
    ['<IfcDirection DirectionRatios="0 1">north</IfcDirection>', 'the text "north" in <IfcDirection> is not read'],
    ['<IfcDirection DirectionRatios="0 1" Dim="2"/>', 'Dim: "2" is not read, because the attribute is derived'],
    ['<IfcDirection DirectionRatios="0 1"><Dim>2</Dim></IfcDirection>', "because the attribute is derived"],
    ['<IfcDirection DirectionRatios="0 1"><DirectionRatios>1 0</DirectionRatios></IfcDirection>', "is given again"],
    ['<IfcDirection><DirectionRatios unit="m">0 1</DirectionRatios></IfcDirection>', "unit is not read"],
    ['<remark>mine</remark><IfcDirection DirectionRatios="0 1"/>', "<remark> is not read, because it is no instance"],
  ])("reports what it does not read of %s", async (body, message) => {
    const problems = [expect.stringContaining(message)];
    expect(await readBody(release, body)).toEqual({ records: ["#1=IFCDIRECTION((0.,1.));"], problems });
  });

  test("reads a list that may be empty, and is left out, as empty", async () => {
    const model = await readXml(xmlFile(release, "<IfcRelConnectsPathElements/>"));
    expect(model.all("IfcRelConnectsPathElements")[0]?.RelatingPriorities).toEqual([]);
    expect(outcomeOf(model).problems).toContain(
      "2 warning: RelatingPriorities: is left out, and is read as an empty list",
    );
  });

  test("reports a required attribute that is missing", async () => {
    expect(await readBody(release, '<IfcSIUnit UnitType="lengthunit"/>')).toEqual({
      records: ["#1=IFCSIUNIT(*,.LENGTHUNIT.,$,$);"],
      problems: ["2 error: Name: is required, and the file does not give it"],
    });
  });
});

test("instances nest to the limit without using the call stack", async () => {
  const nested = (depth: number): string =>
    xmlFile(
      "ifc4",
      `<IfcReference>${"<InnerReference>".repeat(depth)}${"</InnerReference>".repeat(depth)}</IfcReference>`,
    );
  const model = await readXml(nested(99_998));
  expect([model.size, model.problems]).toEqual([99_999, []]);
  await expect(readXml(nested(99_999))).rejects.toThrow(/^Line 2: .*nested more than 100000 deep/);
}, 60_000);
