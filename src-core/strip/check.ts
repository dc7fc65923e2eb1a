import { InputError } from '../faults/input-error.ts';
import { parseDecimal, toDecimal, type Amount } from '../money/amount.ts';
import { certifyStrip, piecesOf, shortfallOf } from './certificate.ts';
import type { Strip } from './model.ts';
import type { StripResult } from './schema.ts';

/** Recomputes what a result claims about a divisible case, and returns a sentence for each false claim. */
export function checkStripResult(strip: Strip, result: StripResult): string[] {
  let certificate;
  try {
    certificate = certifyStrip(strip, piecesOf(strip, result));
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
  const read = (text: string): Amount => {
    const parsed = parseDecimal(text, strip.digits);
    return 'amount' in parsed ? parsed.amount : NaN;
  };
  const faults = (what: string, said: string, actual: Amount): string[] =>
    read(said) === actual ? [] : [`${what} is given as ${said}, but is ${toDecimal(actual, strip.digits)}.`];

  const { pieces, views, envy, inequity } = certificate;
  const isWithin = shortfallOf(certificate, result.goal) <= read(result.epsilon);
  return [
    ...pieces.flatMap(({ party }, place) => {
      const { id, name } = strip.parties[party];
      const said = result.parties.find((piece) => piece.id === id)?.value ?? '';
      return faults(`The value of ${name}'s piece`, said, views[party][place]);
    }),
    ...faults('The largest envy', result.envy, envy),
    ...faults('The largest inequity', result.inequity, inequity),
    ...(isWithin ? [] : [`The division is not ${result.goal} within its epsilon of ${result.epsilon}.`]),
  ];
}
