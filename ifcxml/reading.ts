import type { Binding } from "../templates/model/binding.js";
import type { InexactLiteral } from "../templates/model/inexact.js";
import { Draft, type InverseLink } from "./drafts.js";
import { Names } from "./names.js";
import { Findings, quoted } from "./problems.js";
import type { Layout } from "./prolog.js";
import type { XmlTag } from "./xml/index.js";

/** What one pass over a file gathers. */
export class Reading {
  readonly binding: Binding;
  readonly layout: Layout;
  readonly names: Names;
  readonly findings = new Findings();
  /** In the order of their start tags. */
  readonly drafts: Draft[] = [];
  readonly draftsByName = new Map<string, Draft>();
  /** The drafts that can be no instances. */
  readonly opaque = new Map<Draft, { readonly reason: string; readonly text: string }>();
  readonly inverseLinks: InverseLink[] = [];
  readonly literals = new Map<Draft, InexactLiteral[]>();
  /** The texts of the header's elements, by their names. */
  readonly header = new Map<string, string[]>();

  constructor(binding: Binding, layout: Layout) {
    this.binding = binding;
    this.layout = layout;
    this.names = new Names(binding.catalog);
  }

  addDraft(written: string, tag: XmlTag): Draft {
    const { catalog } = this.binding;
    const entity = this.names.entity(written);
    const kind = entity === undefined || catalog.entity(entity).abstract ? undefined : this.binding.kind(entity);
    const draft = new Draft(entity ?? written, kind, tag);
    this.drafts.push(draft);
    this.#register(draft);
    if (kind === undefined) {
      const reason = entity ? `${entity} is abstract` : `${catalog.schema.name} has no entity ${written}`;
      this.opaque.set(draft, { reason, text: startTag(tag) });
      const message = `<${tag.name}> is not read, because ${reason}`;
      this.findings.add({ draft, kind: "syntax", severity: "error", code: "opaque", line: tag.line, message });
    }
    return draft;
  }

  #register(draft: Draft): void {
    const { name, line } = draft;
    if (name === undefined) return;
    const first = this.draftsByName.get(name);
    if (first === undefined) this.draftsByName.set(name, draft);
    else {
      const message = `the id ${quoted(name)} is taken on line ${first.line}, and references to it lead there`;
      this.findings.add({ draft, kind: "syntax", severity: "error", code: "irregular", line, message });
    }
  }
}

function startTag({ name, attributes }: XmlTag): string {
  const escape = (value: string): string => value.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<${name}${Array.from(attributes, ([key, value]) => ` ${key}="${escape(value)}"`).join("")}>`;
}
