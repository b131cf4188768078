// Models of one awkward shape each, on which a careless index or copy goes quadratic.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./measure.js";

const FIRST = 10;
const guid = (id) => `'${String(id).padStart(22, "0")}'`;
const ids = (count) => Array.from({ length: count }, (_, index) => FIRST + index);
const references = (count) => `(#${ids(count).join(",#")})`;

const SHAPES = {
  relationship: (count) => [
    `#1=IFCBUILDINGSTOREY(${guid(1)},$,$,$,$,$,$,$,$,$);`,
    `#2=IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid(2)},$,$,$,${references(count)},#1);`,
    ...ids(count).map((id) => `#${id}=IFCWALL(${guid(id)},$,$,$,$,$,$,$,$);`),
  ],
  point: (count) => [
    "#1=IFCCARTESIANPOINT((0.,0.));",
    "#2=IFCCARTESIANPOINT((1.,0.));",
    ...ids(count).map((id) => `#${id}=IFCPOLYLINE((#1,#2));`),
  ],
  properties: (count) => [
    `#1=IFCWALL(${guid(1)},$,$,$,$,$,$,$,$);`,
    `#2=IFCPROPERTYSET(${guid(2)},$,'Many',$,${references(count)});`,
    `#3=IFCRELDEFINESBYPROPERTIES(${guid(3)},$,$,$,(#1),#2);`,
    ...ids(count).map((id) => `#${id}=IFCPROPERTYSINGLEVALUE('P${id}',$,IFCLABEL('v'),$);`),
  ],
  findings: (count) => [
    "#1=IFCCARTESIANPOINT((0.,0.));",
    "#2=IFCCARTESIANPOINT((1.,0.,0.));",
    `#3=IFCSHAPEREPRESENTATION($,$,'Curve',${references(count)});`,
    "#4=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));",
    "#5=IFCLOCALPLACEMENT($,#6);",
    "#6=IFCAXIS2PLACEMENT2D(#1,$);",
    ...ids(count).map((id) => `#${id}=IFCPOLYLINE((#1,#2));`),
    ...ids(count).map((id) => `#${id + count}=IFCWALL(${guid(id)},$,$,$,$,#5,#4,$,$);`),
  ],
  faces: (count) => [
    `#1=IFCCARTESIANPOINTLIST3D((${ids(count).map((id) => `(${id}.,0.5,1.5)`)}));`,
    `#2=IFCTRIANGULATEDFACESET(#1,$,$,(${ids(count - 2).map((id) => `(${id - 9},${id - 8},${id - 7})`)}),$);`,
  ],
};

export function shaped(shape, count) {
  const path = join(scratch, `${shape}-${count}.ifc`);
  const header = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));";
  const records = SHAPES[shape](count).join("\n");
  writeFileSync(path, `ISO-10303-21;HEADER;${header}ENDSEC;DATA;\n${records}\nENDSEC;END-ISO-10303-21;\n`);
  return path;
}
