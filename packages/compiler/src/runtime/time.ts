/** `time2str` and `str2time`. A time is seconds since 1970, in UTC. */
import { fault, type Site } from "./fault.js";

const DAY = 86_400;
const EARLIEST = -62_135_596_800;
const LATEST = 64_092_211_199;
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const COMPOSITES = new Map([
  ["D", "%m/%d/%y"],
  ["F", "%Y-%m-%d"],
  ["R", "%H:%M"],
  ["T", "%H:%M:%S"],
]);

function midnight(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
}

/** Counted from 0. */
function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() / 1000 - midnight(date.getUTCFullYear(), 1, 1)) / DAY);
}

function padded(value: number, width: number = 2, fill: string = "0"): string {
  return String(value).padStart(width, fill);
}

function timeFields(date: Date): Record<string, string | number> {
  const year = date.getUTCFullYear();
  const month = MONTHS[date.getUTCMonth()];
  const weekday = date.getUTCDay();
  const sinceMonday = (weekday + 6) % 7;
  const hour = date.getUTCHours();
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY * 1000);
  return {
    a: WEEKDAYS[weekday].slice(0, 3),
    A: WEEKDAYS[weekday],
    b: month.slice(0, 3),
    B: month,
    C: padded(Math.floor(year / 100)),
    d: padded(date.getUTCDate()),
    e: padded(date.getUTCDate(), 2, " "),
    g: padded(thursday.getUTCFullYear() % 100),
    G: padded(thursday.getUTCFullYear(), 4),
    h: month.slice(0, 3),
    H: padded(hour),
    I: padded(hour % 12 || 12),
    j: padded(dayOfYear(date) + 1, 3),
    k: padded(hour, 2, " "),
    l: padded(hour % 12 || 12, 2, " "),
    m: padded(date.getUTCMonth() + 1),
    M: padded(date.getUTCMinutes()),
    p: hour < 12 ? "AM" : "PM",
    P: hour < 12 ? "am" : "pm",
    S: padded(date.getUTCSeconds()),
    u: sinceMonday + 1,
    U: padded(Math.floor((dayOfYear(date) + 7 - weekday) / 7)),
    V: padded(Math.floor(dayOfYear(thursday) / 7) + 1),
    w: weekday,
    W: padded(Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7)),
    y: padded(year % 100),
    Y: padded(year, 4),
    "%": "%",
  };
}

export function timeToString(time: number, format: string, site: Site): string {
  if (!(time >= EARLIEST && time <= LATEST)) {
    fault(site, "time", `the time ${time} is outside the years 1 to 4000`);
  }
  const fields = timeFields(new Date(Math.floor(time + 0.5) * 1000));
  return format.replace(/%(.?)/gs, (whole, letter: string) => {
    const composite = COMPOSITES.get(letter);
    if (composite) return timeToString(time, composite, site);
    return String(fields[letter] ?? fault(site, "time", `time2str has no conversion ${whole}`));
  });
}

/** For each numeric conversion of `str2time`: its field, most digits, least and greatest value. */
const NUMERIC_CONVERSIONS = new Map<string, [string, number, number, number]>([
  ["%d", ["day", 2, 1, 31]],
  ["%H", ["hour", 2, 0, 23]],
  ["%m", ["month", 2, 1, 12]],
  ["%M", ["minute", 2, 0, 59]],
  ["%S", ["second", 2, 0, 60]],
  ["%y", ["year", 2, 0, 99]],
  ["%Y", ["year", 4, 1, 4000]],
]);

export function stringToTime(text: string, format: string, site: Site): number {
  const read = new Map<string, number>();
  let rest = text;
  const refuse = (cause: string): never =>
    fault(site, "time", `cannot read '${text}' as '${format}': ${cause}`);
  const take = (pattern: RegExp, what: string): RegExpExecArray => {
    const match = pattern.exec(rest) ?? refuse(`expected ${what} at '${rest}'`);
    rest = rest.slice(match[0].length);
    return match;
  };

  for (const [item] of format.matchAll(/%.?|[^ ]/gsu)) {
    rest = rest.replace(/^ +/, "");
    const numeric = NUMERIC_CONVERSIONS.get(item);
    if (numeric) {
      const [field, digits, least, greatest] = numeric;
      const value = Number(take(new RegExp(`^\\d{1,${digits}}`), `the ${field}`)[0]);
      if (value < least || value > greatest) refuse(`the ${field} ${value} is out of range`);
      read.set(field, item === "%y" ? value + (value >= 69 ? 1900 : 2000) : value);
    } else if (item === "%b" || item === "%h") {
      const lowered = rest.toLowerCase();
      const month = MONTHS.findIndex((name) => lowered.startsWith(name.slice(0, 3).toLowerCase()));
      if (month < 0) refuse(`expected a month's name at '${rest}'`);
      let length = 3;
      while (length < MONTHS[month].length && lowered[length] === MONTHS[month][length]) length++;
      rest = rest.slice(length);
      read.set("month", month + 1);
    } else if (item === "%z") {
      const [, sign, hours = "0", minutes = "0"] = take(/^(?:Z|([+-])(\d\d):?(\d\d)?)/, "a zone");
      read.set("zone", (sign === "-" ? -60 : 60) * (60 * Number(hours) + Number(minutes)));
    } else if (item.startsWith("%") && item !== "%%") {
      refuse(`there is no conversion ${item}`);
    } else {
      const literal = item === "%%" ? "%" : item;
      if (!rest.startsWith(literal)) refuse(`expected '${literal}' at '${rest}'`);
      rest = rest.slice(literal.length);
    }
  }

  const day = read.get("day") ?? 1;
  const date = midnight(read.get("year") ?? 1970, read.get("month") ?? 1, day);
  if (new Date(date * 1000).getUTCDate() !== day) refuse(`that month has no day ${day}`);
  const [hour, minute, second, zone] = ["hour", "minute", "second", "zone"].map(
    (field) => read.get(field) ?? 0,
  );
  return date + 3600 * hour + 60 * minute + second - zone;
}
