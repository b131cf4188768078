import fc from "fast-check";
import { defines, set, stepFile } from "./files.js";

export const SET_NAMES = ["S", "T"];
export const SIMPLE_NAMES = ["A", "B", "C"];
export const WALLS = [1, 2, 3];
export const TYPES = [4, 5];

const SIMPLE = [20, 21, 22, 23, 24, 25];
const COMPLEX = [30, 31];
const SETS = [40, 41, 42, 43, 44];

const some = (ids: number[], minLength = 1) =>
  fc.shuffledSubarray(ids, { minLength, maxLength: 3 }).map((chosen) => chosen.map((id) => `#${id}`).join());
const each = (ids: number[], record: (id: number) => fc.Arbitrary<string>) => fc.tuple(...ids.map(record));

/** Walls and types that share sets and properties at random, with few names among them. Each complex one is `Cx`. */
export function models(release: string): fc.Arbitrary<string> {
  const isOld = release === "IFC2X3";
  const fixed = [
    ...WALLS.map((id) => `#${id}=IFCWALL(@,#9,$,$,$,$,$,$${isOld ? "" : ",$"});`),
    "#6=IFCRELDEFINESBYTYPE(@,#9,$,$,(#1,#2),#4);",
    "#8=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
    "#9=IFCOWNERHISTORY($,$,$,.NOCHANGE.,$,$,$,0);",
  ];
  const simple = (id: number) =>
    fc
      .constantFrom(...SIMPLE_NAMES)
      .map((name) => `#${id}=IFCPROPERTYSINGLEVALUE('${name}','of ${id}',IFCREAL(${id}.0),#8);`);
  const complex = (id: number) =>
    some(SIMPLE).map((members) => `#${id}=IFCCOMPLEXPROPERTY('Cx','of ${id}','U${id}',(${members}));`);
  const sets = (id: number) =>
    fc
      .tuple(fc.constantFrom("S", "S", ...SET_NAMES), some([...SIMPLE, ...COMPLEX]))
      .map(([name, members]) => set(id, name, members));
  const type = (id: number) =>
    some(SETS, 0).map((listed) => `#${id}=IFCWALLTYPE(@,#9,'T',$,$,${listed ? `(${listed})` : "$"},$,$,$,.STANDARD.);`);
  const relationship = (id: number) =>
    fc.tuple(some(WALLS), some(SETS), some(SIMPLE), fc.nat(2)).map(([walls, group, overriding, form]) => {
      const [[wall], [one]] = [walls.split(","), group.split(",")];
      if (form > 0) return defines(id, walls, one);
      return isOld
        ? `#${id}=IFCRELOVERRIDESPROPERTIES(@,#9,$,$,(${wall}),${one},(${overriding}));`
        : defines(id, walls, `IFCPROPERTYSETDEFINITIONSET((${group}))`);
    });
  return fc
    .tuple(
      each(TYPES, type),
      each(SIMPLE, simple),
      each(COMPLEX, complex),
      each(SETS, sets),
      each([50, 51, 52, 53], relationship),
    )
    .map((records) => stepFile(release, [...fixed, ...records.flat()].join("\n")));
}
