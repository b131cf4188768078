import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { binding as binding2x3 } from "../../../../generated/ifc2x3/binding.js";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import { binding as binding4 } from "../../../../generated/ifc4/binding.js";
import * as ifc4 from "../../../../generated/ifc4/index.js";
import { binding as binding4x3 } from "../../../../generated/ifc4x3/binding.js";
import * as ifc4x3 from "../../../../generated/ifc4x3/index.js";
import { findMembers, TemplateLibrary } from "../../../../templates/ifc/psets/library.js";
import { models, SET_NAMES, SIMPLE_NAMES, TYPES, WALLS } from "./random-models.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const OWNERS = [...WALLS, ...TYPES];
const PATHS = SIMPLE_NAMES.flatMap((name) => [[name], ["Cx", name]]);
const PLACES = OWNERS.flatMap((id) => SET_NAMES.flatMap((set) => PATHS.map((path) => [id, set, path])));

const simple = Object.fromEntries(SIMPLE_NAMES.map((name) => [name, { kind: "single", type: "IfcReal" }]));
const template = {
  kind: "properties",
  applicableTo: [{ entity: "IfcObjectDefinition" }],
  properties: { ...simple, Cx: { kind: "complex", usage: "U", properties: simple } },
};

const writes = fc.array(
  fc.record({
    id: fc.constantFrom(...WALLS, ...OWNERS),
    set: fc.constantFrom("S", "S", ...SET_NAMES),
    paths: fc.shuffledSubarray(PATHS, { minLength: 1, maxLength: 2 }),
    action: fc.constantFrom("change", "change", "repeat", "remove"),
  }),
  { minLength: 2, maxLength: 4 },
);

function nested(entries: [string[], unknown][]): object {
  const values = {};
  for (const [[name, member], value] of entries) values[name] = member ? { ...values[name], [member]: value } : value;
  return values;
}

const recordsOf = (text: string) => new Map(text.match(/^#.*/gm).map((line) => [parseInt(line.slice(1)), line]));

test.each([
  ["IFC2X3", ifc2x3, binding2x3],
  ["IFC4", ifc4, binding4],
  ["IFC4X3_ADD2", ifc4x3, binding4x3],
])(
  "%s: every value and record that a write does not name is as it was",
  (release, { read, write }, binding) => {
    const library = new TemplateLibrary(binding, { S: template, T: template }, {});
    const save = (model) => new TextDecoder().decode(write(model));
    const matches = (model, id, set, path) =>
      findMembers(binding, model.get(id), set, path).map((each) =>
        [each.Description, each.Unit?.$id, each.NominalValue.value].join(),
      );
    const shown = (model, id, set, [name, member]) => {
      const value = library.read(model.get(id), set)?.[name];
      return member ? value?.[member] : value;
    };

    const requireValuesKept = (before, after, { id, set, paths, action }) => {
      const [was, is] = [before, after].map((model) =>
        PLACES.map(([owner, name, path]) => {
          const isReached = name === set && (owner === id || (id === 4 && [1, 2].includes(owner)));
          if (isReached && paths.includes(path)) return "named";
          const all = matches(model, owner, name, path);
          // A complex property that goes with its last member uncovers the one before it.
          const mayUncover = isReached && action === "remove" && path.length > 1;
          return [owner, name, path, mayUncover || shown(model, owner, name, path), ...new Set(all.sort())].join(" ");
        }),
      );
      expect(is).toEqual(was);
      for (const path of action === "change" ? paths : []) {
        // Only the one that counted may be gone.
        const all = matches(before, id, set, path);
        const hidden = all.filter((each) => each !== all.at(-1));
        expect(matches(after, id, set, path)).toEqual(expect.arrayContaining(hidden));
      }
    };

    const requireRecordsKept = (before, after, { id, set, paths, action }) => {
      const records = recordsOf(save(after));
      for (const [each, line] of recordsOf(save(before))) {
        if (records.get(each) === line) continue;
        const { Name, RelatedObjects, GlobalId } = before.get(each);
        expect(each === id || [set, ...paths.flat()].includes(Name) || RelatedObjects?.includes(before.get(id))).toBe(
          true,
        );
        if (records.has(each) || action !== "remove")
          expect([after.get(each)?.Name, after.get(each)?.GlobalId, records.has(each)]).toEqual([Name, GlobalId, true]);
      }
    };

    const property = fc.property(models(release), writes, (text, steps) => {
      const model = read(text);
      let fresh = 100;
      for (const step of steps) {
        const { id, set, action } = step;
        const before = read(save(model));
        const valueOf = {
          change: () => fresh++,
          repeat: (path) => shown(model, id, set, path),
          remove: () => undefined,
        };
        const entries = step.paths.map((path) => [path, valueOf[action](path)]);
        const given = entries.filter(([, value]) => action === "remove" || value !== undefined);
        library.write(model.get(id), set, nested(given));
        if (action === "repeat") expect(save(model)).toBe(save(before));
        const after = read(save(model));
        if (action === "change") expect(given.map(([path]) => [path, shown(after, id, set, path)])).toEqual(given);
        requireValuesKept(before, after, step);
        requireRecordsKept(before, after, step);
      }
    });
    fc.assert(property, { seed: 10, numRuns: RUNS });
  },
  3_600_000,
);
