import { BindgenError } from "../../express/errors.js";
import { didYouMean } from "../../express/resolve/suggest.js";
import type { Entity, Schema } from "../../express/schema/declarations.js";

/** The entities of each schema that `--only` names. A name need not be in every schema, as releases differ. */
export function chosenEntities(schemas: readonly Schema[], names: readonly string[]): Map<Schema, Entity[]> {
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const known = schemas.flatMap(({ entities }) => entities.map(({ name }) => name));
  const unknown = names.find((name) => !known.some((each) => each.toLowerCase() === name.toLowerCase()));
  if (unknown !== undefined)
    throw new BindgenError(`--only: there is no entity ${unknown}${didYouMean(unknown, known) || "."}`);
  return new Map(
    schemas.map((schema) => {
      const chosen = schema.entities.filter(({ name }) => wanted.has(name.toLowerCase()));
      if (chosen.length === 0) throw new BindgenError(`--only names no entity of ${schema.name}.`);
      return [schema, chosen];
    }),
  );
}
