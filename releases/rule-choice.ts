import { BindgenError } from "../express/errors.js";
import { RELEASE_NAMES, type Release } from "../templates/ifc/schema-names.js";
import { emptyModel } from "../templates/index.js";
import { loadBinding, loadRules } from "./loaders.js";

/** A name in `rules` or `ignore` that only other releases have. */
export interface ForeignRule {
  readonly name: string;
  readonly release: Release;
  readonly foundIn: readonly Release[];
  /** Says so, and lists the rules that the release has for the same declaration. */
  readonly message: string;
}

/**
 * Parts the names into those that the release knows and the rest, since one list serves files of several releases.
 *
 * @throws {BindgenError} for a name that no release has.
 */
export async function rulesIn(
  release: Release,
  names: readonly string[] | undefined,
): Promise<{ known: string[] | undefined; foreign: ForeignRule[] }> {
  const known: string[] = [];
  const foreign: ForeignRule[] = [];
  for (const name of names ?? []) {
    const message = await refusalOf(release, name);
    if (message === undefined) {
      known.push(name);
      continue;
    }
    const foundIn: Release[] = [];
    for (const other of RELEASE_NAMES) if (await hasRule(other, name)) foundIn.push(other);
    if (foundIn.length === 0) throw unknownRule(name, message);
    foreign.push({ name, release, foundIn, message });
  }
  return { known: names && known, foreign };
}

export async function hasRule(release: Release, name: string): Promise<boolean> {
  return (await refusalOf(release, name)) === undefined;
}

/** What the release's `validate` says to a name that it lacks. */
async function refusalOf(release: Release, name: string): Promise<string | undefined> {
  const [{ binding }, bindingRules] = await Promise.all([loadBinding[release](), loadRules[release]()]);
  try {
    bindingRules.validate(emptyModel(binding), { rules: [name] });
    return undefined;
  } catch (error) {
    if (error instanceof TypeError) return error.message.replace(/\.?$/, ".");
    throw error;
  }
}

function unknownRule(name: string, refusal: string): BindgenError {
  const subject = `${JSON.stringify(name)}.`;
  const answer = refusal.slice(refusal.indexOf(subject) + subject.length);
  return new BindgenError(
    `No release has a rule ${subject}${answer || " A rule is named like IfcDamper.CorrectTypeAssigned."}`,
  );
}
