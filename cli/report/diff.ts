import { firstPart, lastPart } from "../../upgrade/diff/change.js";
import type { Change as SchemaChange, DiffResult, PropertyChange } from "../../upgrade/diff/index.js";
import { groupBy, sameName } from "../../upgrade/diff/pairs.js";
import { counted } from "../terminal.js";
import { paragraphs } from "./paragraphs.js";

export interface DiffLayout {
  /** Show a change under every entity that inherits it, and not only where it is declared. */
  readonly inherited: boolean;
}

type Change = SchemaChange | PropertyChange;
type Pair = Pick<DiffResult, "from" | "to">;

const NOUNS: Record<Change["kind"], string> = {
  entity: "entity",
  type: "type",
  attribute: "attribute",
  inverse: "inverse",
  derived: "derived attribute",
  item: "item",
  member: "member",
  rule: "rule",
  unique: "UNIQUE rule",
  function: "function",
  constant: "constant",
  set: "property set",
  property: "property",
};
const SIGNS = { added: "+", removed: "-", changed: "~", renamed: ">" };
const BROKEN = [
  ["read", "reading"],
  ["write", "writing"],
  ["models", "models"],
] as const;

export function diffAsText(result: DiffResult, layout: DiffLayout): string[] {
  const shown = shownOf(result, layout);
  const groups = [...byDeclaration(shown)].map(([declaration, changes]) => {
    const lines = changes.map((change) => {
      const broken = brokenBy(change);
      return `  ${SIGNS[change.change]} ${sentence(change)}${broken && ` [breaks ${broken}]`}`;
    });
    return [declaration, ...lines];
  });
  return paragraphs([
    ...groups,
    [headline(result, shown), ...totals(shown).map((line) => `  ${line}`), ...footnote(result, shown)],
  ]);
}

export function diffAsMarkdown(result: DiffResult, layout: DiffLayout): string[] {
  const shown = shownOf(result, layout);
  const sections = [...byDeclaration(shown)].map(([declaration, changes]) => {
    const rows = changes.map((change) => `| ${sentence(change, (name) => `\`${name}\``)} | ${brokenBy(change)} |`);
    return [`## ${declaration}`, "", "| Change | Breaks |", "| --- | --- |", ...rows];
  });
  const summary = totals(shown).map((line) => `- ${line}`);
  return paragraphs([[`# ${headline(result, shown)}`], summary, footnote(result, shown), ...sections]);
}

function shownOf({ changes, propertySets = [] }: DiffResult, { inherited }: DiffLayout): Change[] {
  return [...changes, ...propertySets].filter(({ inheritedFrom }) => inherited || inheritedFrom === undefined);
}

function byDeclaration(changes: readonly Change[]): Map<string, Change[]> {
  return groupBy(changes, ({ name }) => firstPart(name));
}

export function sentence(change: Change, asCode = (name: string) => name): string {
  const { kind, name, message, advice, inheritedFrom } = change;
  const origin = inheritedFrom === undefined ? "" : ` (inherited from ${inheritedFrom})`;
  return `${NOUNS[kind]} ${asCode(lastPart(name))}${origin} ${message}.${advice === undefined ? "" : ` ${advice}`}`;
}

function brokenBy({ breaks }: Change): string {
  return BROKEN.flatMap(([what, wording]) => (breaks[what] ? wording : [])).join(", ");
}

function headline({ from, to }: DiffResult, shown: readonly Change[]): string {
  return `${from} to ${to}: ${shown.length === 0 ? "no changes" : counted(shown.length, "change")}`;
}

function totals(changes: readonly Change[]): string[] {
  return Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const counts = Object.keys(SIGNS).flatMap((what) => {
      const count = changes.filter((change) => change.kind === kind && change.change === what).length;
      return count === 0 ? [] : `${count} ${what}`;
    });
    return counts.length === 0 ? [] : `${noun.replace(/y$/, "ie")}s: ${counts.join(", ")}`;
  });
}

function footnote({ changes, propertySets = [] }: DiffResult, shown: readonly Change[]): string[] {
  return changes.length + propertySets.length === shown.length
    ? []
    : ["Subtypes inherit these changes; `--entity NAME` lists all that reach one."];
}

/** Two versions of one SCHEMA have one name, so the command's arguments stand for them. */
export function withDistinctNames<Result extends Pair>(result: Result, { from, to }: Pair): Result {
  return sameName(result.from, result.to) && from !== to ? { ...result, from, to } : result;
}
