export function smallSchema(name: string): string {
  return `SCHEMA ${name};
ENTITY Tool;
  Weight : REAL;
WHERE
  Liftable : Weight < 25.0;
END_ENTITY;
END_SCHEMA;
`;
}

/** Has one error, at 3:12. */
export const BROKEN_SCHEMA = smallSchema("broken").replace("REAL", "Mass");
