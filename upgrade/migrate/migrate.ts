import { BindgenError } from "../../express/errors.js";
import { openXml, readOpenedXml } from "../../ifcxml/read.js";
import type { ReleaseTypes } from "../../releases/loaders.js";
import { releaseOf } from "../../templates/ifc/release.js";
import { releaseNamed } from "../../templates/ifc/schema-names.js";
import { readModel } from "../../templates/index.js";
import { StoredModel, typedModel } from "../../templates/model/model.js";
import type { Store } from "../../templates/model/store.js";
import { toBytes, type ReadInput } from "../../templates/step/input.js";
import { isXml } from "../../templates/xml/is-xml.js";
import { DropError } from "./drop-error.js";
import { isRecord } from "./engine/check-mappings.js";
import { logEncodingDoubts } from "./engine/encoding-doubts.js";
import { Journal } from "./engine/journal.js";
import { NewIdentities } from "./engine/new-identities.js";
import { stagesOf } from "./engine/progress.js";
import { logReadingLosses } from "./engine/reading-losses.js";
import { runStep } from "./engine/run-step.js";
import { Survey } from "./engine/survey.js";
import { requireKnownSteps, Tables } from "./engine/tables.js";
import { logViolations } from "./engine/violations.js";
import type { Mappings } from "./mappings.js";
import {
  migratable,
  RELEASES,
  STEPS,
  stepsBetween,
  type ShippedRelease,
  type SourceRelease,
  type TargetRelease,
} from "./releases.js";
import type { MigrationReport } from "./report.js";
import { applyPlan, Editor, planStandardSets } from "./standard-sets/index.js";
import { builtInMappings } from "./tables/index.js";

export interface MigrateOptions<To extends string = string> {
  /** A later release than the model's, such as `ifc4`, in any letter case. */
  readonly to: To;
  /** Rows that run after the built-in ones. One with `to`, `drop` or `inline` replaces the built-in row of its name. */
  readonly mappings?: Mappings | undefined;
  /** Throw a `DropError` if anything would be dropped. */
  readonly strict?: boolean | undefined;
  /** Give the standard property sets the newer release's names and types, where nothing is lost. */
  readonly updateProperties?: boolean | undefined;
  /** As for `read`. */
  readonly encoding?: string | undefined;
  /** Called now and then with how much of the work is done: first with 0, and last with `total`. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

type SourceModel = ReleaseTypes[SourceRelease]["Model"];
type ModelOf<To extends string> = ReleaseTypes[Lowercase<To> extends TargetRelease
  ? Lowercase<To>
  : TargetRelease]["Model"];

export interface Migration<To extends string = string> {
  /** A new model. Save it with its release's `write`. */
  readonly model: ModelOf<To>;
  readonly report: MigrationReport;
}

/**
 * Carries a model, or a file's contents, to a later release. The input is not changed.
 *
 * @throws {BindgenError} where the release is not a later one, and for a faulty mapping.
 * @throws {DropError} with `strict`, if anything would be dropped.
 * @throws {ReadError} for a file that cannot be read at all.
 */
export function migrate<To extends string>(input: ReadInput | SourceModel, options: MigrateOptions<To>): Migration<To> {
  return migrateWithoutCopy(isModel(input) ? input : copyOf(input), options);
}

/** The new model reads its unchanged records from the input, so these bytes must stay as they are. */
export function migrateWithoutCopy<To extends string>(
  input: ReadInput | SourceModel,
  options: MigrateOptions<To>,
): Migration<To> {
  const targets = STEPS.map((step) => step.to.name).join(" or ");
  if (!isRecord(options) || typeof options.to !== "string")
    throw new BindgenError(`Name the release to reach, ${targets}, as in migrate(model, { to: "ifc4" }).`);
  const { to: name, mappings = {}, strict, updateProperties, encoding, onProgress } = options;
  const target = releaseNamed(name);
  if (target === undefined) throw new BindgenError(`Cannot migrate to "${name}". Name ${targets}.`);
  requireKnownSteps(mappings);
  const to = migratable(target);
  const [from, original] = open(input, encoding);
  const steps = stepsBetween(from, to, original.header.schemaIdentifiers).map(
    (step) => new Tables(step, builtInMappings[step.key], mappings[step.key]),
  );
  const journal = new Journal(original);
  const identities = new NewIdentities(original);
  const progress = stagesOf(onProgress);
  const survey = new Survey(original, steps, progress.survey);
  logReadingLosses(original, journal);
  logEncodingDoubts(original, journal);
  const result = steps.reduce((store, tables, index) => {
    progress.steps(index / steps.length);
    return runStep(store, tables, survey, identities, journal);
  }, original);
  const plan = planStandardSets(result, from, to);
  if (updateProperties) applyPlan(plan, new Editor(result, identities, journal));
  const outdated = updateProperties || plan.updates.length === 0 ? {} : { outdatedProperties: plan.updates.length };
  logViolations({ release: from, store: original }, { release: to, store: result }, journal, progress.validation);
  const report = { from: from.name, to: to.name, ...outdated, entries: journal.entries };
  const drop = strict ? report.entries.find(({ action }) => action === "dropped") : undefined;
  if (drop !== undefined) throw new DropError(report, drop);
  return { model: typedModel(result) as ModelOf<To>, report };
}

function open(input: ReadInput | SourceModel, encoding: string | undefined): [ShippedRelease, Store] {
  if (!isModel(input)) {
    if (isXml(input)) return openIfcXml(input, encoding);
    const release = migratable(releaseOf(input));
    return [release, StoredModel.storeOf(readModel(release.binding, input, { encoding }))];
  }
  const release = Object.values(RELEASES).find(({ binding }) => binding.catalog.schema === input.schema);
  if (release !== undefined) return [release, StoredModel.storeOf(input)];
  throw new BindgenError("This model is not of the shipped bindings. Pass the contents of its file instead.");
}

function openIfcXml(input: ReadInput, encoding: string | undefined): [ShippedRelease, Store] {
  const file = openXml(input, { encoding });
  const candidates = file.releases.map((release) => ({ release, binding: migratable(release).binding }));
  const { release, store } = readOpenedXml(file, candidates);
  return [migratable(release), store];
}

function copyOf(input: ReadInput): ReadInput {
  return typeof input === "string" ? input : toBytes(input).slice();
}

function isModel(input: unknown): input is SourceModel {
  return isRecord(input) && "schema" in input;
}
