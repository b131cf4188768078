import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { binding as binding2x3 } from "../../generated/ifc2x3/binding.js";
import * as ifc2x3 from "../../generated/ifc2x3/index.js";
import { binding as binding4 } from "../../generated/ifc4/binding.js";
import * as ifc4 from "../../generated/ifc4/index.js";
import { binding as binding4x3 } from "../../generated/ifc4x3/binding.js";
import * as ifc4x3 from "../../generated/ifc4x3/index.js";
import { findMembers, TemplateLibrary } from "../../templates/ifc/psets/library.js";
import { models, SET_NAMES, SIMPLE_NAMES, TYPES, WALLS } from "./random-models.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 30);
const OWNERS = [...WALLS, ...TYPES];
const PATHS = SIMPLE_NAMES.flatMap((name) => [[name], ["Cx", name]]);

const simple = Object.fromEntries(SIMPLE_NAMES.map((name) => [name, { kind: "single", type: "IfcReal" }]));
const template = {
  kind: "properties",
  applicableTo: [{ entity: "IfcObjectDefinition" }],
  properties: { ...simple, Cx: { kind: "complex", usage: "U", properties: simple } },
};

const writes = fc.array(
  fc.record({
    id: fc.constantFrom(...OWNERS),
    set: fc.constantFrom(...SET_NAMES),
    paths: fc.shuffledSubarray(PATHS, { minLength: 1, maxLength: 2 }),
    action: fc.constantFrom("change", "change", "repeat", "remove"),
  }),
  { minLength: 1, maxLength: 4 },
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
      for (const [owner, name, path] of OWNERS.flatMap((o) => SET_NAMES.flatMap((s) => PATHS.map((p) => [o, s, p])))) {
        const isReached = name === set && (owner === id || (id === 4 && [1, 2].includes(owner)));
        const [was, is] = [before, after].map((model) => new Set(matches(model, owner, name, path)));
        if (isReached && paths.includes(path)) {
          // Only the one that counted may be gone.
          const hidden = matches(before, id, name, path)
            .slice(0, -1)
            .filter((each) => each !== matches(before, id, name, path).at(-1));
          if (action === "change") expect([...is]).toEqual(expect.arrayContaining(hidden));
          continue;
        }
        expect(is).toEqual(was);
        // A complex property that goes with its last member uncovers the one before it.
        if (isReached && action === "remove" && path.length > 1) continue;
        expect(shown(after, owner, name, path)).toBe(shown(before, owner, name, path));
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
