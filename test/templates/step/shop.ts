import type { SchemaDescriptor } from "../../../templates/descriptors.js";
import { bind, type Binding } from "../../../templates/model/binding.js";
import type { Model } from "../../../templates/model/model.js";
import type { ReadInput } from "../../../templates/step/input.js";
import { readModel, type ReadOptions } from "../../../templates/step/read.js";
import type { Entity } from "../../../templates/values.js";

const one = (type: NonNullable<SchemaDescriptor["entities"][string]["attributes"]>[number]["type"]) => ({
  attributes: [{ name: "Value", type }],
});

/** A small schema with one entity for each kind of value. */
export const shopSchema: SchemaDescriptor = {
  name: "Shop",
  types: {
    Label: { kind: "defined", type: { kind: "STRING", width: 8 } },
    Length: { kind: "defined", type: "REAL" },
    Colour: { kind: "enumeration", items: ["Red", "GREEN"] },
    Nest: { kind: "defined", type: { kind: "LIST", lower: 0, of: "Choice" } },
    Choice: { kind: "select", members: ["Label", "Length", "Colour", "Nest", "Item"] },
    Unchosen: { kind: "defined", type: "INTEGER" },
  },
  entities: {
    Text: one("STRING"),
    Real: one("REAL"),
    Whole: one("INTEGER"),
    Amount: one("NUMBER"),
    Flag: one("BOOLEAN"),
    Maybe: one("LOGICAL"),
    Bits: one("BINARY"),
    Named: one("Label"),
    Paint: one("Colour"),
    Pick: one("Choice"),
    Link: one("Item"),
    Point: one({ kind: "LIST", lower: 2, upper: 3, of: "REAL" }),
    Grid: one({ kind: "LIST", lower: 1, of: { kind: "LIST", lower: 1, of: "INTEGER" } }),
    Gaps: one({ kind: "ARRAY", lower: 1, upper: 3, optional: true, of: "INTEGER" }),
    Crate: one({ kind: "SET", lower: 1, of: "Item" }),
    Item: { abstract: true, subtypes: ["Bolt"], attributes: [{ name: "Name", type: "STRING" }] },
    Bolt: {
      supertypes: ["Item"],
      subtypes: ["StandardBolt"],
      attributes: [
        { name: "Size", type: "REAL", optional: true },
        { name: "Mate", type: "Item", optional: true },
      ],
    },
    StandardBolt: {
      supertypes: ["Bolt"],
      derived: [{ name: "Size", type: "REAL", redeclares: "Bolt.Size" }],
    },
    Awkward: {
      attributes: [
        { name: "constructor", type: "STRING" },
        { name: "toString", type: "STRING" },
        { name: "toJSON", type: "Awkward" },
      ],
    },
  },
};

export const shop: Binding = bind({ schema: shopSchema, derivations: () => ({ StandardBolt: { Size: () => 8 } }) });

export type Loose = Entity & Record<string, unknown>;
export type ShopModel = Model<Record<string, Loose>, Record<string, object>>;

export const HEADER_RECORDS = [
  "FILE_DESCRIPTION(('stock'),'2;1');",
  "FILE_NAME('shop.stp','2026-01-02T03:04:05',('Ann'),('Acme','Tools'),'pre','system','boss');",
  "FILE_SCHEMA(('SHOP'));",
] as const;

/** The first record is on line 8. */
export function fileOf(records: string, header: readonly string[] = HEADER_RECORDS): string {
  return ["ISO-10303-21;", "HEADER;", ...header, "ENDSEC;", "DATA;", records, "ENDSEC;", "END-ISO-10303-21;", ""].join(
    "\n",
  );
}

export function readShop(input: ReadInput, options?: ReadOptions): ShopModel {
  return readModel(shop, input, options);
}

/** Each character of the records becomes one byte. */
export function readRecords(records: string, options?: ReadOptions): ShopModel {
  return readShop(Buffer.from(fileOf(records), "latin1"), options);
}

export function attribute(model: ShopModel, id: number, name = "Value"): unknown {
  const entity = model.get(id);
  if (entity === undefined) throw new Error(`#${id} was not read`);
  return (entity as Loose)[name];
}

/** Such as `error attribute #1`. */
export function summary({ problems }: Pick<ShopModel, "problems">): string[] {
  return problems.map(({ severity, kind, id }) => `${severity} ${kind}${id === null ? "" : ` #${id}`}`);
}

/** Every instance with its stored values, as plain data. */
export function contents(model: ShopModel): unknown {
  const roots = Object.entries(shopSchema.entities).filter(([, { supertypes }]) => supertypes === undefined);
  return JSON.parse(JSON.stringify(roots.flatMap(([name]) => model.all(name)).sort((a, b) => a.$id - b.$id)));
}
