import { ifcFile } from "../../releases/houses.js";

const guid = (id: number): string => `'${String(id).padStart(22, "0")}'`;

/** A set that takes the ids from `id` on, and is assigned to `owner`. */
function set(id: number, owner: number, name: string, properties: readonly string[]): string[] {
  const ids = properties.map((_, index) => `#${id + 2 + index}`);
  return [
    `#${id}=IFCPROPERTYSET(${guid(id)},$,'${name}',$,(${ids.join(",")}));`,
    `#${id + 1}=IFCRELDEFINESBYPROPERTIES(${guid(id + 1)},$,$,$,(#${owner}),#${id});`,
    ...properties.map((property, index) => `${ids[index]}=${property};`),
  ];
}

const single = (name: string, value: string): string => `IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`;

/** For the golden IDS files, in millimetres. Of the doors #10 passes and #11 does not; the wall passes. */
export const HOUSE = ifcFile("IFC4", [
  `#1=IFCPROJECT(${guid(1)},$,'House',$,$,$,$,$,#3);`,
  "#2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
  "#3=IFCUNITASSIGNMENT((#2));",
  `#4=IFCBUILDINGSTOREY(${guid(4)},$,'Ground',$,$,$,$,$,$,$);`,
  `#10=IFCDOOR(${guid(10)},$,'Stair door',$,$,$,$,$,2100.,900.,$,$,$);`,
  `#11=IFCDOOR(${guid(11)},$,'Cupboard',$,$,$,$,$,2100.,600.,$,$,$);`,
  `#12=IFCWALL(${guid(12)},$,'Garden wall',$,'Gabion',$,$,$,.USERDEFINED.);`,
  `#13=IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid(13)},$,$,$,(#12),#4);`,
  "#14=IFCMATERIAL('Basalt',$,'Stone');",
  `#15=IFCRELASSOCIATESMATERIAL(${guid(15)},$,$,$,(#12),#14);`,
  ...set(20, 10, "Pset_DoorCommon", [single("FireRating", "IFCLABEL('T90')")]),
  ...set(30, 12, "Acme", [
    single("Checked", "IFCBOOLEAN(.T.)"),
    single("Height", "IFCLENGTHMEASURE(2500.001)"),
    single("Note", "IFCINTEGER(7)"),
    single("Leaves", "IFCINTEGER(2)"),
    "IFCPROPERTYLISTVALUE('Finish',$,(IFCLABEL('Moss'),IFCLABEL('Tile')),$)",
  ]),
  ...set(40, 12, "Name", [single("Fire rating", "IFCLABEL('a')")]),
  ...set(50, 12, "entity", [single("constructor", "IFCLABEL('b')")]),
  ...set(60, 12, "__proto__", [single("__proto__", "IFCLABEL('c')")]),
  ...set(70, 12, "Gr\\X\\F6\\X\\DFe", [single(nastyInStep(), `IFCLABEL('${nastyInStep()}')`)]),
]);

export const NASTY = "*/ \"a\" 'b' `${c}` \\ \u2028 \u202e </script>";

function nastyInStep(): string {
  return "*/ \"a\" ''b'' `${c}` \\\\ \\X2\\2028\\X0\\ \\X2\\202E\\X0\\ </script>";
}
