import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { read, write } from "../../../../generated/ifc4/index.js";
import { propertySet, propertySets, setCustomProperties, setProperties } from "../../../../generated/ifc4/psets.js";
import * as anyPsets from "../../../../releases/any-psets.js";
import * as any from "../../../../releases/any.js";
import { TemplateLibrary } from "../../../../templates/index.js";
import { binding } from "../../../../generated/ifc4/binding.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { defines, set, single, stepFile, wall, wallType } from "./files.js";

const SI = { units: "si" };
const LENGTH = "IfcLengthMeasure";
const length = (...values: number[]) => values.map((value) => `IFCLENGTHMEASURE(${value}.)`).join();

// The project is in millimetres and degrees Celsius; #93 is the centimetre, and #94 has no relation to SI.
const UNITS = `#89=IFCPROJECT(@,$,'P',$,$,$,$,$,#90);
#90=IFCUNITASSIGNMENT((#91,#92));
#91=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#92=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
#93=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
#94=IFCCONTEXTDEPENDENTUNIT(#95,.LENGTHUNIT.,'brick');
#95=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);`;

function open(...records: string[]) {
  const model = read(stepFile("IFC4", [wall(1), ...records, UNITS].join("\n")));
  return { entity: model.get(1), text: () => new TextDecoder().decode(write(model)) };
}

function libraryOf(template: object) {
  const applicableTo = [{ entity: "IfcWall" }];
  return new TemplateLibrary(binding, { S: { kind: "properties", applicableTo, properties: { P: template } } }, {});
}

const ENUMERATED = `IFCPROPERTYENUMERATEDVALUE('P',$,(${length(50)}),#7);\n#7=IFCPROPERTYENUMERATION('E',(${length(50, 7)}),#93)`;

// The record, its template, its value in SI, a new value in SI, and that value as stored.
const CASES = [
  [`IFCPROPERTYSINGLEVALUE('P',$,${length(2500)},$)`, { kind: "single", type: LENGTH }, 2.5, 1.001, 1001],
  [`IFCPROPERTYSINGLEVALUE('P',$,${length(250)},#93)`, { kind: "single", type: LENGTH }, 2.5, 3, 300],
  ["IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(250.),#93)", { kind: "single", type: "IfcReal" }, 2.5, 3, 300],
  [
    "IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(250.),#7);\n#7=IFCDERIVEDUNIT((#8),.USERDEFINED.,'cm2');\n#8=IFCDERIVEDUNITELEMENT(#93,2)",
    { kind: "single", type: "IfcReal" },
    0.025,
    3,
    30000,
  ],
  ["IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(250.),$)", { kind: "single", type: "IfcReal" }, 250, 3, 3],
  [
    "IFCPROPERTYSINGLEVALUE('P',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(0.),$)",
    { kind: "single", type: "IfcThermodynamicTemperatureMeasure" },
    273.15,
    293.15,
    20,
  ],
  [`IFCPROPERTYLISTVALUE('P',$,(${length(100, 200)}),#93)`, { kind: "list", type: LENGTH }, [1, 2], [1, 4], [100, 400]],
  [
    `IFCPROPERTYBOUNDEDVALUE('P',$,${length(2000, 1000)},$,$)`,
    { kind: "bounded", type: LENGTH },
    { lower: 1, upper: 2 },
    { lower: 1, setPoint: 3 },
    { lower: 1000, setPoint: 3000 },
  ],
  [
    `IFCPROPERTYTABLEVALUE('P',$,(${length(100)}),(${length(100)}),$,#93,$,$)`,
    { kind: "table", type: LENGTH, definedType: LENGTH },
    { defining: [1], defined: [0.1] },
    { defining: [2], defined: [2] },
    { defining: [200], defined: [2000] },
  ],
  [ENUMERATED, { kind: "enumerated", type: LENGTH }, [0.5], [0.07], [7]],
  // Outside its enumeration, the value is in the project's unit, although 7 is an item.
  [ENUMERATED, { kind: "enumerated", type: LENGTH }, [0.5], [0.007], [7]],
  [
    `IFCCOMPLEXPROPERTY('P',$,'U',(#7));\n${single(7, "Q", length(500)).slice(0, -1)}`,
    { kind: "complex", properties: { Q: { kind: "single", type: LENGTH } } },
    { Q: 0.5 },
    { Q: 2 },
    { Q: 2000 },
  ],
];

for (const tie of [defines(5, "#1", "#3"), wallType(10, "#3", "#1")]) {
  test.each(CASES)(
    `%s is read and written in SI, through ${tie.slice(0, 20)}`,
    (record, template, inSI, next, stored) => {
      const { entity, text } = open(set(3, "S", "#4"), `#4=${record};`, tie);
      const [library, before] = [libraryOf(template), text()];
      expect([library.read(entity, "S", SI).P, propertySets(entity, SI).S.P]).toEqual([inSI, inSI]);
      library.write(entity, "S", { P: inSI }, SI);
      expect(text()).toBe(before);
      library.write(entity, "S", { P: next }, SI);
      expect([library.read(entity, "S").P, library.read(entity, "S", SI).P]).toEqual([stored, next]);
    },
  );
}

test("quantities and custom properties are converted, new ones into the project's unit", () => {
  const { entity } = open(
    "#3=IFCELEMENTQUANTITY(@,$,'BaseQuantities',$,$,(#4,#6));",
    "#4=IFCQUANTITYLENGTH('Width',$,#93,24.,$);\n#6=IFCQUANTITYAREA('Length',$,#93,1.,$);",
    defines(5, "#1", "#3"),
  );
  setProperties(entity, "Qto_WallBaseQuantities", { Length: undefined }, SI);
  expect(propertySet(entity, "Qto_WallBaseQuantities", SI)).toEqual({ Width: 0.24 });
  setProperties(entity, "Qto_WallBaseQuantities", { Width: 0.3, Height: 2 }, SI);
  setCustomProperties(entity, "S", { Reach: { $type: LENGTH, value: 1 }, Count: 2 }, SI);
  setCustomProperties(entity, "S", { Reach: 1.5 }, SI);
  expect(propertySets(entity)).toEqual({ BaseQuantities: { Width: 30, Height: 2000 }, S: { Reach: 1500, Count: 2 } });
});

test.each([
  ["#94", "brick"],
  ["#404", "its Unit could not be read"],
])("the unit %s is an error for its own property alone", (unit, message) => {
  const record = `#4=IFCPROPERTYSINGLEVALUE('P',$,${length(1)},${unit});`;
  const { entity, text } = open(set(3, "S", "#4"), record, defines(5, "#1", "#3"));
  const before = text();
  expect(() => propertySets(entity, SI)).toThrow(message);
  expect(() => setCustomProperties(entity, "S", { Other: 1, P: 2 }, SI)).toThrow(message);
  expect(text()).toBe(before);
  setCustomProperties(entity, "S", { Other: 1 }, SI);
  expect(propertySets(entity).S).toEqual({ P: 1, Other: 1 });
});

test("other units are refused, and an index is no options", () => {
  const { entity } = open();
  expect(() => propertySet(entity, "Pset_WallCommon", { units: "SI" })).toThrow('units takes "si", not "SI"');
  expect([entity].map(propertySets)).toEqual([{}]);
});

describeWithData("the exports", () => {
  test("keep every byte when their values are written again in SI", async () => {
    const folder = sharedPath("models", "exports");
    let count = 0;
    for (const file of readdirSync(folder).filter((name) => name.endsWith(".ifc"))) {
      const bytes = readFileSync(`${folder}/${file}`);
      const model = await any.read(bytes);
      for (const entity of model.all("IfcProduct")) {
        expect(Object.keys(anyPsets.propertySets(entity, SI))).toEqual(Object.keys(anyPsets.propertySets(entity)));
        for (const name of anyPsets.applicableSets(entity.$type)) {
          const values = anyPsets.propertySet(entity, name, SI);
          if (values === undefined) continue;
          anyPsets.setProperties(entity, name, values, SI);
          count++;
        }
      }
      expect(Buffer.compare(any.write(model), bytes)).toBe(0);
    }
    expect(count).toBeGreaterThan(1000);
  }, 120_000);
});
