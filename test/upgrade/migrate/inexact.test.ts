import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { migrate, type Mappings, type MigrateOptions } from "../../../upgrade/migrate/index.js";
import { runCli } from "../../support/cli.js";
import { scratchFolder } from "../../support/scratch.js";
import { releases } from "../../templates/step/writer/releases.js";
import { fileOf, recordsOf } from "./support.js";

/** Стена and Дверь in Windows-1251, a character for each byte. As UTF-8, each is five times U+FFFD. */
const [WALL, DOOR] = ["\xd1\xf2\xe5\xed\xe0", "\xc4\xe2\xe5\xf0\xfc"];
/** Both read as 2^53. */
const [ODD, EVEN] = ["9007199254740993", "9007199254740992"];

const bytesOf = (schema: string, records: string, author = "") =>
  Buffer.from(fileOf(schema, records).replace("00',('')", `00',('${author}')`), "latin1");

function run(input: Parameters<typeof migrate>[0], options: Partial<MigrateOptions> = {}) {
  const { model, report } = migrate(input, { to: "ifc4x3", ...options });
  const text = Buffer.from(releases[report.to].write(model)).toString("latin1");
  const entries = report.entries.map(({ action, id, entity, attribute }) =>
    [action, id ?? entity, attribute].join(" ").trim(),
  );
  return {
    text,
    records: recordsOf(text),
    report,
    entries,
    dropped: entries.filter((entry) => entry.startsWith("dropped")),
  };
}

describe("a guessed encoding", () => {
  const COMMAND = "migrate in.ifc --to ifc4x3 --out out.ifc --strict".split(" ");
  const folderOf = () => scratchFolder({ "in.ifc": bytesOf("IFC4", `#10=IFCMATERIAL('${WALL}',$,'${DOOR}');`) });

  test("is one line of the summary, which names --encoding, and passes --strict", async () => {
    const { status, stdout } = await runCli(folderOf(), COMMAND);
    expect([status, ...stdout.split("\n", 2)]).toEqual([
      0,
      expect.stringMatching(/^converted IfcMaterial.Name #10 and 1 more: "Ñòåíà" .*Windows-1252.*--encoding$/),
      "ifc4 to ifc4x3: converted 2, filled 0, dropped 0, violates 0.",
    ]);
  });

  test("is none with the right encoding, and a wrong one fails --strict", async () => {
    const folder = folderOf();
    const wrong = await runCli(folder, [...COMMAND, "--encoding", "utf-8"]);
    expect([wrong.status, wrong.stdout]).toEqual([
      1,
      expect.stringMatching(/^dropped IfcMaterial.Name #10: .*U\+FFFD/),
    ]);
    expect((await runCli(folder, [...COMMAND, "--encoding", "windows-1251"])).stdout).toMatch(
      /^ifc4 to ifc4x3: converted 0/,
    );
    expect(readFileSync(join(folder, "out.ifc"), "utf8")).toContain("'\\X2\\042104420435043D0430\\X0\\'");
  });

  test("is found in the header, and behind another warning of its list", () => {
    const input = bytesOf("IFC4", `#10=IFCPERSON($,'N',$,('a\\b','${WALL}'),$,$,$,$);`, DOOR);
    expect(run(input).entries).toEqual(["converted FILE_NAME", "converted 10 MiddleNames"]);
  });

  test("is also an escape that reads as a control code", () => {
    const input = bytesOf("IFC4", "#10=IFCMATERIAL('caf\\X\\8E',$,$);");
    expect([run(input).entries, run(input, { encoding: "macintosh" }).entries]).toEqual([["converted 10 Name"], []]);
  });

  test("is not reported for UTF-8, or for a U+FFFD that the file has", () => {
    expect(run(Buffer.from(fileOf("IFC4", "#10=IFCMATERIAL('Стена\ufffd','\\X2\\FFFD\\X0\\',$);"))).entries).toEqual(
      [],
    );
  });
});

describe("undecodable bytes", () => {
  test("are reported, and kept in the header and in an attribute with a new name", () => {
    const input = bytesOf("IFC2X3", `#10=IFCPROPERTYSINGLEVALUE('${WALL}','${DOOR}',$,$);`, DOOR);
    const { text, records, dropped } = run(input, { encoding: "utf-8" });
    expect(text).toContain(`00',('${DOOR}')`);
    expect(records).toEqual([`#10=IFCPROPERTYSINGLEVALUE('${WALL}','${DOOR}',$,$);`]);
    expect(dropped).toEqual(["dropped  author", "dropped 10 Name", "dropped 10 Description"]);
  });

  test("are kept where they move to another record", () => {
    const input = bytesOf(
      "IFC2X3",
      `#10=IFCCLASSIFICATIONNOTATIONFACET('${WALL}');\n#11=IFCCLASSIFICATIONITEM(#10,$,'${DOOR}');`,
    );
    expect(run(input, { encoding: "utf-8" }).records).toEqual([
      `#11=IFCCLASSIFICATIONREFERENCE($,'${WALL}','${DOOR}',$,$,$);`,
    ]);
  });

  test("are reported for half a character in UTF-16", () => {
    const utf16 = (name: string) =>
      Buffer.from(`\ufeff${fileOf("IFC4", `#10=IFCMATERIAL('${name}',$,$);`)}`, "utf16le");
    expect([run(utf16("a\ud83db")).entries, run(utf16("a😀b")).entries]).toEqual([["dropped"], []]);
  });
});

describe("a number that is not read exactly", () => {
  test.each([
    `#10=IFCPROPERTYSINGLEVALUE('Key',$,IFCINTEGER(${ODD}),$);`,
    `#10=IFCPROPERTYLISTVALUE('Keys',$,(IFCINTEGER(${EVEN}),IFCINTEGER(-${ODD}),IFCINTEGER(${ODD})),$);`,
    "#10=IFCCARTESIANPOINT((0.,1.E-400,0.));\n#11=IFCCARTESIANPOINT((0.,0.));",
  ])("keeps its digits through both steps, and passes strict: %s", (records) => {
    expect(run(bytesOf("IFC2X3", records), { strict: true }).records).toEqual(records.split("\n"));
  });

  test("keeps them in the property that its attribute becomes", () => {
    const input = bytesOf("IFC2X3", `#10=IFCMATERIAL('M');\n#11=IFCGENERALMATERIALPROPERTIES(#10,${ODD},$,${EVEN});`);
    const { text, dropped } = run(input);
    expect(text).toContain(`('MolecularWeight',$,IFCMOLECULARWEIGHTMEASURE(${ODD}.),$)`);
    expect(text).toContain(`('MassDensity',$,IFCMASSDENSITYMEASURE(${EVEN}.),$)`);
    expect(dropped).toEqual([]);
  });

  const KEYS = `#10=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(${ODD}),$);\n#11=IFCMATERIAL('M',$,$);`;
  const mappings: Mappings = {
    ifc4ToIfc4x3: {
      entities: {
        IfcPropertySingleValue: {
          convert({ Name }, draft) {
            const NominalValue = draft.take("NominalValue", "moved");
            draft.of(draft.all("IfcMaterial")[0]).create("IfcPropertySingleValue", { Name, NominalValue });
          },
        },
      },
    },
  };

  test("keeps them wherever a user's mapping puts it", () => {
    const { records, dropped } = run(bytesOf("IFC4", KEYS), { mappings });
    expect([records.at(-1), dropped]).toEqual([`#12=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(${ODD}),$);`, []]);
  });

  test("is dropped where it cannot be told from another", () => {
    const input = bytesOf("IFC4", `${KEYS}\n#12=IFCPROPERTYSINGLEVALUE('B',$,IFCINTEGER(${EVEN}),$);`);
    const { report, dropped } = run(input, { mappings });
    expect(dropped).toEqual(["dropped 10 NominalValue"]);
    expect(report.entries).toContainEqual(expect.objectContaining({ reason: expect.stringContaining(ODD) }));
  });

  test("is dropped where only a whole number will do", () => {
    const { records, dropped } = run(bytesOf("IFC4", "#10=IFCQUANTITYCOUNT('N',$,$,1.E-400,$);"));
    expect([records, dropped]).toEqual([["#10=IFCQUANTITYCOUNT('N',$,$,0,$);"], ["dropped 10 CountValue"]]);
  });

  test("has no say once the value is edited", () => {
    const model = releases.ifc4.read(bytesOf("IFC4", KEYS));
    model.all("IfcPropertySingleValue")[0].NominalValue = { $type: "IfcInteger", value: 7 };
    const { records, dropped } = run(model);
    expect([records[0], dropped]).toEqual(["#10=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(7),$);", []]);
  });
});
