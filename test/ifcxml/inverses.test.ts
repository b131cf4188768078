import { describe, expect, test } from "@jest/globals";
import { readXml, type Model } from "../../releases/ifcxml.js";
import { RELEASES } from "../releases/houses.js";
import { xmlFile } from "./files.js";

/** The problems but for what these small files leave out. */
function faultsOf({ problems }: Model): string[] {
  return problems.map(({ message }) => message).filter((message) => !/^(GlobalId|OwnerHistory): /.test(message));
}

const OPENING = '<RelatedOpeningElement xsi:type="IfcOpeningElement"/>';

describe.each(RELEASES)("%s", (release) => {
  test.each([
    `<HasOpenings>${OPENING}</HasOpenings>`,
    `<HasOpenings xsi:type="IfcRelVoidsElement">${OPENING}</HasOpenings>`,
    `<HasOpenings><IfcRelVoidsElement>${OPENING}</IfcRelVoidsElement></HasOpenings>`,
    `<HasOpenings>${OPENING}<RelatingBuildingElement ref="i1"/></HasOpenings>`,
  ])("links %s, however often it is given", async (inverse) => {
    const model = await readXml(xmlFile(release, `<IfcWall id="i1">${inverse}${inverse}</IfcWall>`));
    expect(model.all("IfcRelVoidsElement").map((each) => each.RelatingBuildingElement.$id)).toEqual([1, 1]);
    expect(model.all("IfcWall")[0]?.HasOpenings).toHaveLength(2);
    expect(faultsOf(model)).toEqual([]);
  });

  test("adds to an aggregate each instance that has the referrer under an inverse, once", async () => {
    const wall = (id: number): string =>
      `<IfcWall id="i${id}"><HasAssociations><IfcRelAssociatesMaterial ref="i9"/></HasAssociations></IfcWall>`;
    const related = '<RelatedObjects><IfcWall ref="i2"/></RelatedObjects>';
    const material = '<RelatingMaterial xsi:type="IfcMaterial" Name="Oak"/>';
    const association = `<IfcRelAssociatesMaterial id="i9">${related}${material}</IfcRelAssociatesMaterial>`;
    const model = await readXml(xmlFile(release, wall(1), wall(2), association, wall(3)));
    const [{ RelatedObjects }] = model.all("IfcRelAssociatesMaterial");
    expect(RelatedObjects.map(({ $id }) => $id)).toEqual([2, 1, 3]);
    expect([Object.isFrozen(RelatedObjects), faultsOf(model)]).toEqual([true, []]);
  });

  test("reports an inverse that contradicts the attribute, or holds the wrong entity", async () => {
    const model = await readXml(
      xmlFile(
        release,
        `<IfcWall id="i1"><HasOpenings id="i3">${OPENING}</HasOpenings></IfcWall>`,
        '<IfcWall id="i2"><HasOpenings ref="i3"/><HasOpenings ref="i1"/></IfcWall>',
      ),
    );
    expect(model.all("IfcRelVoidsElement")[0]?.RelatingBuildingElement.$id).toBe(1);
    expect(faultsOf(model).sort()).toEqual([
      "HasOpenings: expected IfcRelVoidsElement, found IfcWall #1",
      "HasOpenings: the RelatingBuildingElement of IfcRelVoidsElement #3 is another instance already",
    ]);
  });

  test("says how a missing attribute is given that the mapping leaves out", async () => {
    const model = await readXml(xmlFile(release, `<IfcRelVoidsElement>${OPENING}</IfcRelVoidsElement>`));
    expect(faultsOf(model)).toEqual([
      expect.stringMatching(/^RelatingBuildingElement: is required, .* under an inverse/),
    ]);
  });
});

test("an empty inverse is an instance only where the mapping writes it as one", async () => {
  const body = '<IfcDirection DirectionRatios="0 1"><StyledByItem/><LayerAssignment/></IfcDirection>';
  const model = await readXml(xmlFile("ifc4", body));
  expect([model.size, model.all("IfcStyledItem")[0]?.Item?.$id]).toEqual([2, 1]);
});
