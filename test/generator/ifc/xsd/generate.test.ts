import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { describeXsd } from "../../../../describe/index.js";
import { generate, type GenerateOptions } from "../../../../index.js";
import { scratchFolder } from "../../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../../support/shared-data.js";
import { smallSchema } from "../../../support/small-schemas.js";
import {
  describeWithXmllint,
  documentFor,
  emptyModelErrors,
  namespaceOf,
  validityErrors,
} from "../../../support/xmllint.js";

function workshop() {
  const out = scratchFolder({ "shop.exp": smallSchema("shop") });
  const run = (options: Partial<GenerateOptions>) =>
    generate({ schemas: [join(out, "shop.exp")], out, format: false, runtime: "ifc-bindgen/runtime", ...options });
  return { run, path: join(out, "shop", "schema.xsd") };
}

test("schema.xsd is a file of the binding: written, checked, and removed without the option", async () => {
  const { run, path } = workshop();
  await run({ xsd: true });
  expect(namespaceOf(readFileSync(path, "utf8"))).toBe("urn:ifc-bindgen:shop");
  expect((await run({ xsd: true, check: true })).changed).toEqual([]);
  expect((await run({ xsd: true, xmlNamespace: "urn:other", check: true })).changed).toEqual(["shop/schema.xsd"]);
  await run({});
  expect(existsSync(path)).toBe(false);
});

test.each(["", "plant", 'urn:a"b', "urn:a b", "urn:<a>", "urn:%", "urn:a#b#c", "http://www.w3.org/2001/XMLSchema"])(
  "the namespace %j is refused",
  async (xmlNamespace) => {
    await expect(workshop().run({ xsd: true, xmlNamespace })).rejects.toThrow("--xml-namespace takes a URI");
  },
);

test("a namespace without an XSD is refused", async () => {
  await expect(workshop().run({ xmlNamespace: "urn:a" })).rejects.toThrow("needs --xsd");
});

test("describeXsd gives an entity's declarations, and a type's with its wrapper", async () => {
  expect(await describeXsd("ifcfantype", { schema: "ifc4" })).toBe(
    `<xs:element name="IfcFanType" type="ifc:IfcFanType" substitutionGroup="ifc:IfcFlowMovingDeviceType" nillable="true"/>
<xs:complexType name="IfcFanType">
  <xs:complexContent>
    <xs:extension base="ifc:IfcFlowMovingDeviceType">
      <xs:attribute name="PredefinedType" type="ifc:IfcFanTypeEnum" use="optional"/>
    </xs:extension>
  </xs:complexContent>
</xs:complexType>`,
  );
  const label = await describeXsd("IfcLabel", { schema: "ifc4x3" });
  expect(label.match(/(?<=name=")[^"]+/g)).toEqual(["IfcLabel", "IfcLabel-wrapper"]);
});

test("IFC2X3, a rule and a set have no XSD", async () => {
  await expect(describeXsd("IfcWall", { schema: "ifc2x3" })).rejects.toThrow("no XSD for IFC2X3");
  await expect(describeXsd("IfcRoot.UR1", { schema: "ifc4" })).rejects.toThrow("a rule, which has no XSD");
  await expect(describeXsd("Pset_WallCommon", { schema: "ifc4" })).rejects.toThrow("set, which has no XSD");
});

describeWithXmllint("what generate writes, in xmllint", () => {
  test("has the namespace that was asked for", async () => {
    const { run, path } = workshop();
    await run({ xsd: true, xmlNamespace: "https://example.com/shop?v=1" });
    const xsd = readFileSync(path, "utf8");
    expect(namespaceOf(xsd)).toBe("https://example.com/shop?v=1");
    expect(emptyModelErrors(xsd)).toEqual([]);
  });

  describeWithSchemas("with --only", () => {
    test.each([
      ["ifc4", "IfcFanType", '<IfcFanType PredefinedType="vaneaxial"/>'],
      ["ifc4x3", "IfcPolygonalFaceSet", '<IfcCartesianPointList3D CoordList="0 0 1"/>'],
    ])("%s has %s and what it needs", async (release, entity, content) => {
      const out = scratchFolder();
      await generate({ schemas: [release], schemaDir, out, only: [entity], xsd: true, format: false, runtime: "r" });
      const xsd = readFileSync(join(out, release, "schema.xsd"), "utf8");
      expect(validityErrors(xsd, [documentFor(xsd, content), documentFor(xsd, "<IfcBoiler/>")])).toEqual([
        [],
        [expect.stringContaining("'IfcBoiler': This element is not expected")],
      ]);
    });
  });
});
