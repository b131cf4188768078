// The same work with web-ifc: node web-ifc.js WORK MODEL [OUT]
import { readFileSync, writeFileSync } from "node:fs";
import { IfcAPI, IFCWALL } from "web-ifc";

const [work, path, out] = process.argv.slice(2);
const api = new IfcAPI();

const WORK = {
  open: (model) => model,
  attributes(model) {
    const ids = api.GetAllLines(model);
    let values = 0;
    for (let index = 0; index < ids.size(); index++) values += Object.keys(api.GetLine(model, ids.get(index))).length;
    return values;
  },
  save(model) {
    const wall = api.GetLine(model, api.GetLineIDsWithType(model, IFCWALL, true).get(0));
    wall.Name.value = "Renamed";
    api.WriteLine(model, wall);
    writeFileSync(out, api.SaveModel(model));
    return out;
  },
};

if (work !== "import") {
  await api.Init();
  console.log(WORK[work](api.OpenModel(readFileSync(path))));
}
