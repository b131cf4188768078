import type {
  AnyDescription,
  AttributeDescription,
  Description,
  EntityDescription,
  StatedRule,
} from "../../describe/index.js";
import { lastPart } from "../../upgrade/diff/change.js";
import { groupBy } from "../../upgrade/diff/pairs.js";
import { conceptsSection, namesSection, proseLines } from "./describe-prose.js";
import { ruleAsText, ruleLines } from "./describe-rule.js";
import { setAsText } from "./describe-set.js";
import { sentence } from "./diff.js";
import { listed, page, type Section } from "./page.js";

const KINDS = { entity: "Entity", defined: "Defined type", enumeration: "Enumeration", select: "Select" };

export function descriptionAsText(description: AnyDescription): string[] {
  if (description.kind === "rule") return ruleAsText(description);
  return "properties" in description ? setAsText(description) : declarationAsText(description);
}

function declarationAsText(description: Description): string[] {
  const { name, plainName, schema, link, rules, usedBy } = description;
  const kind = description.kind === "entity" && description.abstract ? "Abstract entity" : KINDS[description.kind];
  const heading = [`${name} (${plainName})`, `${kind} of ${schema}`, ...(link === undefined ? [] : [link])];
  const linesOf = (stated: readonly StatedRule[]): string[] => stated.flatMap((rule) => ruleLines(rule, description));
  return page(heading, [
    ["Description", proseLines(description)],
    namesSection(description),
    ...ownSections(description),
    ["Rules", linesOf(rules)],
    ["Inverse counts", description.kind === "entity" ? linesOf(description.inverseCounts) : []],
    conceptsSection(description),
    ["Property and quantity sets", description.kind === "entity" ? listed(description.propertySets) : []],
    ["Used by", listed(usedBy)],
    ...changeSection(description),
  ]);
}

function ownSections(description: Description): Section[] {
  switch (description.kind) {
    case "entity":
      return [
        ["Supertypes", supertypeLines(description)],
        ["Subtypes", listed(description.subtypes)],
        ["Attributes", attributeLines(description)],
      ];
    case "enumeration":
      return [["Items", listed(description.items)]];
    case "select":
      return [["Members", listed(description.members)]];
    case "defined":
      return [["Underlying type", [description.underlying.join(" = ")]]];
  }
}

function supertypeLines({ supertypes, directSupertypes }: EntityDescription): string[] {
  return listed(supertypes.map((name) => (directSupertypes.includes(name) ? `${name} (direct)` : name)));
}

function attributeLines({ attributes }: EntityDescription): string[] {
  const nameWidth = Math.max(0, ...attributes.map(({ name }) => name.length));
  return [...groupBy(attributes, ({ owner }) => owner)].flatMap(([owner, declared]) => [
    owner,
    ...declared.map((attribute) => {
      const mark = attribute.position?.toString() ?? (attribute.kind === "inverse" ? "INV" : "DER");
      return `${mark.padStart(5)}  ${attribute.name.padEnd(nameWidth)}  ${typeColumn(attribute)}`;
    }),
  ]);
}

function typeColumn({ kind, type, optional, position, inverseOf, redeclaredBy }: AttributeDescription): string {
  const declared = `${optional ? "OPTIONAL " : ""}${type}${inverseOf === undefined ? "" : ` FOR ${lastPart(inverseOf)}`}`;
  if (redeclaredBy === undefined) return declared;
  if (kind === "derived" && position !== undefined) return `${declared} (derived in ${redeclaredBy}; * in a file)`;
  return `${declared} (redeclared in ${redeclaredBy})`;
}

function changeSection({ since, changes }: Description): Section[] {
  if (since === undefined) return [];
  // `diff` lists a rename twice, as a removal and as an addition.
  const lines = changes.filter(({ renamedFrom }) => renamedFrom === undefined).map((change) => sentence(change));
  return [[`Changes since ${since}`, lines.length === 0 ? ["None."] : lines]];
}
