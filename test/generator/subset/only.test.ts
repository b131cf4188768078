import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { generate } from "../../../index.js";
import { bindingTypeErrors, checkoutFolder, typeErrors } from "../../support/bindings.js";
import { writeTree } from "../../support/scratch.js";
import { describeWithData, schemaDir, sharedPath } from "../../support/shared-data.js";

const SCHEMA = `SCHEMA plant;
TYPE grade = ENUMERATION OF (a, b); END_TYPE;
TYPE unused = REAL; END_TYPE;
ENTITY part ABSTRACT SUPERTYPE; name : STRING; END_ENTITY;
ENTITY pump SUBTYPE OF (part); feeds : OPTIONAL part; class : grade;
INVERSE services : SET OF service FOR item;
WHERE
  feeds_tank : 'PLANT.TANK' IN TYPEOF(feeds);
  tank_is_large : feeds\\tank.litres > 10;
END_ENTITY;
ENTITY heat_pump SUBTYPE OF (pump); END_ENTITY;
ENTITY tank SUBTYPE OF (part); litres : REAL; filled_by : OPTIONAL pump; END_ENTITY;
ENTITY service; item : part; END_ENTITY;
ENTITY repair SUBTYPE OF (service); hours : REAL; END_ENTITY;
ENTITY note; text : STRING; END_ENTITY;
END_SCHEMA;`;
const FILE = `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('PLANT'));ENDSEC;DATA;
#1=PUMP('p',#2,.A.);
#2=TANK('t',5.0,#5);
#3=REPAIR(#1,1.50);
#4=NOTE('n');
#5=HEAT_PUMP('h',#1,.B.);
ENDSEC;END-ISO-10303-21;
`;
const runtime = "../../../templates/index.js";
const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();

async function load(out: string, name: string) {
  return { ...(await import(join(out, name, "index.ts"))), ...(await import(join(out, name, "rules.ts"))) };
}

describe("--only pump", () => {
  const out = checkoutFolder({ "plant.exp": SCHEMA });
  const schemas = [join(out, "plant.exp")];
  let result, binding;
  beforeAll(async () => {
    result = await generate({ schemas, out, runtime, only: ["PUMP"], format: false });
    binding = await load(out, "plant");
  });

  test("keeps the entity, its subtypes and what they need", () => {
    expect(Object.keys(binding.schema.entities).sort()).toEqual(["heat_pump", "part", "pump", "service"]);
    expect(Object.keys(binding.schema.types)).toEqual(["grade"]);
  });

  test("lists the rule that needs more, and keeps the one that only tests a type", () => {
    expect(result.omittedRules).toEqual([{ binding: "plant", rule: "pump.tank_is_large", needs: ["tank"] }]);
    expect([binding.omittedRules, binding.pump_tank_is_large]).toEqual([["pump.tank_is_large"], undefined]);
    expect(binding.validate(binding.read(FILE)).map(({ rule, id }) => [rule, id])).toEqual([["pump.feeds_tank", 5]]);
  });

  test("other records have only what they inherit, and the types say so", () => {
    const model = binding.read(FILE);
    const pump = model.get(1);
    expect([model.problems, pump.feeds.$type, pump.feeds.name, pump.feeds.litres, pump.services[0].$id]).toEqual([
      [],
      "tank",
      "t",
      undefined,
      3,
    ]);
    expect(() => model.create("tank", { name: "x" })).toThrow("left it out");
    writeTree(out, {
      "use.ts": `import { createModel } from "./plant/index.js";
        const [part] = createModel().all("part");
        export const type: "pump" | "heat_pump" | "tank" | undefined = part?.$type;
        export const isNote = createModel().get(4)?.$type === "note";
        // @ts-expect-error it may be opaque
        export const known: "pump" | "heat_pump" | undefined = part?.$type;
        // @ts-expect-error left out
        createModel().all("tank");`,
    });
    expect([...typeErrors([join(out, "use.ts")]), ...bindingTypeErrors(join(out, "plant"))]).toEqual([]);
  });

  test("they survive a save, an edit and normalising, and their references count", () => {
    const model = binding.read(FILE);
    expect(text(binding.write(model))).toBe(FILE);
    model.get(2).name = "renamed";
    expect(text(binding.write(model))).toBe(FILE.replace("'t'", "'renamed'"));
    expect(text(binding.write(model, { normalize: true }))).toMatch(
      /TANK\('renamed',5\.0,#5\);\s*#3=REPAIR\(#1,1\.50\);\s*#4=NOTE\('n'\)/,
    );
    expect(() => model.remove(model.get(5))).toThrow("#2");
    expect(() => model.remove(model.get(5), { detach: true })).toThrow("#2");
    expect(() => binding.copy(model.get(2), binding.createModel())).toThrow("left out");
  });

  test("an unknown name is refused", async () => {
    await expect(generate({ schemas, out, only: ["pumps"] })).rejects.toThrow(
      "there is no entity pumps; did you mean pump?",
    );
  });
});

describeWithData("--only on IFC4", () => {
  test("reads, validates and saves a whole building with a tenth of the entities", async () => {
    const out = checkoutFolder();
    await generate({ schemas: ["ifc4"], schemaDir, out, runtime, only: ["IfcDamper", "IfcFan"], format: false });
    const { schema, read, write, validate } = await load(out, "ifc4");
    expect(bindingTypeErrors(join(out, "ifc4"))).toEqual([]);
    expect(Object.keys(schema.entities).length).toBeLessThan(100);
    const bytes = readFileSync(sharedPath("models", "populations", "IFC4_ADD2_TC1.ifc"));
    const expected = JSON.parse(
      readFileSync(sharedPath("models", "populations", "IFC4_ADD2_TC1.expected.json"), "utf8"),
    );
    const model = read(bytes);
    const found = validate(model).filter(({ rule }) => rule !== undefined);
    for (const rule of [
      "IfcDamper.CorrectTypeAssigned",
      "IfcFan.CorrectPredefinedType",
      "IfcProduct.PlacementForShapeRepresentation",
    ]) {
      expect(found.filter((issue) => issue.rule === rule).map(({ id }) => id)).toEqual(expected.agreed[rule]);
    }
    expect(
      found.filter(
        ({ rule, id }) => ![expected.agreed, expected.referenceOnly].some((list) => list[rule]?.includes(id)),
      ),
    ).toEqual([]);
    expect(Buffer.from(write(model)).equals(bytes)).toBe(true);
  });
});
