import { BindgenError } from "../express/errors.js";
import type { LibraryOptions } from "./ifc/psets/libraries.js";
import type { InputOptions } from "./inputs.js";
import { isImportExtension, type ImportExtension } from "./output/runtime.js";
import type { UpdateOptions } from "./output/update.js";

export interface GenerateOptions extends InputOptions, LibraryOptions, UpdateOptions {
  /** Import the runtime by this specifier, written as it is, instead of copying it to `<out>/runtime/`. */
  readonly runtime?: string | undefined;
  /** What relative imports end in. Default: `js`. */
  readonly importExtension?: ImportExtension | undefined;
  /** Format the output with Prettier. Default: true. */
  readonly format?: boolean | undefined;
  /** Emit only these entities, their subtypes and what their declarations need. */
  readonly only?: readonly string[] | undefined;
  /** Folders of the specification's files: Markdown for doc comments, and `DocEntity` XML for `labels`. */
  readonly docs?: string | readonly string[] | undefined;
  /** Also write `labels.ts`, with the names of entities and properties in these languages, such as `de`. */
  readonly labels?: readonly string[] | undefined;
  /** Also write `schema.xsd`, the XML Schema of ifcXML. */
  readonly xsd?: boolean | undefined;
  /** The target namespace of `schema.xsd`. Default: the release's own, or a URN with the schema's name. */
  readonly xmlNamespace?: string | undefined;
}

const ABSOLUTE_URI = /^[a-z][a-z\d+.-]*:(?!.*#.*#)(?:[\w.~:/?#@!$&'()*+,;=-]|%[\da-f]{2})+$/i;
/** XML and XML Schema keep theirs for themselves. */
const RESERVED_NAMESPACE = /^http:\/\/www\.w3\.org\/(2001\/XMLSchema(-instance)?|XML\/1998\/namespace|2000\/xmlns\/)$/;

export function refuseBadOptions({ out, runtime, importExtension, xsd, xmlNamespace }: GenerateOptions): void {
  if (!out) throw new BindgenError("Name the output folder (--out).");
  if (runtime === "") throw new BindgenError("The runtime's specifier (--runtime) is empty.");
  const extension: string = importExtension ?? "js";
  if (!isImportExtension(extension)) {
    throw new BindgenError(`The import extension is "js", "ts" or "none", not "${extension}".`);
  }
  if (xmlNamespace === undefined) return;
  if (xsd !== true) throw new BindgenError("--xml-namespace is the namespace of schema.xsd, so it needs --xsd.");
  if (!ABSOLUTE_URI.test(xmlNamespace) || RESERVED_NAMESPACE.test(xmlNamespace)) {
    const given = JSON.stringify(xmlNamespace);
    throw new BindgenError(`--xml-namespace takes a URI of your own, such as https://example.com/plant, not ${given}.`);
  }
}
