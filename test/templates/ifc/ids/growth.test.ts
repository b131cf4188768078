import { expect, test } from "@jest/globals";
import {
  classificationFacet,
  materialFacet,
  partOfFacet,
  propertyFacet,
  type Facet,
  type ValueConstraint,
} from "../../../../templates/ifc/ids/index.js";
import type { Model } from "../../../../generated/ifc4/index.js";
import { aggregates } from "../elements/files.js";
import { defines, set, single, wall, wallType } from "../psets/files.js";
import { failuresOf, ifc4, WALLS } from "./models.js";

const each = (count: number, record: (id: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => record(index + 1)).join(separator);
const list = (count: number, offset = 0) => each(count, (id) => `#${id + offset}`, ",");
const [A, B, C] = [100_000, 200_000, 300_000];
const anyOf: ValueConstraint = { patterns: ["P.*"] };

/** Counts the work by how often the attributes of the model's instances are read. */
function readsBy(model: Model, check: () => void): number {
  const ENTITIES = ["IfcRoot", "IfcProperty", "IfcMaterialDefinition", "IfcExternalReference"] as const;
  let reads = 0;
  for (const instance of ENTITIES.flatMap((entity): object[] => model.all(entity))) {
    const prototype = Object.getPrototypeOf(instance) as object;
    const get = (target: object, key: PropertyKey): unknown => (reads++, Reflect.get(target, key, instance));
    Object.setPrototypeOf(instance, new Proxy(prototype, { get }));
  }
  check();
  return reads;
}

test.each<[shape: string, facet: Facet, records: (count: number) => string[]]>([
  [
    "a chain of wholes",
    partOfFacet({ entity: { name: "IFCSITE" } }),
    (count) => [each(count - 1, (id) => aggregates(A + id, id + 1, `#${id}`))],
  ],
  [
    "a chain of classification references",
    classificationFacet({ value: "Other" }),
    (count) => [
      each(count, (id) => `#${A + id}=IFCCLASSIFICATIONREFERENCE($,'C',$,${id > 1 ? `#${A + id - 1}` : "$"},$,$);`),
      each(count, (id) => `#${B + id}=IFCRELASSOCIATESCLASSIFICATION(@,$,$,$,(#${id}),#${A + id});`),
    ],
  ],
  [
    "a shared list of materials",
    materialFacet({ value: "Other" }),
    (count) => [
      each(count, (id) => `#${A + id}=IFCMATERIAL('M${id}',$,$);`),
      `#${B}=IFCMATERIALLIST((${list(count, A)}));\n#${C}=IFCRELASSOCIATESMATERIAL(@,$,$,$,(${list(count)}),#${B});`,
    ],
  ],
  [
    "a shared set of properties",
    propertyFacet({ propertySet: "S", baseName: anyOf, value: { maxInclusive: 50 } }),
    (count) => [
      each(count, (id) => single(A + id, `P${id}`, `IFCREAL(${id}.)`)),
      set(B, "S", list(count, A)),
      defines(C, list(count), `#${B}`),
    ],
  ],
  [
    "a type with many sets",
    propertyFacet({ propertySet: anyOf, baseName: "P", value: "Other" }),
    (count) => [
      single(B, "P", "IFCLABEL('A')"),
      each(count, (id) => set(A + id, `P${id}`, `#${B}`)),
      wallType(C, list(count, A), list(count)),
    ],
  ],
])("the work grows linearly with %s", (_, facet, records) => {
  const [small = 0, large = 0] = [100, 400].map((count) => {
    const model = ifc4(each(count, wall), ...records(count));
    return readsBy(model, () => {
      expect(failuresOf(model, [WALLS], facet)).toHaveLength(count);
    });
  });
  expect(large / small).toBeGreaterThan(3);
  expect(large / small).toBeLessThan(4.5);
});

test("a chain far deeper than the stack is followed", () => {
  const count = 12_000;
  const model = ifc4(
    each(count, wall),
    `#${count + 1}=IFCSITE(@,$,$,$,$,$,$,$,$,$,$,$,$,$);`,
    each(count, (id) => aggregates(A + id, id + 1, `#${id}`)),
  );
  expect(failuresOf(model, [WALLS], partOfFacet({ entity: { name: "IFCSITE" } }))).toEqual([]);
});
