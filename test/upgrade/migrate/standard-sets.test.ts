import { expect, test } from "@jest/globals";
import { summarise } from "../../../cli/migrate/report-text.js";
import { migrate } from "../../../upgrade/migrate/index.js";
import { fileOf, linesOf, migrated } from "./support.js";

const space = (id: number): string => `#${id}=IFCSPACE(ROOT,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);`;
const value = (id: number, name: string, text: string): string =>
  `#${id}=IFCPROPERTYSINGLEVALUE('${name}',$,${text},$);`;
const set = (id: number, name: string, members: string): string =>
  `#${id}=IFCPROPERTYSET(ROOT,'${name}',$,(${members}));`;
const tie = (id: number, objects: string, to: string): string =>
  `#${id}=IFCRELDEFINESBYPROPERTIES(ROOT,$,$,(${objects}),${to});`;
const type = (id: number, entity: string, sets: string, predefined = "NOTDEFINED"): string =>
  `#${id}=${entity}(ROOT,'T',$,$,(${sets}),$,$,$,.${predefined}.);`;
const made = (record: string): string => record.replace("ROOT", "NEW");

const [COMMON, COVERING] = ["Pset_SpaceCommon", "Pset_SpaceCoveringRequirements"];
const OAK = value(20, "FloorCovering", "IFCLABEL('Oak')");
const PUBLIC = value(21, "PubliclyAccessible", "IFCBOOLEAN(.T.)");
const LIME = value(22, "WallCovering", "IFCLABEL('Lime')");

interface Case {
  readonly title: string;
  readonly schema?: "IFC4";
  readonly from: readonly string[];
  /** The records that differ from a plain migration's. A bare id is one that goes. */
  readonly changed: readonly string[];
  readonly count: number;
}

const CASES: Case[] = [
  {
    title: "a property moves to a new set, which the objects share as they did the old one",
    from: [space(10), space(11), OAK, PUBLIC, set(30, COMMON, "#20,#21"), tie(40, "#10,#11", "#30")],
    changed: [set(30, COMMON, "#21"), made(set(41, COVERING, "#20")), made(tie(42, "#10,#11", "#41"))],
    count: 1,
  },
  {
    title: "a set whose properties all move takes the new name",
    from: [space(10), OAK, set(30, COMMON, "#20"), tie(40, "#10", "#30")],
    changed: [set(30, COVERING, "#20")],
    count: 1,
  },
  {
    title: "a set that exists takes them, and the empty one goes with its relationship",
    from: [
      space(10),
      OAK,
      LIME,
      set(30, COMMON, "#20"),
      set(31, COVERING, "#22"),
      tie(40, "#10", "#30"),
      tie(41, "#10", "#31"),
    ],
    changed: ["#30", set(31, COVERING, "#22,#20"), "#40"],
    count: 1,
  },
  {
    title: "a set with a description is not emptied",
    from: [
      space(10),
      OAK,
      LIME,
      set(30, COMMON, "#20").replace("$", "'Checked'"),
      set(31, COVERING, "#22"),
      tie(40, "#10", "#30"),
      tie(41, "#10", "#31"),
    ],
    changed: [],
    count: 0,
  },
  {
    title: "a set that exists is copied where others have it too",
    from: [
      space(10),
      space(11),
      OAK,
      PUBLIC,
      LIME,
      set(30, COMMON, "#20,#21"),
      set(31, COVERING, "#22"),
      tie(40, "#10", "#30"),
      tie(41, "#10,#11", "#31"),
    ],
    changed: [
      set(30, COMMON, "#21"),
      tie(41, "#11", "#31"),
      made(set(42, COVERING, "#22,#20")),
      made(tie(43, "#10", "#42")),
    ],
    count: 1,
  },
  {
    title: "a property stays for the object that has one in the new place, and for one that the new set is not for",
    from: [
      ...[
        space(10),
        space(11),
        "#12=IFCWALL(ROOT,$,$,$,$,$,$);",
        OAK,
        PUBLIC,
        value(22, "FloorCovering", "IFCLABEL('Cork')"),
      ],
      ...[set(30, COMMON, "#20,#21"), set(31, COVERING, "#22"), tie(40, "#11,#10,#12", "#30"), tie(41, "#11", "#31")],
    ],
    changed: [
      ...[tie(40, "#11,#12", "#30"), made(set(42, COVERING, "#20")), made(tie(43, "#10", "#42"))],
      ...[made(set(44, COMMON, "#21")), made(tie(45, "#10", "#44"))],
    ],
    count: 1,
  },
  {
    title: "a value that the new place would not read stays, and so does the type's that it overrides",
    from: [
      ...[space(10), type(11, "IFCSPACETYPE", "#31"), OAK, value(21, "FloorCovering", "IFCBOOLEAN(.F.)")],
      ...[
        set(30, COMMON, "#21"),
        set(31, COMMON, "#20"),
        tie(40, "#10", "#30"),
        "#41=IFCRELDEFINESBYTYPE(ROOT,$,$,(#10),#11);",
      ],
    ],
    changed: [],
    count: 0,
  },
  {
    title: "a type gets the new set, and a property keeps its unit and description",
    from: [
      type(10, "IFCAIRTERMINALTYPE", "#30"),
      "#19=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);",
      "#20=IFCPROPERTYSINGLEVALUE('SlotWidth','Clear',IFCLENGTHMEASURE(2.),#19);",
      PUBLIC,
      set(30, "Pset_AirTerminalTypeSlot", "#20,#21"),
    ],
    changed: [
      type(10, "IFCAIRTERMINALTYPE", "#30,#31"),
      "#20=IFCPROPERTYSINGLEVALUE('SlotWidth','Clear',IFCPOSITIVELENGTHMEASURE(2.),#19);",
      set(30, "Pset_AirTerminalTypeSlot", "#21"),
      made(set(31, "Pset_AirTerminalTypeCommon", "#20")),
    ],
    count: 1,
  },
  {
    title: "a property is renamed in a copy where a custom set has it too",
    from: [
      "#10=IFCZONE(ROOT,$,$,$);",
      value(20, "NetAreaPlanned", "IFCAREAMEASURE(9.)"),
      set(30, "Pset_ZoneCommon", "#20"),
      set(31, "__proto__", "#20"),
      tie(40, "#10", "#30"),
      tie(41, "#10", "#31"),
    ],
    changed: [set(30, "Pset_ZoneCommon", "#42"), value(42, "NetPlannedArea", "IFCAREAMEASURE(9.)")],
    count: 1,
  },
  {
    title: "items take the new spelling, in their enumeration too",
    from: [
      type(10, "IFCACTUATORTYPE", "#30"),
      "#19=IFCPROPERTYENUMERATION('E',(IFCLABEL('FailOpen'),IFCLABEL('Ours')),$);",
      "#20=IFCPROPERTYENUMERATEDVALUE('FailPosition',$,(IFCLABEL('FailOpen')),#19);",
      set(30, "Pset_ActuatorTypeCommon", "#20"),
    ],
    changed: [
      "#19=IFCPROPERTYENUMERATION('E',(IFCLABEL('FAILOPEN'),IFCLABEL('Ours')),$);",
      "#20=IFCPROPERTYENUMERATEDVALUE('FailPosition',$,(IFCLABEL('FAILOPEN')),#19);",
    ],
    count: 1,
  },
  {
    title: "an enumeration that another property uses is copied, under a name of its own",
    from: [
      type(10, "IFCACTUATORTYPE", "#30"),
      "#19=IFCPROPERTYENUMERATION('E',(IFCLABEL('FailOpen')),$);",
      "#20=IFCPROPERTYENUMERATEDVALUE('FailPosition',$,(IFCLABEL('FailOpen')),#19);",
      "#21=IFCPROPERTYENUMERATEDVALUE('Spare',$,(IFCLABEL('FailOpen')),#19);",
      set(30, "Pset_ActuatorTypeCommon", "#20,#21"),
    ],
    changed: [
      "#20=IFCPROPERTYENUMERATEDVALUE('FailPosition',$,(IFCLABEL('FAILOPEN')),#31);",
      "#31=IFCPROPERTYENUMERATION('E (#19, 2)',(IFCLABEL('FAILOPEN')),$);",
    ],
    count: 1,
  },
  {
    title: "a list of one becomes a single value, and a longer one stays",
    from: [
      type(10, "IFCPIPESEGMENTTYPE", "#30"),
      "#20=IFCPROPERTYLISTVALUE('InnerDiameter',$,(IFCPOSITIVELENGTHMEASURE(5.)),$);",
      "#21=IFCPROPERTYLISTVALUE('OuterDiameter',$,(IFCPOSITIVELENGTHMEASURE(6.),IFCPOSITIVELENGTHMEASURE(7.)),$);",
      set(30, "Pset_PipeSegmentTypeCommon", "#20,#21"),
    ],
    changed: [
      "#20",
      set(30, "Pset_PipeSegmentTypeCommon", "#31,#21"),
      value(31, "InnerDiameter", "IFCPOSITIVELENGTHMEASURE(5.)"),
    ],
    count: 1,
  },
  {
    title: "a set point becomes that of a bounded value",
    from: [
      type(10, "IFCSENSORTYPE", "#30"),
      value(20, "HumiditySetPoint", "IFCPOSITIVERATIOMEASURE(0.5)"),
      set(30, "Pset_SensorTypeHumiditySensor", "#20"),
    ],
    changed: [
      "#20",
      set(30, "Pset_SensorTypeHumiditySensor", "#31"),
      "#31=IFCPROPERTYBOUNDEDVALUE('SetPointHumidity',$,$,$,$,IFCPOSITIVERATIOMEASURE(0.5));",
    ],
    count: 1,
  },
  {
    title: "a time becomes a duration through its unit",
    from: [
      "#10=IFCWALL(ROOT,$,$,$,$,$,$);",
      "#19=IFCSIUNIT(*,.TIMEUNIT.,.KILO.,.SECOND.);",
      "#20=IFCPROPERTYSINGLEVALUE('WarrantyPeriod',$,IFCTIMEMEASURE(90.),#19);",
      set(30, "Pset_Warranty", "#20"),
      tie(40, "#10", "#30"),
    ],
    changed: [value(20, "WarrantyPeriod", "IFCDURATION('P1DT1H')")],
    count: 1,
  },
  {
    title: "a value that breaks the new type's rule stays",
    schema: "IFC4",
    from: [
      "#10=IFCMATERIAL('Glass',$,$);",
      value(20, "VisibleTransmittance", "IFCPOSITIVERATIOMEASURE(0.8)"),
      value(21, "SolarTransmittance", "IFCPOSITIVERATIOMEASURE(80.)"),
      "#30=IFCMATERIALPROPERTIES('Pset_MaterialOptical',$,(#20,#21),#10);",
    ],
    changed: [value(20, "VisibleTransmittance", "IFCNORMALISEDRATIOMEASURE(0.8)")],
    count: 1,
  },
  {
    title: "two sets become one, inside a set of definitions, with the properties that are not standard",
    schema: "IFC4",
    from: [
      ...[
        space(10),
        value(20, "TotalCoolingLoad", "IFCPOWERMEASURE(1.)"),
        PUBLIC,
        value(22, "OccupancyDiversity", "IFCPOSITIVERATIOMEASURE(0.5)"),
      ],
      ...[set(30, "Pset_ThermalLoadAggregate", "#20,#21"), set(31, "Pset_ThermalLoadDesignCriteria", "#22")],
      tie(40, "#10", "IFCPROPERTYSETDEFINITIONSET((#30,#31))"),
    ],
    changed: [set(30, "Pset_ThermalLoad", "#20,#21,#22"), "#31", tie(40, "#10", "IFCPROPERTYSETDEFINITIONSET((#30))")],
    count: 3,
  },
  {
    title: "a quantity is renamed in an exporter's BaseQuantities",
    schema: "IFC4",
    from: [
      "#10=IFCWALL(ROOT,$,$,$,$,$,$,$);",
      "#20=IFCQUANTITYAREA('NetFootprintArea',$,$,2.,$);",
      "#30=IFCELEMENTQUANTITY(ROOT,'BaseQuantities',$,$,(#20));",
      tie(40, "#10", "#30"),
    ],
    changed: ["#20=IFCQUANTITYAREA('NetFootPrintArea',$,$,2.,$);"],
    count: 1,
  },
];

test.each(CASES)("$title", ({ schema = "IFC2X3", from, changed, count }) => {
  const [records, to] = [from.join("\n"), schema === "IFC4" ? "ifc4x3" : "ifc4"];
  const plain = migrated(schema, records, { to });
  const updated = migrated(schema, records, { to, updateProperties: true });
  const idOf = (record: string): string => record.split("=")[0];
  const gone = plain.records.map(idOf).filter((id) => !updated.records.map(idOf).includes(id));
  const bare = (record: string): string => record.replace(/(,\$)*\);$/, "");
  const differing = [...updated.records.filter((record) => !plain.records.includes(record)), ...gone];
  expect(differing.map(bare).sort()).toEqual(linesOf(changed.join("\n")).map(bare).sort());
  expect([updated.dropped, updated.violates]).toEqual([plain.dropped, plain.violates]);
  const reported = updated.entries.map(({ id, createdId }) => `#${createdId ?? id}`);
  expect(reported).toEqual(expect.arrayContaining(differing.map(idOf)));
  expect(migrate(fileOf(schema, records), { to }).report.outdatedProperties ?? 0).toBe(count);
});

test("a property goes through both steps at once", () => {
  const records = [
    type(10, "IFCSANITARYTERMINALTYPE", "#30", "BATH"),
    value(20, "Color", "IFCTEXT('Red')"),
    set(30, "Pset_SanitaryTerminalTypeBath", "#20"),
  ];
  expect(migrated("IFC2X3", records.join("\n"), { to: "ifc4x3", updateProperties: true }).records.slice(1)).toEqual([
    value(20, "Colour", "IFCLABEL('Red')"),
    set(30, "Pset_SanitaryTerminalTypeCommon", "#20"),
  ]);
});

test("the summary says what the option would change, and only without it", () => {
  const file = fileOf("IFC2X3", CASES[0].from.join("\n"));
  const summaryOf = (updateProperties: boolean): string =>
    summarise(migrate(file, { to: "ifc4", updateProperties }).report).join("\n");
  expect(summaryOf(false)).toContain("--update-properties would change 1 property ");
  expect(summaryOf(true)).not.toContain("--update-properties");
});
