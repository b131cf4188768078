import { describe, expect, test } from "@jest/globals";
import { readXml } from "../../releases/ifcxml.js";
import { RELEASES } from "../releases/houses.js";
import { clean, readBody, xmlFile } from "./files.js";

const property = (value: string): string => `<IfcPropertySingleValue Name="P">${value}</IfcPropertySingleValue>`;
const nominal = (wrapper: string, text: string): string =>
  property(`<NominalValue><${wrapper}>${text}</${wrapper}></NominalValue>`);
const record = (value: string): string => `#1=IFCPROPERTYSINGLEVALUE('P',$,${value},$);`;

describe.each(RELEASES)("%s", (release) => {
  test.each([
    ["IfcLabel-wrapper", " T&#252;r 'a' &amp; \\X\\ ", String.raw`IFCLABEL(' T\X2\00FC\X0\r ''a'' & \\X\\ ')`],
    ["ifclabel-wrapper", "", "IFCLABEL('')"],
    ["IfcText", "<![CDATA[<b>]]>\r\n", String.raw`IFCTEXT('<b>\X2\000A\X0\')`],
    ["IfcReal-wrapper", "0.", "IFCREAL(0.)"],
    ["ifcreal-wrapper", " -.5e+2 ", "IFCREAL(-50.)"],
    ["IfcInteger-wrapper", "+7", "IFCINTEGER(7)"],
    ["IfcBoolean-wrapper", "0", "IFCBOOLEAN(.F.)"],
    ["IfcBoolean-wrapper", "True", "IFCBOOLEAN(.T.)"],
    ["IfcLogical-wrapper", "unknown", "IFCLOGICAL(.U.)"],
    ["IfcComplexNumber-wrapper", "1 2", "IFCCOMPLEXNUMBER((1.,2.))"],
    ["IfcComplexNumber", "<ex:double-wrapper>1</ex:double-wrapper>".repeat(2), "IFCCOMPLEXNUMBER((1.,1.))"],
  ])("reads <%s>%s", async (wrapper, text, value) => {
    expect(await readBody(release, nominal(wrapper, text))).toEqual(clean(record(value)));
  });

  test.each([
    [
      "IfcReal-wrapper",
      "0,24",
      "IFCREAL(0.24)",
      'warning: NominalValue: "0,24" has a decimal comma, and is read as 0.24',
    ],
    ["IfcReal-wrapper", "1e-999", "IFCREAL(0.)", "too small to be held"],
    ["IfcInteger-wrapper", "9007199254740993", "IFCINTEGER(9007199254740993)", "too large to be held exactly"],
    ["IfcInteger-wrapper", "4.5", "IFCINTEGER(4.5)", "error: NominalValue: IfcInteger takes a whole number"],
    ["IfcReal-wrapper", "NAN(SNAN)", "$", 'error: NominalValue: expected IfcReal (REAL), found "NAN(SNAN)"'],
    ["IfcReal-wrapper", "1e999", "$", 'found "1e999"'],
    ["IfcReal-wrapper", "0x10", "$", 'found "0x10"'],
    ["IfcReal-wrapper", "1,234.5", "$", 'found "1,234.5"'],
    ["IfcInteger-wrapper", "1,000", "$", 'found "1,000"'],
    ["IfcReal-wrapper", "", "$", "IfcReal has no value"],
    ["IfcBoolean-wrapper", "unknown", "$", 'found "unknown"'],
    ["IfcComplexNumber-wrapper", "1 2 3", "$", "IfcComplexNumber takes 2 items, found 3"],
    ["IfcGloballyUniqueId-wrapper", "a", "$", "expected a member of IfcValue, found IfcGloballyUniqueId"],
    ["IfcSprocket-wrapper", "a", "$", "has no such type"],
    ["ex:double-wrapper", "1", "$", 'expected a member of IfcValue, found "1"'],
    ["IfcLabel", `${"<IfcLabel>".repeat(9)}a${"</IfcLabel>".repeat(9)}`, "$", "it is nested too deeply"],
  ])("reports <%s>%s", async (wrapper, text, value, message) => {
    const problems = [expect.stringContaining(message)];
    expect(await readBody(release, nominal(wrapper, text))).toEqual({ records: [record(value)], problems });
  });

  test("takes xsi:type on a select's own element", async () => {
    const label = property('<NominalValue xsi:type="ifc:IfcLabel-wrapper">a</NominalValue>');
    expect(await readBody(release, label)).toEqual(clean(record("IFCLABEL('a')")));
    const unit = property('<Unit xsi:type="IfcSIUnit" UnitType="lengthunit" Name="metre"/>');
    expect(await readBody(release, unit)).toEqual(
      clean("#1=IFCPROPERTYSINGLEVALUE('P',$,$,#2);", "#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"),
    );
  });

  test("trusts the order of items over their pos", async () => {
    const items = [2, 0, 0].map((pos, at) => `<IfcLengthMeasure ex:pos="${pos}">${at}</IfcLengthMeasure>`);
    const point = `<IfcCartesianPoint><Coordinates ex:cType="list">${items.join("")}</Coordinates></IfcCartesianPoint>`;
    expect(await readBody(release, point)).toEqual(clean("#1=IFCCARTESIANPOINT((0.,1.,2.));"));
  });

  test.each([
    ["<Coordinates>1 x 3</Coordinates>", 'found "x"'],
    [
      '<Coordinates><IfcLengthMeasure>1</IfcLengthMeasure><IfcLengthMeasure xsi:nil="true"/></Coordinates>',
      "empty item",
    ],
    ["<Coordinates>1 2 3 4</Coordinates>", "takes 1 to 3 items, found 4"],
  ])("leaves a list of numbers unset for %s", async (list, message) => {
    expect(await readBody(release, `<IfcCartesianPoint>${list}</IfcCartesianPoint>`)).toEqual({
      records: ["#1=IFCCARTESIANPOINT($);"],
      problems: [expect.stringContaining(message)],
    });
  });

  test("reads lists of strings as words or as elements, and an empty one as unset", async () => {
    const titles = "<SuffixTitles><IfcLabel-wrapper>M. Sc.</IfcLabel-wrapper></SuffixTitles>";
    const person = `<IfcPerson GivenName="" MiddleNames="Ada  Eve" PrefixTitles="">${titles}</IfcPerson>`;
    expect(await readBody(release, person)).toEqual(clean("#1=IFCPERSON($,$,'',('Ada','Eve'),$,('M. Sc.'),$,$);"));
  });

  test("reads binaries, with their padding", async () => {
    const pixels =
      '<ex:hexBinary-wrapper>00ff80</ex:hexBinary-wrapper><ex:hexBinary-wrapper extraBits="5">FF</ex:hexBinary-wrapper>';
    const model = await readXml(xmlFile(release, `<IfcPixelTexture><Pixel>${pixels}</Pixel></IfcPixelTexture>`));
    const read = model.all("IfcPixelTexture")[0]?.Pixel.map(({ bytes, bitLength }) => [bitLength, ...bytes]);
    expect(read).toEqual([
      [24, 0, 255, 128],
      [3, 0b1110_0000],
    ]);
  });
});

// IFC2X3 has no nested list.
describe.each(["ifc4", "ifc4x3"] as const)("a nested list of %s", (release) => {
  const valueOf = async (entity: string, name: string, rest: string): Promise<unknown> => {
    const model = await readXml(xmlFile(release, `<${entity} id="i1" ${rest}</${entity}>`));
    const problem = model.problems.find(({ id, attribute }) => id === 1 && attribute === name);
    return problem?.message ?? JSON.stringify(Reflect.get(model.get(1) ?? {}, name));
  };
  const reals = (pos: (at: number) => string): string =>
    [1, 2, 3, 4, 5, 6].map((value, at) => `<IfcReal-wrapper pos="${pos(at)}">${value}</IfcReal-wrapper>`).join("");
  const weights = (rest: string): Promise<unknown> =>
    valueOf("IfcRationalBSplineSurfaceWithKnots", "WeightsData", rest);

  test("is cut into rows of its fixed length", async () => {
    expect(await valueOf("IfcCartesianPointList2D", "CoordList", 'CoordList="1 2\n3 4">')).toBe("[[1,2],[3,4]]");
    expect(await valueOf("IfcCartesianPointList3D", "CoordList", 'CoordList="1 2 3 4">')).toMatch(/make no rows of 3/);
  });

  test("may have a wrapper for each row", async () => {
    const rows = ["1 2 3", "4 5 6 7"].map(
      (row) => `<Seq-IfcPositiveInteger-wrapper>${row}</Seq-IfcPositiveInteger-wrapper>`,
    );
    const inner = `><InnerCoordIndices>${rows.join("")}</InnerCoordIndices>`;
    expect(await valueOf("IfcIndexedPolygonalFaceWithVoids", "InnerCoordIndices", inner)).toBe("[[1,2,3],[4,5,6,7]]");
  });

  test("goes by arraySize, by the other attributes, and last by pos", async () => {
    const byTwo = reals((at) => `${at >> 1} ${at % 2}`);
    expect(await weights(`><WeightsData ifc:arraySize="2 3">${byTwo}</WeightsData>`)).toBe("[[1,2,3],[4,5,6]]");
    expect(await weights(`VDegree="2" VMultiplicities="3 3"><WeightsData>${byTwo}</WeightsData>`)).toBe(
      "[[1,2,3],[4,5,6]]",
    );
    expect(await weights(`><WeightsData>${byTwo}</WeightsData>`)).toBe("[[1,2],[3,4],[5,6]]");
    const loads = `<Values>${"<IfcStructuralLoadSingleForce/>".repeat(2)}</Values>`;
    expect(await valueOf("IfcStructuralLoadConfiguration", "Locations", `Locations="0 5">${loads}`)).toBe("[[0],[5]]");
  });

  test("is not guessed at", async () => {
    expect(await weights(`><WeightsData>${reals(String)}</WeightsData>`)).toMatch(/its 6 items have no arraySize/);
  });
});
