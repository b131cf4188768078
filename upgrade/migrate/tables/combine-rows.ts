import type { EntityMapping } from "../mappings.js";

/** Joins tables that may each have a row for one entity. Their `convert`s run in the tables' order. */
export function combineRows<Rows extends object>(...tables: readonly Rows[]): Rows {
  const rows = new Map<string, EntityMapping>();
  for (const [entity, row] of tables.flatMap((table) => Object.entries(table) as [string, EntityMapping][])) {
    const earlier = rows.get(entity);
    rows.set(entity, earlier === undefined ? row : combine(earlier, row));
  }
  return Object.fromEntries(rows) as Rows;
}

function combine(first: EntityMapping, second: EntityMapping): EntityMapping {
  return {
    ...first,
    ...second,
    convert: (source, draft) => {
      first.convert?.(source, draft);
      second.convert?.(source, draft);
    },
  };
}
