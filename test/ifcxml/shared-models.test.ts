import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { read, type Model } from "../../releases/any.js";
import { forEachReference, valuesOf } from "../../templates/model/instance.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";
import { instancesOf, valuesIn } from "../templates/step/writer/contents.js";
import { olderXmlFile, xmlFile } from "./files.js";
import { printInstances } from "./print-xml.js";

const open = (name: string): Promise<Model> => read(readFileSync(sharedPath("xml", "models", name)));

/** Each rooted instance, with the GlobalIds that it refers to. */
function rootsOf(model: Model): string[] {
  const roots = instancesOf(model).filter((instance) => "GlobalId" in instance);
  return roots
    .map((root) => {
      const targets: unknown[] = [];
      forEachReference(valuesOf(root), (target) => "GlobalId" in target && targets.push(target.GlobalId));
      return [...["GlobalId", "$type", "Name"].map((name) => Reflect.get(root, name)), ...targets].join();
    })
    .sort();
}

describeWithData("other people's ifcXML", () => {
  test.each([
    ["4walls1floorSite.ifcxml", "ifc2x3", 579, []],
    ["Dimensions.ifcxml", "ifc4", 21, []],
    ["ImplicitPropertyTyping.ifcxml", "ifc4", 39, [/is required/]],
    ["InvalidNan.ifcxml", "ifc2x3", 468, [/found "NAN\(SNAN\)"/, /Priorities: is left out/]],
    ["ParametricFooting.ifcxml", "ifc4", 84, [/PredefinedType: is required/]],
    ["RefWithContent.ifcXML", "ifc4", 9, [/the element is a reference/, /no instance has the id "id02"/]],
    ["surfaceMember.ifcxml", "ifc4", 90, [/is required/]],
  ])("%s is %s with %i instances, and has only its known faults", async (name, release, size, faults) => {
    const model = await open(name);
    const found = model.problems.map(({ message }) => faults.find((fault) => fault.test(message)) ?? message);
    expect([model.release, model.size, [...new Set(found)]]).toEqual([release, size, faults]);
  });

  test("4walls1floorSite has the same header, ids and values in both forms", async () => {
    const [xml, step] = [await open("4walls1floorSite.ifcxml"), await open("4walls1floorSite.ifc")];
    // The XML has 0. where the other file has -0.
    expect(valuesIn(xml)).toEqual(valuesIn(step).map((values) => values.replaceAll('"-0"', "0")));
    expect(xml.header).toEqual(step.header);
  });

  test.each(["ParametricFooting", "surfaceMember"])(
    "%s has the same objects and relationships in both forms",
    async (name) => {
      const roots = rootsOf(await open(`${name}.ifcxml`));
      expect(roots.length).toBeGreaterThan(7);
      expect(roots).toEqual(rootsOf(await open(`${name}.ifc`)));
    },
  );

  test.each(["IFC2X3_TC1", "IFC4_ADD2_TC1", "IFC4X3_ADD2"])(
    "every entity of %s comes back from both layouts",
    async (name) => {
      const step = await read(readFileSync(sharedPath("models", "populations", `${name}.ifc`)));
      const expected = valuesIn(step);
      for (const [file, style] of [
        [xmlFile, "attributes"],
        [olderXmlFile, "elements"],
      ] as const) {
        const xml = await read(file(step.release, printInstances(step, style).join("\n")));
        expect(xml.problems.slice(0, 5)).toEqual([]);
        expect(
          valuesIn(xml)
            .filter((values, at) => values !== expected[at])
            .slice(0, 5),
        ).toEqual([]);
        expect(xml.size).toBe(step.size);
      }
    },
    120_000,
  );
});
