import { read } from "../../../../generated/ifc4/index.js";
import { stepFile } from "../psets/files.js";

/** A file whose project has the units `assigned`. Its own records are numbered from 900. */
export function projectFile(schema: string, assigned: string, ...records: string[]): string {
  const frame = [
    "#900=IFCPROJECT(@,$,'P',$,$,$,$,$,#901);",
    `#901=IFCUNITASSIGNMENT((${assigned}));`,
    "#902=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);",
  ];
  return stepFile(schema, [...records, ...frame].join("\n"));
}

/** An IFC4 model whose project has the unit #1. */
export function modelIn(...records: string[]) {
  return read(projectFile("IFC4", "#1", ...records));
}

/** `name` is as in "METRE" or "MILLI METRE". */
export function si(id: number, type: string, name: string): string {
  const items = name.split(" ").map((item) => `.${item}.`);
  return `#${id}=IFCSIUNIT(*,.${type}UNIT.,${items.length === 1 ? "$," : ""}${items.join(",")});`;
}

/** Its IfcMeasureWithUnit is numbered 1000 higher. */
export function based(id: number, type: string, factor: string, base: number, offset?: string): string {
  const head = `(#902,.${type}UNIT.,'unit ${id}',#${id + 1000}`;
  const unit = offset ? `IFCCONVERSIONBASEDUNITWITHOFFSET${head},${offset})` : `IFCCONVERSIONBASEDUNIT${head})`;
  return `#${id}=${unit};\n#${id + 1000}=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(${factor}),#${base});`;
}

/** `powers` gives the exponent of each unit, by id. The elements are numbered from 100 times its id. */
export function derived(id: number, type: string, powers: Record<number, number>): string {
  const elements = Object.entries(powers).map(([unit, power], index) => ({
    name: `#${id * 100 + index}`,
    unit,
    power,
  }));
  return [
    `#${id}=IFCDERIVEDUNIT((${elements.map(({ name }) => name).join(",")}),.${type}UNIT.,$);`,
    ...elements.map(({ name, unit, power }) => `${name}=IFCDERIVEDUNITELEMENT(#${unit},${power});`),
  ].join("\n");
}
