/** A time zone at one moment. */
export interface Zone {
  /** Minutes east of UTC. */
  offset: number;
  /** Its abbreviation, such as `CEST`. It is a function because `Intl` is slow to start. */
  name(): string;
}

const NAME = "([A-Za-z]{3,}|<[-+\\w]+>)";
const TIME = "([-+]?\\d+(?::\\d+){0,2})";
const CHANGE = `,(M\\d+\\.\\d\\.\\d|J?\\d+)(?:/${TIME})?`;
const POSIX_ZONE = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?(?:${CHANGE}${CHANGE})?)?$`);
/** These have that form, but are also zones with a history, which the runtime knows. */
const NAMED_ZONE = /^(EST5EDT|CST6CDT|MST7MDT|PST8PDT)$/;

function minutesOf(time: string): number {
  const [hours, minutes = 0] = time.split(":").map((part) => Math.abs(Number(part)));
  return (time.startsWith("-") ? -1 : 1) * (60 * hours + minutes);
}

/**
 * The midnight of a rule's day: `M3.5.0` is the last Sunday of March, `J60` the 60th day without
 * 29 February, and `59` the 60th with it.
 */
function dayOf(rule: string, year: number): number {
  const [number, week, weekday] = rule.match(/\d+/g)!.map(Number);
  if (rule[0] === "J") {
    return number < 60 ? Date.UTC(year, 0, number) : Date.UTC(year, 2, number - 59);
  }
  if (rule[0] !== "M") return Date.UTC(year, 0, number + 1);
  const first = new Date(Date.UTC(year, number - 1, 1));
  const days = new Date(Date.UTC(year, number, 0)).getUTCDate();
  const day = 1 + (weekday - first.getUTCDay() + 7) % 7 + 7 * (week - 1);
  return Date.UTC(year, number - 1, day <= days ? day : day - 7);
}

/**
 * The zone that applies at a date. The runtime follows a `TZ` that names a place, but not one that
 * spells its rules out, such as `CET-1CEST,M3.5.0,M10.5.0/3`, so that form is worked out here.
 */
export function zoneAt(date: Date, tz = ""): Zone {
  const [, standard, west, summer, summerWest, ...changes] = POSIX_ZONE.exec(tz) ?? [];
  if (!standard || NAMED_ZONE.test(tz)) {
    return { offset: -date.getTimezoneOffset(), name: () => abbreviation(date) };
  }
  const offset = -minutesOf(west);
  const summerOffset = summerWest ? -minutesOf(summerWest) : offset + 60;
  let isSummer = false;
  if (summer) {
    const year = date.getUTCFullYear();
    const time = date.getTime();
    // Without rules of its own, a zone has those of the United States.
    const [startDay = "M3.2.0", startTime = "2", endDay = "M11.1.0", endTime = "2"] = changes;
    const start = dayOf(startDay, year) + 60_000 * (minutesOf(startTime) - offset);
    const end = dayOf(endDay, year) + 60_000 * (minutesOf(endTime) - summerOffset);
    isSummer = start < end ? time >= start && time < end : time >= start || time < end;
  }
  const name = (isSummer ? summer : standard).replace(/[<>]/g, "");
  return { offset: isSummer ? summerOffset : offset, name: () => name };
}

/** `Intl` knows a zone's letters only in the locales where they are in use. */
function abbreviation(date: Date): string {
  for (const locale of ["en-US", "en-GB", "en-AU", "en-IN", "en-CA", "en-ZA", "en-HK", "ja-JP"]) {
    const parts = new Intl.DateTimeFormat(locale, { timeZoneName: "short" }).formatToParts(date);
    const name = parts.find(({ type }) => type === "timeZoneName")!.value;
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return offsetText(-date.getTimezoneOffset(), "").replace(/00$/, "");
}

/** An offset as `+0530`, with a separator between the hours and the minutes. */
export function offsetText(offset: number, separator: string): string {
  const parts = [Math.abs(offset) / 60, Math.abs(offset) % 60];
  return (offset < 0 ? "-" : "+") +
    parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(separator);
}
