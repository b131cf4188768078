import type { WhereRule } from "../../express/schema/declarations.js";
import type { Description, Documentation, Part } from "../documentation.js";
import type { Profile } from "../profile.js";

/** The doc comments of a binding, as the `docs` of ts-morph structures. Prose is there only when it was asked for. */
export class Comments {
  readonly #profile: Profile;
  readonly #documentation: Documentation | undefined;

  constructor(profile: Profile, documentation: Documentation | undefined) {
    this.#profile = profile;
    this.#documentation = documentation;
  }

  declaration(name: string, note?: string): string[] {
    const address = this.#profile.link?.(name);
    return docComment(
      this.#documentation?.(name),
      [note, address && `[Specification](${address})`].filter(Boolean).join(" "),
    );
  }

  part(owner: string, part: Part, note = ""): string[] {
    return docComment(this.#documentation?.(owner, part), note);
  }

  rule(owner: string, { label, text }: WhereRule): string[] {
    if (this.#documentation === undefined) return [];
    const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
    return this.part(
      owner,
      { kind: "rule", name: label },
      [`${fence}express`, ...lines.filter(Boolean), fence].join("\n"),
    );
  }
}

/** Prose, if any, and a note of our own, as the `docs` of a ts-morph structure. */
export function docComment(description: Description | undefined, note: string): string[] {
  const paragraphs = [description?.text ?? "", note].filter(Boolean).map(inert);
  if (description?.deprecation !== undefined) paragraphs.push(`@deprecated ${inert(description.deprecation)}`);
  return paragraphs.length === 0 ? [] : [paragraphs.join("\n\n")];
}

/** Text that can neither end the comment nor be a tag to a tool. ts-morph takes a leading `*` for its own margin. */
function inert(text: string): string {
  return text
    .replace(/(?!\n)[\p{Cc}\u2028\u2029]/gu, " ")
    .replace(/^(\s*)\* /gm, "$1- ")
    .replace(/^(\s*)([*/])/gm, "$1\\$2")
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\w)@(?=\w)/g, "&#64;");
}
