// `\date`, as C's `strftime` gives it in the C locale.
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MS_PER_DAY = 86_400_000;

/** An instant, and the zone to show it in. */
export interface Moment {
  readonly date: Date;
  readonly zone: 'local' | 'utc';
}

const padded = (value: number, width = 2, filler = '0'): string => String(value).padStart(width, filler);
const hour12 = (date: Date): number => date.getUTCHours() % 12 || 12;
const daysSinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;

/** Counts from 0. */
function dayOfYear(date: Date): number {
  const year = date.getUTCFullYear();
  return (Date.UTC(year, date.getUTCMonth(), date.getUTCDate()) - Date.UTC(year, 0, 1)) / MS_PER_DAY;
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(date: Date): Date {
  return new Date(date.getTime() + (3 - daysSinceMonday(date)) * MS_PER_DAY);
}

function zoneOffset(date: Date): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  return (date.getTimezoneOffset() > 0 ? '-' : '+') + padded(Math.floor(minutes / 60)) + padded(minutes % 60);
}

/** Asking takes far longer than any other conversion. */
const zoneNames = new WeakMap<Date, string>();

/** Each locale knows the abbreviations of its own part of the world. */
function zoneName(date: Date): string {
  for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-IN', 'ja-JP']) {
    const parts = new Intl.DateTimeFormat(locale, { timeZoneName: 'short' }).formatToParts(date);
    const name = parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return zoneOffset(date).replace(/00$/, '');
}

/** A date whose fields in UTC are what clocks and calendars show in the moment's zone. */
function wallClock({ date, zone }: Moment): Date {
  if (zone === 'utc') return date;
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return wall;
}

/** A string stands for another format. */
const CONVERSIONS: Readonly<Partial<Record<string, string | ((wall: Date, moment: Moment) => string | number)>>> = {
  a: (date) => DAYS[date.getUTCDay()].slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  c: '%a %b %e %T %Y',
  C: (date) => padded(Math.floor(date.getUTCFullYear() / 100)),
  d: (date) => padded(date.getUTCDate()),
  D: '%m/%d/%y',
  e: (date) => padded(date.getUTCDate(), 2, ' '),
  F: '%Y-%m-%d',
  g: (date) => padded(thursdayOf(date).getUTCFullYear() % 100),
  G: (date) => thursdayOf(date).getUTCFullYear(),
  h: '%b',
  H: (date) => padded(date.getUTCHours()),
  I: (date) => padded(hour12(date)),
  j: (date) => padded(dayOfYear(date) + 1, 3),
  k: (date) => padded(date.getUTCHours(), 2, ' '),
  l: (date) => padded(hour12(date), 2, ' '),
  m: (date) => padded(date.getUTCMonth() + 1),
  M: (date) => padded(date.getUTCMinutes()),
  n: '\n',
  p: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
  r: '%I:%M:%S %p',
  R: '%H:%M',
  s: (_, { date }) => Math.floor(date.getTime() / 1000),
  S: (date) => padded(date.getUTCSeconds()),
  t: '\t',
  T: '%H:%M:%S',
  u: (date) => daysSinceMonday(date) + 1,
  U: (date) => padded(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
  V: (date) => padded(Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1),
  w: (date) => date.getUTCDay(),
  W: (date) => padded(Math.floor((dayOfYear(date) + 7 - daysSinceMonday(date)) / 7)),
  x: '%D',
  X: '%T',
  y: (date) => padded(date.getUTCFullYear() % 100),
  Y: (date) => date.getUTCFullYear(),
  z: (_, { date, zone }) => (zone === 'utc' ? '+0000' : zoneOffset(date)),
  Z: (_, { date, zone }) =>
    zone === 'utc' ? 'UTC' : (zoneNames.get(date) ?? zoneNames.set(date, zoneName(date)).get(date) ?? ''),
  '%': () => '%',
};

/** Halibut takes one character after each `%`, so flags and widths do not work: a digit only pads itself. */
export function formatDate(format: string, moment: Moment): string {
  const wall = wallClock(moment);
  return format.replace(/%(.)/g, (written, letter: string) => {
    const conversion = CONVERSIONS[letter];
    if (conversion === undefined) return written.padStart(Number(letter) || 0);
    return typeof conversion === 'string' ? formatDate(conversion, moment) : String(conversion(wall, moment));
  });
}
