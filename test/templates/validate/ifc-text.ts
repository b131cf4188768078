import * as ifc4 from "../../../generated/ifc4/index.js";

export const fileOf = (schema: string, ...records: string[]) =>
  `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${schema}'));ENDSEC;DATA;\n${records.join("\n")}\nENDSEC;END-ISO-10303-21;`;

export const globalIdOf = (id: number | string): string => String(id).padStart(22, "0");

/** An IFC4 model. `ROOT` in a record stands for a GlobalId made of its id, and no owner history. */
export function modelOf(...records: string[]): ifc4.Model {
  const rooted = records.map((record) =>
    record.replace(/^(#(\d+)=\w+\()ROOT/, (_, start, id) => `${start}'${globalIdOf(id)}',$`),
  );
  return ifc4.read(fileOf("IFC4", rooted.join("\n")));
}
