/** A time zone at one moment. */
export interface Zone {
  /** Minutes east of UTC. */
  offset: number;
  /** Its abbreviation, such as `CEST`. It is a function because `Intl` is slow to start. */
  name(): string;
}

const NAME = "([A-Za-z]{3,}|<[-+\\w]+>)", TIME = "([-+]?\\d+(?::\\d+){0,2})";
const CHANGE = `,M(\\d+)\\.(\\d)\\.(\\d)(?:/${TIME})?`;
const POSIX_ZONE = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?${CHANGE}${CHANGE})?$`);

function minutesOf(time: string): number {
  const [hours, minutes = 0] = time.split(":").map((part) => Math.abs(Number(part)));
  return (time.startsWith("-") ? -1 : 1) * (60 * hours + minutes);
}

/** When the clocks change in a year, in local time. Week 5 is the month's last. */
function changeIn(year: number, [month, week, weekday, time = "2"]: string[]): number {
  const first = new Date(Date.UTC(year, Number(month) - 1, 1));
  const days = new Date(Date.UTC(year, Number(month), 0)).getUTCDate();
  const day = (Number(weekday) - first.getUTCDay() + 7) % 7 + 7 * (Number(week) - 1);
  return first.getTime() + 60_000 * (1440 * (day < days ? day : day - 7) + minutesOf(time));
}

/**
 * The zone that applies at a date. The runtime follows a `TZ` that names a place, but not one that
 * spells its rules out, such as `CET-1CEST,M3.5.0,M10.5.0/3`, so that form is worked out here.
 */
export function zoneAt(date: Date, tz = ""): Zone {
  const [, standard, west, summer, summerWest, ...changes] = POSIX_ZONE.exec(tz) ?? [];
  if (!standard) return { offset: -date.getTimezoneOffset(), name: () => abbreviation(date) };
  const offset = -minutesOf(west), summerOffset = summerWest ? -minutesOf(summerWest) : offset + 60;
  let isSummer = false;
  if (summer) {
    const year = date.getUTCFullYear(), time = date.getTime();
    const start = changeIn(year, changes.slice(0, 4)) - 60_000 * offset;
    const end = changeIn(year, changes.slice(4)) - 60_000 * summerOffset;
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
