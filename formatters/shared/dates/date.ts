import { localZone } from "./local_zone.ts";
import { loadStrftime } from "./strftime.ts";
import { offsetText, type Zone, zoneAt } from "./zone.ts";

export const ISO_FORMAT = "%Y-%m-%d %H:%M";

/** Conversions that stand for others, as in the POSIX locale. */
const COMPOUNDS: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

const NAMES: Record<string, Intl.DateTimeFormatOptions> = {
  a: { weekday: "short" },
  A: { weekday: "long" },
  b: { month: "short" },
  B: { month: "long" },
};

const CONVERSION = /%([-_0^#+]*)(\d{0,3})[EO]?(:{1,3}z|[a-zA-Z%])/g;

/** Where and for whom a date is written. */
interface DateContext {
  /** The value of `TZ`. */
  tz?: string;
  /** A BCP 47 tag for the names of days and months. Default: English. */
  locale?: string;
}

/** Writes a date in a `strftime` format, with GNU's flags and widths. */
export async function formatDate(
  date: Date,
  format: string,
  { tz = localZone(), locale }: DateContext = {},
): Promise<string> {
  const zone = zoneAt(date, tz);
  const local = new Date(date.getTime() + 60_000 * zone.offset);
  // The usual format needs no library, which would add to the start-up of every run.
  if (format === ISO_FORMAT) return local.toISOString().replace(/T(..:..).*/, " $1");
  const strftime = await loadStrftime();

  function convert(letter: string): string | undefined {
    if (COMPOUNDS[letter]) return expand(COMPOUNDS[letter]);
    if (locale && NAMES[letter]) {
      const options = { ...NAMES[letter], timeZone: "UTC", calendar: "gregory" };
      return local.toLocaleDateString(locale, options);
    }
    if (/[aAbBCdeHIjklmMnpPStuUwWyY%]/.test(letter)) return strftime(`%${letter}`, local);
    return convertOther(letter, { date, local, zone });
  }
  function expand(format: string): string {
    return format.replace(CONVERSION, (whole, flags, width, letter) => {
      // The flags and the width of a whole date are those of its year.
      if (letter === "F") return expand(`%${flags}${Math.max(4, width - 6)}Y-%m-%d`);
      const text = convert(letter);
      if (text === undefined) return whole;
      // The width of a fraction is its number of digits.
      if (letter === "N") return text.padEnd(Number(width), "0").slice(0, Number(width) || 9);
      if (letter.endsWith("z")) return adjustSigned(text, flags, Number(width));
      const hasSign = /\+[#^]*$/.test(flags) && /[CGgYy]/.test(letter) && width > text.length;
      if (hasSign) return adjustSigned(`+${text}`, flags, Number(width));
      return adjust(text, ("ekl".includes(letter) ? "_" : "") + flags, Number(width));
    });
  }
  return expand(format);
}

/** The conversions that the library lacks, or that need the true moment or zone. */
function convertOther(
  letter: string,
  { date, local, zone }: { date: Date; local: Date; zone: Zone },
): string | undefined {
  // An ISO week belongs to the year that has its Thursday.
  const thursday = new Date(local.getTime() + 86_400_000 * (3 - (local.getUTCDay() + 6) % 7));
  const weekYear = thursday.getUTCFullYear();
  const week = 1 + Math.floor((thursday.getTime() - Date.UTC(weekYear, 0, 1)) / (7 * 86_400_000));
  return letter === "Z" ? zone.name() : {
    G: String(weekYear),
    g: String(weekYear).slice(-2),
    V: String(week).padStart(2, "0"),
    q: String(1 + Math.floor(local.getUTCMonth() / 3)),
    s: String(Math.floor(date.getTime() / 1000)),
    N: String(local.getUTCMilliseconds() * 1e6).padStart(9, "0"),
    z: offsetText(zone.offset, ""),
    ":z": offsetText(zone.offset, ":"),
    "::z": `${offsetText(zone.offset, ":")}:00`,
    ":::z": offsetText(zone.offset, ":").replace(":00", ""),
  }[letter];
}

/** `-` drops padding, `_`, `0` and `+` choose it, `^` gives capitals and `#` the other case. */
function adjust(text: string, flags: string, width: number): string {
  if (flags.includes("#") && text === text.toUpperCase()) text = text.toLowerCase();
  else if (/[#^]/.test(flags)) text = text.toUpperCase();
  const isNumber = /^ *\d+$/.test(text);
  const flag = flags.match(/[-_0+]/g)?.at(-1) ?? (isNumber ? "0" : "_");
  const bare = isNumber ? text.replace(/^[ 0]+(?=\d)/, "") : text;
  return flag === "-" ? bare : bare.padStart(width || text.length, flag === "_" ? " " : "0");
}

/** Zeros go after the sign of an offset or a year, and spaces before it. */
function adjustSigned(text: string, flags: string, width: number): string {
  const flag = flags.match(/[-_0+]/g)?.at(-1);
  const digits = text.slice(1).replace(/^0+(?=\d)/, "");
  const cells = width || text.length;
  if (flag === "-") return text[0] + digits;
  return flag === "_"
    ? (text[0] + digits).padStart(cells)
    : text[0] + digits.padStart(cells - 1, "0");
}
