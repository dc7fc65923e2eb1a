// Days of the calendar, written as `2027-03-31`. They are worked out in UTC, so that no time zone moves one.

const DAY = /^[1-9]\d{3}-\d\d-\d\d$/;

export const dateOfDay = (day: string): Date => new Date(`${day}T00:00Z`);

export function isDay(text: string): boolean {
  if (!DAY.test(text)) return false;
  const date = dateOfDay(text);
  // `Date` takes 30 February for a day in March.
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

/** The same day of a later month, or that month's last if it is too short. */
export function monthsAfter(day: string, months: number): Date {
  const start = dateOfDay(day);
  const [year, month] = [start.getUTCFullYear(), start.getUTCMonth() + months];
  const lastOfMonth = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return new Date(Date.UTC(year, month, Math.min(start.getUTCDate(), lastOfMonth)));
}

/** Writes a day with the name of its month. The papers are in English, so another language gets the British form. */
export function dayFormatter(locale: string | undefined): (date: Date) => string {
  const wanted = new Intl.DateTimeFormat(locale).resolvedOptions().locale;
  const english = new Intl.Locale(wanted).language === 'en' ? wanted : 'en-GB';
  const format = new Intl.DateTimeFormat(english, {
    dateStyle: 'long',
    timeZone: 'UTC',
    calendar: 'gregory',
  });
  return (date) => format.format(date);
}
