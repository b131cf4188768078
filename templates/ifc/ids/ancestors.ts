import type { Instance } from "../../model/instance.js";
import { Memo } from "./memo.js";

/**
 * Makes a search that gives an instance itself if it is wanted, or else a wanted one above it. All searches of a model
 * together visit each link once, however deep the chains are, and also where they fork or run in a circle.
 */
export function ancestorSearch(
  above: (instance: Instance) => readonly Instance[],
  isWanted: (instance: Instance) => boolean,
): (start: Instance) => Instance | undefined {
  const memo = new Memo<Instance, Instance | undefined>();
  return (start) => {
    const answers = memo.tableFor(start);
    // Upwards, as far as instances that are wanted or have an answer. A Map's loop reaches what is added during it.
    const below = new Map<Instance, Instance[]>([[start, []]]);
    for (const instance of below.keys()) {
      if (answers.has(instance)) continue;
      if (isWanted(instance)) answers.set(instance, instance);
      else
        for (const next of above(instance))
          if (below.get(next)?.push(instance) === undefined) below.set(next, [instance]);
    }
    // Only now, so that a search that throws leaves no wrong answer behind.
    for (const instance of below.keys()) if (!answers.has(instance)) answers.set(instance, undefined);
    // Then the answers are handed down the same links.
    const answered = [...below.keys()].filter((instance) => answers.get(instance) !== undefined);
    for (const instance of answered) {
      for (const next of below.get(instance) ?? []) {
        if (answers.get(next) !== undefined) continue;
        answers.set(next, answers.get(instance));
        answered.push(next);
      }
    }
    return answers.get(start);
  };
}
