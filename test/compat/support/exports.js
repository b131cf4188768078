import { fileURLToPath } from "node:url";
import { outputOf, readJson, readLines } from "./project.js";

export function readExports(project) {
  return JSON.parse(outputOf(project.node([fileURLToPath(new URL("read-exports.js", import.meta.url))])));
}

/** Each entry point, and under it a line for each export: `value` or `type`, its name, and the names in it. */
export function printNames(names) {
  const lineOf = ([key, { own }]) => ["", key, ...own].join(" ");
  return Object.entries(names).flatMap(([entry, listed]) => [entry, ...Object.entries(listed).map(lineOf).sort()]);
}

/** The inverse of `printNames`. */
export function parseNames(path) {
  const names = {};
  let listed;
  for (const [entry, meaning, name, ...own] of readLines(path).map((line) => line.split(" "))) {
    if (entry === "") listed[`${meaning} ${name}`] = { own };
    else listed = names[entry] = {};
  }
  return names;
}

export function lostNames(released, today) {
  return Object.entries(released).flatMap(([entry, listed]) => {
    if (today[entry] === undefined) return [entry];
    return Object.entries(listed).flatMap(([key, { own }]) => {
      const members = today[entry][key]?.all;
      if (members === undefined) return [`${entry}: ${key}`];
      return own.filter((name) => !members.includes(name)).map((name) => `${entry}: ${key}.${name}`);
    });
  });
}

/** What a program that compiled against the released shapes would trip over. Lost exports are for `lostNames`. */
export function brokenShapes(released, today) {
  const broken = [];
  const compared = new Set();

  // `flow` is 1 where the package gives a value, -1 where a program does, and 0 for a type's name, which does not say.
  function compare(path, oldId, newId, flow) {
    const key = String([oldId, newId, flow]);
    if (compared.has(key)) return;
    compared.add(key);
    const [before, now] = [released.shapes[oldId], today.shapes[newId]];
    for (const type of before.is) {
      const mayGo = (flow === 1 && ["undefined", "null"].includes(type)) || (flow === -1 && isWidened(type, now));
      if (!now.is.includes(type) && !mayGo) broken.push(`${path} can no longer be ${type}`);
    }
    for (const type of flow === 1 ? ["undefined", "null"] : []) {
      if (now.is.includes(type) && !before.is.includes(type)) broken.push(`${path} can now be ${type}`);
    }
    for (const label of new Set([...Object.keys(before.parts), ...Object.keys(now.parts)])) {
      const partFlow = /^\(\d/.test(label) ? -flow : flow;
      const wasRequired = label in before.parts && !before.optional.includes(label);
      const isRequired = label in now.parts && !now.optional.includes(label);
      if (partFlow === -1 && /^(\.|\(\d)/.test(label) && isRequired && !wasRequired)
        broken.push(`${path}${label} is now required`);
      if (!(label in now.parts)) broken.push(`${path}${label} is gone`);
      else if (label in before.parts) compare(path + label, before.parts[label], now.parts[label], partFlow);
    }
  }

  for (const [root, id] of Object.entries(released.roots)) {
    if (root in today.roots) compare(root, id, today.roots[root], root.includes(": value ") ? 1 : 0);
  }
  return broken;
}

function isWidened(literal, { is }) {
  return literal.startsWith('"') && is.includes("string");
}

export function releasedExports(recorded) {
  return { names: parseNames(`${recorded}/names.txt`), ...readJson(recorded, "shapes.json") };
}
