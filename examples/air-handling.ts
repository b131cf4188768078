import { createModel } from "./generated/building_services/index.js";
import { Fan_LargeEnough, validate } from "./generated/building_services/rules.js";

const model = createModel();
const fan = model.create("Fan", { Name: "Supply fan", Capacity: 200 });
const damper = model.create("Damper", { Name: "Riser damper", Kind: "FIRE", FireRating: 90 });
model.create("Duct", { Upstream: fan, Downstream: damper });
for (const [Name, Flow] of [
  ["Office", 120],
  ["Kitchen", 150],
] as const) {
  model.create("Duct", { Upstream: damper, Downstream: model.create("Outlet", { Name, Flow }) });
}

const rooms = damper.Branches.map((duct) => duct.Downstream.Name);
console.log(`${damper.Name} feeds ${rooms.join(" and ")}.`);
for (const issue of validate(model)) console.log(issue.message);

fan.Capacity = 300;
console.log(`With a larger fan the rule is ${String(Fan_LargeEnough(fan))}.`);
