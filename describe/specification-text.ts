// What `--docs` adds to a page.
import type { Part } from "../generator/documentation.js";
import type { Specification } from "../generator/ifc/docs/specification.js";
import type { LoadedSchema } from "../upgrade/schemas.js";
import type { AnyDescription, Description, Prose, StatedRule } from "./description.js";
import { ruleExpressions } from "./rule-expressions.js";
import { ownerOf } from "./rules.js";

export async function withSpecificationText<Page extends AnyDescription>(
  page: Page,
  schema: LoadedSchema,
  docs: Specification,
): Promise<Page> {
  if ("properties" in page) return { ...page, ...prose(docs, page.name) };
  const expressions = page.rules.length === 0 ? undefined : await ruleExpressions(schema);
  const rules = page.rules.map((rule): StatedRule => {
    const expression = rule.kind === "where" || rule.kind === "global" ? expressions?.get(rule.name) : undefined;
    return { ...rule, ...ruleProse(docs, rule), ...(expression !== undefined && { expression }) };
  });
  if (page.kind !== "rule") return { ...page, ...declarationText(docs, page), rules };
  // A whole global rule has a page of its own.
  const description = rules.find(({ name }) => name === page.name)?.description ?? prose(docs, page.name).description;
  return { ...page, ...(description !== undefined && { description }), rules };
}

function declarationText(docs: Specification, page: Description): Partial<Description> {
  const common = { ...prose(docs, page.name), names: Object.fromEntries(docs.names(page.name)) };
  if (page.kind !== "entity") return common;
  return {
    ...common,
    attributes: page.attributes.map((each) => ({
      ...each,
      ...prose(docs, each.owner, { kind: "attribute", name: each.name }),
    })),
    concepts: [...page.supertypes, page.name].flatMap((owner) => docs.concepts(owner).map((name) => ({ owner, name }))),
  };
}

/** A clause of a global rule seldom has text of its own, and an inverse count has its attribute's. */
function ruleProse(docs: Specification, { name, kind }: StatedRule): Prose {
  const owner = ownerOf(name);
  const own = prose(docs, owner, {
    kind: kind === "inverse" ? "attribute" : "rule",
    name: name.slice(owner.length + 1),
  });
  return kind === "global" ? { ...prose(docs, owner), ...own } : own;
}

function prose(docs: Specification, declaration: string, part?: Part): Prose {
  const description = docs.documentation(declaration, part)?.text;
  return description ? { description } : {};
}
