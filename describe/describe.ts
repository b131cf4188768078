import type { BindgenError } from "../express/errors.js";
import { mappingOf } from "../generator/ifc/xsd/mapping.js";
import { printDeclarations } from "../generator/ifc/xsd/schema.js";
import { Catalog } from "../templates/schema/catalog.js";
import { loadSchema, type LoadedSchema, type NoticeOptions } from "../upgrade/schemas.js";
import { declarationPage } from "./declaration-page.js";
import type { AnyDescription, Description, NamedRuleDescription, PropertySetDescription } from "./description.js";
import { constraintsOf } from "./express-g/constraints.js";
import { figureOf } from "./express-g/figure.js";
import { draw } from "./express-g/layout.js";
import { declarationHint, notFound, spelling } from "./lookup.js";
import { rulePage, unknownRule } from "./rule-page.js";
import { Rules } from "./rules.js";
import { setHint, setPage, unknownSet } from "./set-page.js";
import { withSpecificationText } from "./specification-text.js";

export interface DescribeOptions extends NoticeOptions {
  /** A release name or the path of an EXPRESS file. */
  readonly schema: string;
  /** Folders of the specification's Markdown and `DocEntity` files, for descriptions, names and concepts. */
  readonly docs?: string | readonly string[] | undefined;
}

const KINDS = { rule: "a rule", propertySet: "a property set", quantitySet: "a quantity set" };

/**
 * What a schema says of an entity or type, whose name may be in any letter case.
 *
 * @throws {BindgenError} for a schema that cannot be loaded, and for a name that it lacks.
 */
export async function describe(name: string, options: DescribeOptions): Promise<Description> {
  const schema = await loadSchema(options.schema, options);
  const page = await declarationPage(await declarationNamed(name, schema, "which describeAny takes"), schema);
  return withDocs(page, schema, options);
}

/**
 * A rule, by its name in a finding, by its function's, or by way of an entity that inherits it.
 *
 * @throws {BindgenError} as `describe` does.
 */
export async function describeRule(name: string, options: DescribeOptions): Promise<NamedRuleDescription> {
  const schema = await loadSchema(options.schema, options);
  const page = await rulePage(name, schema);
  if (page === undefined) throw await unknownRule(name, schema);
  return withDocs(page, schema, options);
}

/**
 * One of a release's standard property and quantity sets.
 *
 * @throws {BindgenError} as `describe` does.
 */
export async function describePropertySet(name: string, options: DescribeOptions): Promise<PropertySetDescription> {
  const schema = await loadSchema(options.schema, options);
  const page = await setPage(name, schema);
  if (page === undefined) throw await unknownSet(name, schema);
  return withDocs(page, schema, options);
}

/**
 * An entity, type, rule or set, as the command takes them. `kind` says which it is.
 *
 * @throws {BindgenError} as `describe` does.
 */
export async function describeAny(name: string, options: DescribeOptions): Promise<AnyDescription> {
  const schema = await loadSchema(options.schema, options);
  const spelled = spelling(name, schema);
  const page = await (spelled === undefined ? ruleOrSet(name, schema) : declarationPage(spelled, schema));
  return withDocs(page, schema, options);
}

/**
 * An entity or type in EXPRESS-G notation, as the text of an SVG file.
 *
 * @throws {BindgenError} as `describe` does.
 */
export async function diagram(name: string, options: DescribeOptions): Promise<string> {
  const schema = await loadSchema(options.schema, options);
  const spelled = await declarationNamed(name, schema, "which has no diagram");
  const source = { catalog: Catalog.of(schema.descriptor), ...(await constraintsOf(schema)) };
  return draw(figureOf(source, spelled), `${spelled} in ${schema.name}`);
}

/**
 * The declarations that an entity or type has in the XML Schema of ifcXML.
 *
 * @throws {BindgenError} as `describe` does, and for IFC2X3.
 */
export async function describeXsd(name: string, options: DescribeOptions): Promise<string> {
  const schema = await loadSchema(options.schema, options);
  const mapping = mappingOf(Catalog.of(schema.descriptor), schema.release);
  return printDeclarations(mapping, await declarationNamed(name, schema, "which has no XSD"));
}

async function withDocs<Page extends AnyDescription>(
  page: Page,
  schema: LoadedSchema,
  { docs = [] }: DescribeOptions,
): Promise<Page> {
  const folders = [docs].flat();
  if (folders.length === 0) return page;
  const { Specification } = await import("../generator/ifc/docs/specification.js");
  return withSpecificationText(page, schema, new Specification(folders));
}

/** `remark` ends the error's sentence where the name is a rule's or a set's. */
async function declarationNamed(name: string, schema: LoadedSchema, remark: string): Promise<string> {
  const spelled = spelling(name, schema);
  if (spelled !== undefined) return spelled;
  const { kind } = await ruleOrSet(name, schema);
  throw notFound(schema, "entity or type", name, `That is ${KINDS[kind]}, ${remark}.`);
}

async function ruleOrSet(name: string, schema: LoadedSchema): Promise<NamedRuleDescription | PropertySetDescription> {
  const page = (await rulePage(name, schema)) ?? (await setPage(name, schema));
  if (page === undefined) throw await unknownName(name, schema);
  return page;
}

/** The name's form tells what was meant, except that `a_b` can be a declaration or the function of a rule. */
async function unknownName(name: string, schema: LoadedSchema): Promise<BindgenError> {
  if (name.includes(".")) return unknownRule(name, schema);
  if (/^(pset|qto)_/i.test(name)) return unknownSet(name, schema);
  const [declarations, rules] = [await declarationHint(name, schema), (await Rules.of(schema)).hint(name)];
  if (rules !== undefined) return notFound(schema, "entity, type or rule", name, declarations, rules);
  return notFound(schema, "entity or type", name, declarations ?? (await setHint(name, schema)));
}
