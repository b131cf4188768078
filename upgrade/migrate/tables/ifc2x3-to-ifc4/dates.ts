import type { Tagged } from "../../../../templates/index.js";
import type { Draft, Place, TypeMapping } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

// Dates and times were instances, and are ISO 8601 text now.

export const dates: Rows = {
  IfcCalendarDate: { inline: (date) => tagged("IfcDate", dateText(date)) },
  IfcCoordinatedUniversalTimeOffset: { inline: (zone) => tagged("IfcLabel", offsetText(zoneMinutes(zone))) },
  IfcDateAndTime: { inline: dateAndTime },
  IfcLocalTime: { inline: localTime },
  IfcPropertyReferenceValue: { convert: dateAsSingleValue },
};

export const dateTypes: Readonly<Record<string, TypeMapping>> = {
  IfcDate: (date, place) => {
    if (place.takes("IfcDate") || !place.takes("IfcDateTime")) return date;
    place.note("filled", "it needs a time of day, so it has midnight");
    return { $type: "IfcDateTime", value: `${String(date.value)}T00:00:00` };
  },
  IfcDateTime: dateOnly,
  IfcTime: (time, place) => {
    if (place.takes("IfcTime")) return time;
    if (!place.takes("IfcDateTime")) return undefined;
    place.note("converted", "the original gives no date, so the text is a time of day alone");
    return time;
  },
};

function tagged($type: string, value: string | undefined): Tagged | undefined {
  return value === undefined ? undefined : { $type, value };
}

function padded(number: number, digits = 2): string {
  return `${number < 0 ? "-" : ""}${String(Math.abs(number)).padStart(digits, "0")}`;
}

function dateText({
  YearComponent: year,
  MonthComponent: month,
  DayComponent: day,
}: Old<"IfcCalendarDate">): string | undefined {
  if (year === undefined || month === undefined || day === undefined) return undefined;
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

function zoneMinutes({ HourOffset = 0, MinuteOffset = 0, Sense }: Old<"IfcCoordinatedUniversalTimeOffset">): number {
  return (Sense === "BEHIND" ? -1 : 1) * (HourOffset * 60 + MinuteOffset);
}

function offsetText(minutes: number): string {
  const size = Math.abs(minutes);
  return `${minutes < 0 ? "-" : "+"}${padded(Math.floor(size / 60))}:${padded(size % 60)}`;
}

/** The clock is ahead of its zone by the daylight saving, so the two make one offset from UTC. */
function timeText(time: Old<"IfcLocalTime">): string | undefined {
  const { HourComponent, MinuteComponent = 0, SecondComponent = 0, Zone, DaylightSavingOffset = 0 } = time;
  if (HourComponent === undefined) return undefined;
  const seconds = SecondComponent.toLocaleString("en", {
    minimumIntegerDigits: 2,
    maximumFractionDigits: 20,
    useGrouping: false,
  });
  const offset = Zone === undefined ? "" : offsetText(zoneMinutes(Zone) + DaylightSavingOffset * 60);
  return `${padded(HourComponent)}:${padded(MinuteComponent)}:${seconds}${offset}`;
}

function localTime(time: Old<"IfcLocalTime">, draft: Draft): Tagged | undefined {
  const { Zone, DaylightSavingOffset: hours = 0 } = time;
  if (Zone === undefined && hours !== 0) {
    draft.note("dropped", `${hours} h of daylight saving cannot be written without a zone`, "DaylightSavingOffset");
  }
  return tagged("IfcTime", timeText(time));
}

function dateAndTime({ DateComponent, TimeComponent }: Old<"IfcDateAndTime">): Tagged | undefined {
  const [date, time] = [DateComponent && dateText(DateComponent), TimeComponent && timeText(TimeComponent)];
  if (date === undefined) return tagged("IfcTime", time);
  return time === undefined ? tagged("IfcDate", date) : tagged("IfcDateTime", `${date}T${time}`);
}

function dateOnly(moment: Tagged, place: Place): Tagged {
  if (place.takes("IfcDateTime") || !place.takes("IfcDate")) return moment;
  const [date, time = ""] = String(moment.value).split("T");
  if (time !== "00:00:00") place.note("dropped", `it takes a date only, without the time ${time}`);
  return { $type: "IfcDate", value: date };
}

/** A date can no longer be referred to, so the property holds it. */
function dateAsSingleValue({ PropertyReference }: Old<"IfcPropertyReferenceValue">, draft: Draft): void {
  if (!["IfcCalendarDate", "IfcDateAndTime", "IfcLocalTime"].includes(PropertyReference?.$type ?? "")) return;
  draft.become("IfcPropertySingleValue");
  draft.move("PropertyReference", "NominalValue");
  draft.move("UsageName", "Description");
}
