import { migrate, type MigrateOptions, type MigrationEntry } from "../../../upgrade/migrate/index.js";
import { releases } from "../../templates/step/writer/releases.js";

const globalIdOf = (id: string): string => id.padStart(22, "0");

/** What IFC2X3 needs for the owner history #1. */
const OWNER = `#1=IFCOWNERHISTORY(#2,#5,$,.NOCHANGE.,$,$,$,0);
#2=IFCPERSONANDORGANIZATION(#3,#4,$);
#3=IFCPERSON($,'Ng',$,$,$,$,$,$);
#4=IFCORGANIZATION($,'Acme',$,$,$);
#5=IFCAPPLICATION(#4,'1','Pen','Pen');`;

export const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);

/** A file with these records. `ROOT` stands for a GlobalId made of the record's id, and the owner history. */
export function fileOf(schema: string, records: string): string {
  const data = linesOf(records).map((line) =>
    line.replace(/^(#(\d+)=\w+\()ROOT/, (_, start, id) => `${start}'${globalIdOf(id)}',#1`),
  );
  const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('a','2020-01-01T00:00:00',(''),(''),'','','');FILE_SCHEMA(('${schema}'));`;
  return ["ISO-10303-21;HEADER;", header, "ENDSEC;DATA;", OWNER, ...data, "ENDSEC;END-ISO-10303-21;"].join("\n");
}

/** The records after the owner's, with `ROOT` for a GlobalId that was kept and `NEW` for any other. */
export function recordsOf(file: string): string[] {
  return linesOf(file)
    .filter((line) => /^#\d\d/.test(line))
    .map((line) =>
      line.replace(
        /^(#(\d+)=\w+\()'([\w$]{22})',#1/,
        (_, start, id, globalId) => start + (globalId === globalIdOf(id) ? "ROOT" : "NEW"),
      ),
    );
}

/** Migrates, and gives the saved records and the report in forms that are short to compare. */
export function migrated(schema: string, records: string, options: MigrateOptions) {
  const { model, report } = migrate(fileOf(schema, records), options);
  const subject = ({ id, attribute, rule }: MigrationEntry): string => [`#${id}`, rule ?? attribute].join(" ").trim();
  const having = (wanted: string): string[] => report.entries.filter(({ action }) => action === wanted).map(subject);
  return {
    model,
    entries: report.entries,
    records: recordsOf(Buffer.from(releases[report.to].write(model)).toString()),
    dropped: having("dropped"),
    violates: having("violates"),
  };
}

export interface Case {
  readonly title: string;
  readonly from: string;
  readonly to: string;
  readonly dropped?: string[];
  readonly violates?: string[];
}

/** What a case expects, beside what happens. Each record that changes its text must have an entry. */
export function outcomes(schema: string, release: string, { from, to, dropped = [], violates = [] }: Case) {
  const { records, entries, ...result } = migrated(schema, from, { to: release });
  const reported = new Set(entries.map(({ id }) => `#${id}`));
  const bare = (line: string): string => line.replace(/(,\$)*\);$/, "");
  const kept = new Set(records.map(bare));
  const silent = linesOf(from).filter((line) => !kept.has(bare(line)) && !reported.has(line.split("=")[0]));
  return {
    actual: { records, dropped: result.dropped, violates: result.violates, silent },
    expected: { records: linesOf(to), dropped, violates, silent: [] },
  };
}
