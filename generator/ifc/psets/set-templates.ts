import { Reporter } from "../../../express/diagnostics.js";
import type { PropertyTemplate, PropertyTemplates, SetTemplate } from "../../../templates/ifc/psets/templates.js";
import { applicabilityOf } from "./applicability.js";
import type { Library } from "./libraries.js";
import { LibraryFile } from "./library-file.js";
import type { ComplexRecord, PropertyRecord, SetRecord } from "./library-schema.js";
import { simpleTemplate } from "./simple-templates.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Templates {
  /** In the order of their names. */
  readonly sets: ReadonlyMap<string, SetTemplate>;
  /** The libraries' prose, which is kept apart so that it is printed only when asked for. */
  readonly descriptions: ReadonlyMap<SetTemplate | PropertyTemplate, string | undefined>;
}

const NO_QUANTITIES =
  "IFC2X3 takes its quantity sets from IFC4's library, which is not at hand, so they are left out; " +
  "`ifc-bindgen fetch ifc4` gets it";

const MAX_NESTING = 16;
/** A complex template is printed wherever it is used, so a few that use each other could fill any disk. */
const MAX_NESTED_TEMPLATES = 10_000;

export function readTemplates(libraries: readonly Library[], vocabulary: Vocabulary, reporter: Reporter): Templates {
  const sets = new Map<string, SetTemplate>();
  const descriptions = new Map<SetTemplate | PropertyTemplate, string | undefined>();
  for (const library of libraries) {
    const file = new LibraryFile(library, vocabulary.catalog.schema, reporter);
    for (const record of file.sets) {
      const name = usableName(record, file);
      if (name === undefined) continue;
      if (sets.has(name)) file.warn(record, `${name} replaces an earlier set of that name`);
      sets.set(name, new SetReader(record, file, vocabulary, descriptions).read(name));
    }
    const { quantitiesFrom } = library;
    if (quantitiesFrom === "missing") file.warnOfFile(NO_QUANTITIES);
    else if (quantitiesFrom !== undefined) {
      // What this release lacks of another's library is left out, and is no fault to report.
      const lent = readTemplates([quantitiesFrom], vocabulary, new Reporter());
      for (const [name, set] of lent.sets)
        if (set.kind === "quantities" && set.applicableTo.length > 0 && !sets.has(name)) sets.set(name, set);
      for (const [template, text] of lent.descriptions) descriptions.set(template, text);
    }
  }
  return { sets: new Map([...sets].sort(([a], [b]) => (a < b ? -1 : 1))), descriptions };
}

function usableName(record: SetRecord | PropertyRecord, file: LibraryFile): string | undefined {
  if (!file.isSound(record)) return undefined;
  const { Name: name = "" } = record;
  if (name === "") file.warn(record, `#${record.$id} has no name, so it is left out`);
  // A name is not trimmed, since it is what finds the sets and properties of models made with this library.
  else if (name !== name.trim())
    file.warn(record, `the name ${JSON.stringify(name)} has white space around it, which a model must have too`);
  return name || undefined;
}

class SetReader {
  readonly #record: SetRecord;
  readonly #file: LibraryFile;
  readonly #vocabulary: Vocabulary;
  readonly #descriptions: Map<SetTemplate | PropertyTemplate, string | undefined>;
  readonly #kind: SetTemplate["kind"];
  #nested = 0;

  constructor(
    record: SetRecord,
    file: LibraryFile,
    vocabulary: Vocabulary,
    descriptions: Map<SetTemplate | PropertyTemplate, string | undefined>,
  ) {
    this.#record = record;
    this.#file = file;
    this.#vocabulary = vocabulary;
    this.#descriptions = descriptions;
    const { TemplateType: declared = "NOTDEFINED", HasPropertyTemplates: members } = record;
    const templateType = declared === "NOTDEFINED" ? members?.[0]?.TemplateType : declared;
    this.#kind = templateType?.startsWith("Q") ? "quantities" : "properties";
  }

  read(name: string): SetTemplate {
    const record = this.#record;
    const head = { kind: this.#kind, ...(record.TemplateType !== undefined && { templateType: record.TemplateType }) };
    const applicableTo = applicabilityOf(record.ApplicableEntity ?? "", head, this.#vocabulary, (message, word) => {
      this.#file.warn(record, `${name}: ${message}`, word);
    });
    const template = { ...head, applicableTo, properties: this.#members(record, name, []) };
    this.#descriptions.set(template, record.Description);
    return template;
  }

  #members(owner: SetRecord | ComplexRecord, path: string, above: readonly ComplexRecord[]): PropertyTemplates {
    const members = new Map<string, PropertyTemplate>();
    for (const record of owner.HasPropertyTemplates ?? []) {
      if (above.length > 0 && this.#nested++ >= MAX_NESTED_TEMPLATES) break;
      const name = usableName(record, this.#file);
      if (name === undefined) continue;
      const template = this.#member(record, `${path}.${name}`, above);
      if (template === undefined) continue;
      if (members.has(name)) this.#file.warn(record, `${path}.${name} replaces an earlier property of that name`);
      members.set(name, template);
      this.#descriptions.set(template, record.Description);
    }
    if (above.length === 0 && this.#nested > MAX_NESTED_TEMPLATES)
      this.#file.warn(
        owner,
        `${path}: its complex properties have more than ${MAX_NESTED_TEMPLATES} members; the rest are left out`,
      );
    return Object.fromEntries(members);
  }

  #member(record: PropertyRecord, path: string, above: readonly ComplexRecord[]): PropertyTemplate | undefined {
    const warn = (message: string, word?: string): void => {
      this.#file.warn(record, `${path}: ${message}`, word);
    };
    if (record.$type === "IfcComplexPropertyTemplate") {
      if (above.includes(record)) warn("it contains itself, so it is left out here");
      else if (above.length >= MAX_NESTING) warn(`it is nested more than ${MAX_NESTING} deep, so it is left out`);
      else {
        const properties = this.#members(record, path, [...above, record]);
        return { kind: "complex", usage: record.UsageName ?? record.Name ?? "", properties };
      }
      return undefined;
    }
    if (record.Enumerators !== undefined && !this.#file.isSound(record.Enumerators)) return undefined;
    const template = simpleTemplate(record, this.#vocabulary, this.#file, warn);
    if (template === undefined || (template.kind === "quantity") === (this.#kind === "quantities")) return template;
    warn(`a set of ${this.#kind} cannot hold it, so it is left out`);
    return undefined;
  }
}
