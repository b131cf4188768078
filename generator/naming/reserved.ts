/** Words that cannot name a variable, a function or a type in a TypeScript module. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `any arguments as asserts await bigint boolean break case catch class const continue debugger default delete do else
   enum eval export exports extends false finally for function globalThis if implements import in infer Infinity
   instanceof interface intrinsic keyof let NaN never new null number object package private protected public readonly
   require return static string super switch symbol this throw true try type typeof undefined unique unknown var void
   while with yield`.split(/\s+/),
);

/** The functions and data that every binding exports. A declaration of such a name gives way. */
export const ENTRY_POINT_NAMES: ReadonlySet<string> = new Set([
  "schema",
  "createModel",
  "isA",
  "read",
  "write",
  "validate",
]);

/** A descriptor's type reference of one of these names is the simple type. */
export const SIMPLE_TYPE_NAMES: readonly string[] = [
  "INTEGER",
  "REAL",
  "NUMBER",
  "STRING",
  "BINARY",
  "BOOLEAN",
  "LOGICAL",
  "GENERIC",
];
