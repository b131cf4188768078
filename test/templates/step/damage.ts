import fc from "fast-check";
import { ReadError } from "../../../templates/step/read-error.js";
import { readShop, type ShopModel } from "./shop.js";

export const RECORDS = [
  String.raw`#1=BOLT('T\X2\00FC\X0\r \S\'s',1.5E-3,#2);`,
  "#2=(BOLT(*,$)ITEM('it''s')STANDARDBOLT());",
  "#3=PICK(NEST((#1,LABEL('x'),COLOUR(.RED.))));",
  "#4=GRID(((1,2),(3)));",
  "#5=CRATE((#1,#2));",
  '#6=BITS("23B");',
  "#7=POINT((0.,-1.));",
  "#8=GAPS((1,$,3));",
  "#9=MAYBE(.U.);",
];
const PIECES = [
  "",
  ...Array.from("'\"(),;=#$*.\\/ \n\0E-9\xfc"),
  "/*",
  "*/",
  "\\X2\\",
  "\\S\\",
  "#1=",
  "ENDSEC;",
  "DATA;",
];
export const damage = fc.record({ at: fc.nat(), removed: fc.nat(3), piece: fc.constantFrom(...PIECES) });
export const RUNS = Number(process.env["FUZZ_RUNS"] ?? 3000);

export function mutate(text: string, { at, removed, piece }: { at: number; removed: number; piece: string }): string {
  return text.slice(0, at % text.length) + piece + text.slice((at % text.length) + removed);
}

export function readOrRefuse(text: string, reader = readShop): ShopModel | undefined {
  try {
    return reader(Buffer.from(text, "latin1"));
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}
