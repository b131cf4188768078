import type { Reporter } from "../diagnostics.js";
import type * as syntax from "../syntax/declarations.js";
import type { Name } from "../syntax/tree.js";
import { isType, reportDuplicate, type Meaning, type Scope } from "./scope.js";
import { didYouMean } from "./suggest.js";

/** One SCHEMA among those that the root takes declarations from. */
export interface Module {
  readonly syntax: syntax.Schema;
  readonly scope: Scope;
}

/** A schema of the same file comes before one of the same name in another. */
function findSchema(name: Name, all: readonly syntax.Schema[]): syntax.Schema | undefined {
  const matches = all.filter((schema) => schema.name.text.toLowerCase() === name.text.toLowerCase());
  return matches.find((schema) => schema.name.at.source === name.at.source) ?? matches[0];
}

/** The root, then every schema that it reaches through USE and REFERENCE. */
export function reachableSchemas(
  root: syntax.Schema,
  all: readonly syntax.Schema[],
  reporter: Reporter,
): syntax.Schema[] {
  const reached = new Set([root]);
  for (const { interfaces } of reached) {
    for (const { schema: name } of interfaces) {
      const schema = findSchema(name, all);
      if (schema !== undefined) reached.add(schema);
      else {
        const hint =
          didYouMean(
            name.text,
            all.map((each) => each.name.text),
          ) || "; give the file that declares it too";
        reporter.error(name.at, `unknown schema ${name.text}${hint}`);
      }
    }
  }
  return [...reached];
}

function canInterface(kind: syntax.Interface["kind"], meaning: Meaning): boolean {
  return kind === "use" ? isType(meaning) : meaning.kind !== "rule" && meaning.kind !== "constraint";
}

/** Clause 11. Schemas can take names from each other in a circle, so this repeats until nothing more arrives. */
export function importNames(modules: readonly Module[], reporter: Reporter): void {
  const all = modules.map((module) => module.syntax);
  const imports = modules.flatMap(({ syntax, scope }) =>
    syntax.interfaces.flatMap((specification) => {
      const schema = findSchema(specification.schema, all);
      const from = modules.find((module) => module.syntax === schema)?.scope;
      return from === undefined ? [] : [{ ...specification, from, into: scope }];
    }),
  );
  const total = (): number => modules.reduce((sum, { scope }) => sum + scope.names.size, 0);
  for (let known = -1; known !== total();) {
    known = total();
    for (const { kind, items, from, into } of imports) {
      const wanted = items?.map(
        ({ name, alias = name }) => [alias.text.toLowerCase(), from.names.get(name.text.toLowerCase())] as const,
      );
      for (const [key, meaning] of wanted ?? [...from.names]) {
        if (meaning !== undefined && canInterface(kind, meaning) && !into.names.has(key)) into.names.set(key, meaning);
      }
    }
  }
  for (const { kind, schema, items = [], from, into } of imports) {
    for (const { name, alias = name } of items) {
      const meaning = from.names.get(name.text.toLowerCase());
      const present = into.names.get(alias.text.toLowerCase());
      if (meaning === undefined) {
        reporter.error(
          name.at,
          `schema ${schema.text} has no ${name.text}${didYouMean(
            name.text,
            from.visible(() => true),
          )}`,
        );
      } else if (!canInterface(kind, meaning)) {
        reporter.error(name.at, `${kind.toUpperCase()} cannot take in the ${meaning.kind} ${name.text}`);
      } else if (present !== undefined && present !== meaning)
        reportDuplicate(reporter, alias.text, alias.at, present.at);
    }
  }
}
