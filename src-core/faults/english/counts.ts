/** With commas between the thousands: `20,000`. */
export const grouped = (count: number): string => count.toLocaleString('en');
