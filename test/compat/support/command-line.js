// The command line as lists of facts. A later version may add to a list, and must keep all that is in it.
import { readFileSync } from "node:fs";
import { outputOf } from "./project.js";

export function lostFacts(released, today) {
  return released.filter((fact) => !today.includes(fact));
}

export function commandsOf(project) {
  return [...outputOf(project.cli("--help")).matchAll(/^ +ifc-bindgen ([a-z-]+) /gm)].map(([, name]) => name);
}

/** Each flag and alias in a command's help, with its type, its choices, its default, and whether it is optional. */
export function flagsOf(project, command) {
  const help = outputOf(project.cli(`${command} --help`));
  const options = help.slice(help.indexOf("\nOptions:")).split(/\n(?=Examples:| {2}-\w, | {2,6}--\w)/);
  return options.flatMap((option) => {
    const names = /^ +((?:-\w, )?--[\w-]+)/.exec(option)?.[1].split(", ") ?? [];
    const text = option.replace(/\s+/g, " ");
    const choices = /\[choices: (.*?)\]/.exec(text)?.[1].split(", ") ?? [];
    const facts = [
      // A flag that may be repeated still takes one text.
      /\[boolean\]/.test(text) ? "is a switch" : "takes a value",
      ...(text.includes("[required]") ? [] : ["is optional"]),
      ...choices.map((choice) => `takes ${choice}`),
      ...[...text.matchAll(/\[default: (.*?)\]/g)].map(([, value]) => `defaults to ${value}`),
    ];
    return names.flatMap((name) => facts.map((fact) => `${name} ${fact}`));
  });
}

/** Runs a line of recipe.json, and gives the path and type of each field of its JSON, if it has any. */
export function fieldsOf(project, { run, status = 0, json }) {
  const stdout = outputOf(project.cli(run), status);
  if (json === undefined) return [];
  const documents = json === "stdout" ? stdout.trim().split("\n") : [readFileSync(project.path(json), "utf8")];
  return [...new Set(documents.flatMap((text) => fieldsIn(JSON.parse(text), "")))].sort();
}

function fieldsIn(value, path) {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => fieldsIn(item, `${path}[]`))];
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => fieldsIn(field, `${path}.${name}`));
}
