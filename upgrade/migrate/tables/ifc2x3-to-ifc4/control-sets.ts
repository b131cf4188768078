import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft, Value } from "../../mappings.js";
import { propertiesOf, takeAsProperties } from "../../properties.js";
import { defineBy } from "./definitions.js";
import { durationOf } from "./durations.js";
import { setsOf } from "./namesakes.js";
import type { Old } from "./rows.js";

/** Gives the set to the group and its members. An object has one set of a name, so any further one has the control's id too. */
function share(draft: Draft, name: string, HasProperties: readonly Draft[]): void {
  if (HasProperties.length === 0) return;
  const control = draft.source as Old<"IfcControl">;
  const objects = [...new Set([control, ...(control.Controls ?? []).flatMap((link) => link.RelatedObjects ?? [])])];
  const isFree = (object: Old<"IfcObjectDefinition">): boolean =>
    (firstControl(object, control.$type) ?? control) === control && !setsOf(object).some(({ Name }) => Name === name);
  const Name = objects.every(isFree) ? name : `${name}_${control.$id}`;
  defineBy(draft, objects, draft.create("IfcPropertySet", { Name, HasProperties }));
}

function firstControl({ HasAssignments = [] }: Old<"IfcObjectDefinition">, entity: string): Entity | undefined {
  const controlOf = (link: Entity): Entity | undefined => (link as Old<"IfcRelAssignsToControl">).RelatingControl;
  const first = HasAssignments.find((link) => controlOf(link)?.$type === entity);
  return first && controlOf(first);
}

/** The bounds of the standard property are the pessimistic and the optimistic life. */
const BOUNDS = new Map<string | undefined, string>([
  ["OPTIMISTICREFERENCESERVICELIFE", "UpperBoundValue"],
  ["PESSIMISTICREFERENCESERVICELIFE", "LowerBoundValue"],
]);

export function serviceLifeSet({ ServiceLifeType, ServiceLifeDuration }: Old<"IfcServiceLife">, draft: Draft): void {
  const [set, Name] = ["Pset_ServiceLife", "ServiceLifeDuration"];
  const measure = draft.take(Name, `became a property in ${set}`);
  const duration = durationOf(ServiceLifeDuration, draft) ?? measure;
  const bounded = { Name, [BOUNDS.get(ServiceLifeType) ?? "SetPointValue"]: duration };
  const life = duration === undefined ? [] : [draft.create("IfcPropertyBoundedValue", bounded)];
  share(draft, set, [...life, ...takeAsProperties(draft, ["ServiceLifeType"], set)]);
}

export function conditionSet(
  { Criterion, CriterionDateTime: moment }: Old<"IfcConditionCriterion">,
  draft: Draft,
): void {
  const set = "Pset_Condition";
  for (const name of ["Criterion", "CriterionDateTime"]) draft.take(name, `became a property in ${set}`);
  const day = isA(moment, "IfcDateAndTime")
    ? moment.DateComponent
    : isA(moment, "IfcCalendarDate")
      ? moment
      : undefined;
  share(draft, set, [
    ...(isA(Criterion, "IfcMeasureWithUnit")
      ? single(draft, "Criterion", Criterion.ValueComponent, Criterion.UnitComponent)
      : single(draft, "AssessmentCondition", Criterion)),
    ...single(draft, "AssessmentDate", day),
    ...single(draft, "CriterionDateTime", moment === day ? undefined : moment),
  ]);
}

/** Pset_SpaceCommon has a net and a gross planned area, and the programme does not say which it means. */
export function programmeSet(_programme: unknown, draft: Draft): void {
  const set = "IFC2X3_SpaceProgram";
  const values = ["SpaceProgramIdentifier", "StandardRequiredArea", "MinRequiredArea", "MaxRequiredArea"];
  share(draft, set, takeAsProperties(draft, values, set));
}

export function scheduleSet({ ApplicableDates }: Old<"IfcTimeSeriesSchedule">, draft: Draft): void {
  const set = "IFC2X3_TimeSeriesSchedule";
  draft.take("ApplicableDates", `became a property in ${set}`);
  // The values of a list must be of one type.
  const isMixed = new Set(ApplicableDates?.map(({ $type }) => $type)).size > 1;
  const dates = isMixed
    ? (ApplicableDates ?? []).flatMap((date, index) => single(draft, `ApplicableDate${index + 1}`, date))
    : propertiesOf(draft, { ApplicableDates });
  share(draft, set, [...dates, ...takeAsProperties(draft, ["TimeSeriesScheduleType", "TimeSeries"], set)]);
}

function single(draft: Draft, Name: string, NominalValue: Value, Unit?: Value): Draft[] {
  return NominalValue === undefined ? [] : [draft.create("IfcPropertySingleValue", { Name, NominalValue, Unit })];
}
