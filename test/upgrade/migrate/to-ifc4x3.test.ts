import { expect, test } from "@jest/globals";
import { validate } from "../../../generated/ifc4x3/rules.js";
import { migrated, outcomes, type Case } from "./support.js";

const STYLES = `#10=IFCCOLOURRGB($,1.,0.,0.);
  #11=IFCCURVESTYLE('Red',$,$,#10,$);
  #12=IFCCURVESTYLE('Also red',$,$,#10,$);`;

const parents = [
  ["BEAMSTANDARDCASE", "BEAM", ".JOIST."],
  ["COLUMNSTANDARDCASE", "COLUMN", ".PILASTER."],
  ["MEMBERSTANDARDCASE", "MEMBER", ".BRACE."],
  ["OPENINGSTANDARDCASE", "OPENINGELEMENT", ".RECESS."],
  ["PLATESTANDARDCASE", "PLATE", ".SHEET."],
  ["SLABSTANDARDCASE", "SLAB", ".ROOF."],
  ["SLABELEMENTEDCASE", "SLAB", ".FLOOR."],
  ["WALLELEMENTEDCASE", "WALL", ".SHEAR."],
  ["DOORSTANDARDCASE", "DOOR", "2.1,0.9,.GATE.,$,$"],
  ["WINDOWSTANDARDCASE", "WINDOW", "1.2,0.6,.SKYLIGHT.,$,$"],
].map(([former, parent, rest]) => ({
  title: `${former} becomes ${parent}`,
  from: `#10=IFC${former}(ROOT,'A',$,$,$,$,'t',${rest});`,
  to: `#10=IFC${parent}(ROOT,'A',$,$,$,$,'t',${rest});`,
}));

const cases: Case[] = [
  ...parents,
  {
    title: "a door style becomes a type",
    from: "#10=IFCDOORSTYLE(ROOT,'D',$,$,$,$,$,.REVOLVING.,.STEEL.,.F.,.F.);",
    to: "#10=IFCDOORTYPE(ROOT,'D',$,$,$,$,$,'STEEL',.NOTDEFINED.,.REVOLVING.,.F.,$);",
    dropped: ["#10 Sizeable"],
  },
  {
    title: "style assignments are unwrapped, without repeats",
    from: `${STYLES}
      #13=IFCPRESENTATIONSTYLEASSIGNMENT((#11,#12));
      #14=IFCPRESENTATIONSTYLEASSIGNMENT((#12,IFCNULLSTYLE(.NULL.)));
      #15=IFCSTYLEDITEM($,(#13,#11),$);
      #16=IFCSTYLEDITEM($,(#14),$);`,
    to: `${STYLES}
      #15=IFCSTYLEDITEM($,(#11,#12),$);
      #16=IFCSTYLEDITEM($,(#12),$);`,
    dropped: ["#16 Styles"],
  },
  {
    title: "a proxy becomes an element, with its kind as a property",
    from: "#10=IFCPROXY(ROOT,'Crane',$,$,$,$,.RESOURCE.,'t');",
    to: `#10=IFCBUILDINGELEMENTPROXY(ROOT,'Crane',$,$,$,$,'t',$);
      #11=IFCPROPERTYSINGLEVALUE('ProxyType',$,IFCLABEL('RESOURCE'),$);
      #12=IFCPROPERTYSET(NEW,'IFC4_Attributes',$,(#11));
      #13=IFCRELDEFINESBYPROPERTIES(NEW,$,$,(#10),#12);`,
  },
  {
    title: "a count with a fraction is never rounded",
    from: `#10=IFCQUANTITYCOUNT('Half',$,$,4.5,$);
      #11=IFCPROPERTYSINGLEVALUE('Half',$,IFCCOUNTMEASURE(4.5),$);
      #12=IFCPROPERTYLISTVALUE('Mixed',$,(IFCCOUNTMEASURE(2.),IFCCOUNTMEASURE(4.5)),$);
      #13=IFCREINFORCEMENTBARPROPERTIES(1.,'B500',$,$,$,4.5);`,
    to: `#10=IFCQUANTITYNUMBER('Half',$,$,4.5,$);
      #11=IFCPROPERTYSINGLEVALUE('Half',$,IFCNUMERICMEASURE(4.5),$);
      #12=IFCPROPERTYLISTVALUE('Mixed',$,(IFCNUMERICMEASURE(2.),IFCNUMERICMEASURE(4.5)),$);
      #13=IFCREINFORCEMENTBARPROPERTIES(1.,'B500',$,$,$,$);`,
    dropped: ["#13 BarCount"],
  },
  {
    title: "a chosen count changes its type with its enumeration",
    from: `#10=IFCPROPERTYENUMERATION('E',(IFCCOUNTMEASURE(1.),IFCCOUNTMEASURE(1.5)),$);
      #11=IFCPROPERTYENUMERATEDVALUE('P',$,(IFCCOUNTMEASURE(1.)),#10);`,
    to: `#10=IFCPROPERTYENUMERATION('E',(IFCNUMERICMEASURE(1.),IFCNUMERICMEASURE(1.5)),$);
      #11=IFCPROPERTYENUMERATEDVALUE('P',$,(IFCNUMERICMEASURE(1.)),#10);`,
  },
];

test.each(cases)("$title", (each) => {
  const { actual, expected } = outcomes("IFC4", "ifc4x3", each);
  expect(actual).toEqual(expected);
});

test("a whole count is written as an integer", () => {
  const from = `#10=IFCQUANTITYCOUNT('N',$,$,4.,$);
    #11=IFCPROPERTYSINGLEVALUE('N',$,IFCCOUNTMEASURE(4.),$);`;
  expect(migrated("IFC4", from, { to: "ifc4x3" }).records).toEqual([
    "#10=IFCQUANTITYCOUNT('N',$,$,4,$);",
    "#11=IFCPROPERTYSINGLEVALUE('N',$,IFCCOUNTMEASURE(4),$);",
  ]);
});

test("tagged lists are carried as they are, even one that is too short", () => {
  const curve = "#11=IFCINDEXEDPOLYCURVE(#10,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3))),.F.);";
  const from = `#10=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,1.),(2.,0.)));\n${curve}`;
  const { records, entries } = migrated("IFC4", from, { to: "ifc4x3" });
  expect([records[1], entries]).toEqual([curve, []]);
});

const SET_OF_SETS = `#10=IFCPROPERTYSINGLEVALUE('A',$,$,$);
  #11=IFCPROPERTYSET(ROOT,'One',$,(#10));
  #12=IFCDOORLININGPROPERTIES(ROOT,'Two',$,$,$,$,$,$,$,$,$,$,$,$,$,$);
  #13=IFCWALL(ROOT,$,$,$,$,$,$,$);
  #14=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#13),IFCPROPERTYSETDEFINITIONSET((#11,#12)));
  #15=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#13),IFCPROPERTYSETDEFINITIONSET((#12)));`;

test("references inside a tagged value lead into the new model", () => {
  const { model, entries } = migrated("IFC4", SET_OF_SETS, { to: "ifc4x3" });
  expect(model.get(14).RelatingPropertyDefinition.value[0]).toBe(model.get(11));
  expect(model.get(11).DefinesOccurrence.map(({ $id }) => $id)).toEqual([14]);
  expect(validate(model, { rules: ["attribute", "reference"] })).toEqual([]);
  expect(entries).toEqual([]);
});

test("a drop reaches into a tagged value", () => {
  const mappings = { ifc4ToIfc4x3: { entities: { IfcDoorLiningProperties: { drop: "not wanted" } } } };
  const { records, dropped } = migrated("IFC4", SET_OF_SETS, { to: "ifc4x3", mappings });
  expect(records.at(-1)).toBe("#14=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(#13),IFCPROPERTYSETDEFINITIONSET((#11)));");
  expect(dropped).toEqual(["#12", "#14 RelatingPropertyDefinition", "#15"]);
});

test("after both steps, a shape lists the curve that its annotation styled", () => {
  const from = `#10=IFCCARTESIANPOINT((0.,0.));
    #11=IFCCARTESIANPOINT((1.,0.));
    #12=IFCPOLYLINE((#10,#11));
    #13=IFCCURVESTYLE('Thin',$,IFCPOSITIVELENGTHMEASURE(0.1),$);
    #14=IFCPRESENTATIONSTYLEASSIGNMENT((#13));
    #15=IFCANNOTATIONCURVEOCCURRENCE(#12,(#14),$);
    #16=IFCAXIS2PLACEMENT2D(#10,$);
    #17=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,$,#16,$);
    #18=IFCSHAPEREPRESENTATION(#17,'Annotation','Annotation2D',(#15));`;
  const { records, dropped, violates } = migrated("IFC2X3", from, { to: "ifc4x3" });
  expect(records).toContain("#15=IFCSTYLEDITEM(#12,(#13),$);");
  expect(records).toContain("#18=IFCSHAPEREPRESENTATION(#17,'Annotation','Annotation2D',(#12));");
  expect([dropped, violates]).toEqual([[], []]);
});
