import { readFileSync } from "node:fs";

export const faulty = readFileSync(new URL("../../../../examples/plant-room.ifc", import.meta.url), "utf8");
export const clean = faulty.replace(".USERDEFINED.", ".FIREDAMPER.").replace("(#10,#11),#12", "(#10),#12");

/** The clean plant room, with more records from line 20 on. */
export const withRecords = (records: string[]) => clean.replace(/ENDSEC;\s+END-ISO/, `${records.join("\n")}\n$&`);

/** The fan's placement has lost its point, which breaks a rule of that placement and one of the damper's. */
export const cascade = withRecords([
  "#20=IFCAXIS2PLACEMENT3D(#99,$,$);",
  "#21=IFCLOCALPLACEMENT($,#20);",
  "#22=IFCLOCALPLACEMENT(#21,#24);",
  "#23=IFCCARTESIANPOINT((0.,0.,0.));",
  "#24=IFCAXIS2PLACEMENT3D(#23,$,$);",
])
  .replace("'Supply fan',$,$,$", "'Supply fan',$,$,#21")
  .replace("'Riser damper',$,$,$", "'Riser damper',$,$,#22");

export const damperId = (index: number) => `1${String(index).padStart(21, "0")}`;

/** Each damper breaks one rule. */
export const dampers = (length: number) =>
  withRecords(
    Array.from(
      { length },
      (_, index) => `#${100 + index}=IFCDAMPER('${damperId(index)}',$,'Damper ${index}',$,$,$,$,$,.USERDEFINED.);`,
    ),
  );

/** Text as a STEP string. */
export const encoded = (text: string) =>
  `\\X2\\${Buffer.from(text, "utf16le").swap16().toString("hex").toUpperCase()}\\X0\\`;
