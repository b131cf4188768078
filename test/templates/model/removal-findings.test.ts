import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import * as ifc2x3Rules from "../../../generated/ifc2x3/rules.js";
import * as ifc4Rules from "../../../generated/ifc4/rules.js";
import * as ifc4x3Rules from "../../../generated/ifc4x3/rules.js";
import { ifcConventions } from "../../../templates/ifc/conventions.js";
import { Catalog } from "../../../templates/schema/catalog.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { releases } from "../step/writer/releases.js";

function boundary(kind) {
  const model = releases.ifc2x3.createModel();
  const person = model.create("IfcPerson", { FamilyName: "P" });
  const organization = model.create("IfcOrganization", { Name: "O" });
  const OwnerHistory = model.create("IfcOwnerHistory", {
    OwningUser: model.create("IfcPersonAndOrganization", { ThePerson: person, TheOrganization: organization }),
    OwningApplication: model.create("IfcApplication", {
      ApplicationDeveloper: organization,
      Version: "1",
      ApplicationFullName: "App",
      ApplicationIdentifier: "app",
    }),
    ChangeAction: "NOCHANGE",
    CreationDate: 0,
  });
  const element = model.create(kind === "VIRTUAL" ? "IfcVirtualElement" : "IfcWall", { OwnerHistory });
  model.create("IfcRelSpaceBoundary", {
    OwnerHistory,
    RelatingSpace: model.create("IfcSpace", {
      OwnerHistory,
      CompositionType: "ELEMENT",
      InteriorOrExteriorSpace: "INTERNAL",
    }),
    RelatedBuildingElement: element,
    PhysicalOrVirtualBoundary: kind,
    InternalOrExternalBoundary: "INTERNAL",
  });
  return { model, element };
}

test.each([
  ["PHYSICAL", ["IfcWall", "IfcRelSpaceBoundary"]],
  ["VIRTUAL", ["IfcVirtualElement"]],
  ["NOTDEFINED", ["IfcWall"]],
])("with the element of a %s boundary, detach removes %j and leaves the model as valid", (kind, removed) => {
  const { model, element } = boundary(kind);
  const findings = releases.ifc2x3.validate(model);
  expect(model.remove(element, { detach: true }).map(({ $type }) => $type)).toEqual(removed);
  expect(releases.ifc2x3.validate(model)).toEqual(findings);
});

test("the conventions list every optional end of a relationship that a rule reads", () => {
  const ends = new Set();
  for (const [{ schema }, rules] of [
    [releases.ifc2x3, ifc2x3Rules],
    [releases.ifc4, ifc4Rules],
    [releases.ifc4x3, ifc4x3Rules],
  ]) {
    const catalog = Catalog.of(schema);
    for (const [name, rule] of Object.entries(rules)) {
      const [entity] = name.split("_");
      if (!/^IfcRel[A-Z]|Relationship$/.test(entity) || !catalog.entities.has(entity)) continue;
      for (const slot of catalog.layout(entity).slots) {
        const isEnd = ["entity", "select"].includes(catalog.valueType(slot.type).kind);
        if (slot.optional && isEnd && String(rule).includes(`self.${slot.name}`)) ends.add(slot.key);
      }
    }
  }
  expect([...ends]).toEqual(Object.keys(ifcConventions.requiredByRule));
});

describeWithData("removing every other element of an export", () => {
  const ORPHANS = [
    "IfcFeatureElementSubtraction.VoidsElements",
    "IfcMaterialUsageDefinition.AssociatedTo",
    "IfcObjectPlacement.PlacesObject",
    "IfcProductDefinitionShape.ShapeOfProduct",
  ];
  const nameOf = ({ id, rule, message }) => `${id} ${rule ?? message}`;

  test.each([
    ["AC20-FZK-Haus.ifc", "ifc4"],
    ["IfcOpenHouse_IFC4.ifc", "ifc4"],
    ["Office_A_20110811.ifc", "ifc2x3"],
    ["SampleHouse4.ifc", "ifc4"],
    ["duplex.ifc", "ifc2x3"],
    ["wall_door_columnt_rgb4x3.ifc", "ifc4x3"],
  ])("adds no finding to %s but orphans", (file, release) => {
    const { read, validate } = releases[release];
    const model = read(readFileSync(sharedPath("models", "exports", file)));
    const before = new Set(validate(model).map(nameOf));
    for (const element of model.all("IfcElement").filter((_, index) => index % 2 === 0))
      model.remove(element, { detach: true });
    const added = validate(model).filter((issue) => !before.has(nameOf(issue)));
    expect(added.length).toBeGreaterThan(0);
    expect(added.filter(({ rule }) => !ORPHANS.includes(rule))).toEqual([]);
  });
});
