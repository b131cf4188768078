import { propertyOf, type Instance } from "../model/instance.js";
import type { Store } from "../model/store.js";
import { findElements } from "./nearest-element.js";
import type { Issue, IssueElement } from "./issue.js";
import type { ElementPaths } from "./rule-set.js";

/** Gives each finding about an instance the element that it belongs to. */
export function withElements(
  issues: readonly Issue[],
  store: Store,
  paths: ElementPaths | undefined,
): readonly Issue[] {
  if (paths === undefined || issues.length === 0) return issues;
  const subjects = issues.map(({ id }) => (id === null ? undefined : store.get(id)));
  const elementOf = findElements(
    store,
    paths,
    subjects.filter((subject): subject is Instance => subject !== undefined),
  );
  return issues.map((issue, index) => {
    const subject = subjects[index];
    const element = subject && elementOf(subject);
    return element === undefined ? issue : { ...issue, element: summaryOf(element, paths) };
  });
}

function summaryOf(element: Instance, paths: ElementPaths): IssueElement {
  const text = (attribute: string): string | null => {
    const value = propertyOf(element, attribute);
    return typeof value === "string" ? value : null;
  };
  return { id: element.$id, entity: element.$type, globalId: text(paths.globalId), name: text(paths.name) };
}
