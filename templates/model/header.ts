import { describeValue } from "./admit.js";
import type { Binding } from "./binding.js";
import { isAggregate } from "./instance.js";
import type { Problem } from "./problem.js";
import type { Store } from "./store.js";

/**
 * FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA. Where a faulty header has no text for a field, that is `undefined` or an
 * empty list.
 */
export interface Header {
  readonly description: readonly string[];
  readonly implementationLevel: string | undefined;
  readonly name: string | undefined;
  readonly timeStamp: string | undefined;
  readonly author: readonly string[];
  readonly organization: readonly string[];
  readonly preprocessorVersion: string | undefined;
  readonly originatingSystem: string | undefined;
  readonly authorization: string | undefined;
  readonly schemaIdentifiers: readonly string[];
}

/** A complete header for a new model. ISO 10303-21 wants an empty string where there is nothing to say. */
export function defaultHeader(schemaName: string): Header {
  const blank = Object.freeze([""]);
  return Object.freeze({
    description: blank,
    implementationLevel: "2;1",
    name: "",
    timeStamp: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
    author: blank,
    organization: blank,
    preprocessorVersion: "ifc-bindgen",
    originatingSystem: "",
    authorization: "",
    schemaIdentifiers: Object.freeze([schemaName.toUpperCase()]),
  });
}

/** A field that is left out or says the same keeps its very value, which is how the writer knows to leave it. */
export function changeHeader({ header, binding }: Store, fields: Partial<Header>): Header {
  const changed: Record<string, unknown> = { ...header };
  for (const [name, value] of Object.entries<unknown>(fields)) {
    if (!Object.hasOwn(header, name)) throw new TypeError(`The header has no field ${JSON.stringify(name)}`);
    if (value === undefined) continue;
    const isList = isAggregate(changed[name]);
    const texts = isAggregate(value) ? Array.from(value) : [value];
    if (isList !== isAggregate(value) || texts.some((text) => typeof text !== "string")) {
      throw new TypeError(`header.${name}: expected ${isList ? "strings" : "a string"}, got ${describeValue(value)}`);
    }
    if (JSON.stringify(value) === JSON.stringify(changed[name])) continue;
    if (name === "schemaIdentifiers" && !texts.some((text) => isReadBy(binding, String(text))))
      throw new TypeError(`header.${name} must name ${binding.catalog.schema.name}, the schema of the records`);
    changed[name] = isList ? Object.freeze(texts.length > 0 ? texts : [""]) : value;
  }
  return Object.freeze({ ...header, ...changed });
}

/** Whether a name in FILE_SCHEMA or in the head of a DATA section stands for the binding's schema. */
export function isReadBy({ catalog, conventions }: Binding, identifier: string): boolean {
  const [declared, own] = [/\w*/.exec(identifier.toUpperCase())?.[0] ?? "", catalog.schema.name.toUpperCase()];
  return declared === own || (conventions.schemaFit?.(declared, own).fit ?? "other") !== "other";
}

/** The field for an attribute of a header record: `timeStamp` for `time_stamp`. */
export function headerField(attribute: string): keyof Header {
  return attribute.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof Header;
}

/** Whether a problem of the header that was read concerns a field that has been set since. */
export function isFixed({ kind, attribute }: Problem, read: Header, now: Header): boolean {
  return kind === "header" && attribute !== undefined && read[headerField(attribute)] !== now[headerField(attribute)];
}
