// `\date`, as C's `strftime` gives it in the C locale and in local time.
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MS_PER_DAY = 86_400_000;

const padded = (value: number, width = 2, filler = '0'): string => String(value).padStart(width, filler);
const hour12 = (date: Date): number => date.getHours() % 12 || 12;
const daysSinceMonday = (date: Date): number => (date.getDay() + 6) % 7;

/** Counts from 0. */
function dayOfYear(date: Date): number {
  const year = date.getFullYear();
  return (Date.UTC(year, date.getMonth(), date.getDate()) - Date.UTC(year, 0, 1)) / MS_PER_DAY;
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(date: Date): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + 3 - daysSinceMonday(date), 12);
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

/** A string stands for another format. */
const CONVERSIONS: Readonly<Partial<Record<string, string | ((date: Date) => string | number)>>> = {
  a: (date) => DAYS[date.getDay()].slice(0, 3),
  A: (date) => DAYS[date.getDay()],
  b: (date) => MONTHS[date.getMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getMonth()],
  c: '%a %b %e %T %Y',
  C: (date) => padded(Math.floor(date.getFullYear() / 100)),
  d: (date) => padded(date.getDate()),
  D: '%m/%d/%y',
  e: (date) => padded(date.getDate(), 2, ' '),
  F: '%Y-%m-%d',
  g: (date) => padded(thursdayOf(date).getFullYear() % 100),
  G: (date) => thursdayOf(date).getFullYear(),
  h: '%b',
  H: (date) => padded(date.getHours()),
  I: (date) => padded(hour12(date)),
  j: (date) => padded(dayOfYear(date) + 1, 3),
  k: (date) => padded(date.getHours(), 2, ' '),
  l: (date) => padded(hour12(date), 2, ' '),
  m: (date) => padded(date.getMonth() + 1),
  M: (date) => padded(date.getMinutes()),
  n: '\n',
  p: (date) => (date.getHours() < 12 ? 'AM' : 'PM'),
  P: (date) => (date.getHours() < 12 ? 'am' : 'pm'),
  r: '%I:%M:%S %p',
  R: '%H:%M',
  s: (date) => Math.floor(date.getTime() / 1000),
  S: (date) => padded(date.getSeconds()),
  t: '\t',
  T: '%H:%M:%S',
  u: (date) => daysSinceMonday(date) + 1,
  U: (date) => padded(Math.floor((dayOfYear(date) + 7 - date.getDay()) / 7)),
  V: (date) => padded(Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1),
  w: (date) => date.getDay(),
  W: (date) => padded(Math.floor((dayOfYear(date) + 7 - daysSinceMonday(date)) / 7)),
  x: '%D',
  X: '%T',
  y: (date) => padded(date.getFullYear() % 100),
  Y: (date) => date.getFullYear(),
  z: zoneOffset,
  Z: (date) => zoneNames.get(date) ?? zoneNames.set(date, zoneName(date)).get(date) ?? '',
  '%': () => '%',
};

/** Halibut takes one character after each `%`, so flags and widths do not work: a digit only pads itself. */
export function formatDate(format: string, date: Date): string {
  return format.replace(/%(.)/g, (written, letter: string) => {
    const conversion = CONVERSIONS[letter];
    if (conversion === undefined) return written.padStart(Number(letter) || 0);
    return typeof conversion === 'string' ? formatDate(conversion, date) : String(conversion(date));
  });
}
