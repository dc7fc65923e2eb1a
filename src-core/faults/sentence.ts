import { CATALOGUE } from './english/catalogue.ts';
import { nameOfPlace } from './english/places.ts';
import type { Fault } from './fault.ts';

function wordsOf({ code, values }: Fault): string {
  // `Fault` pairs each code with its values, but the compiler cannot follow the pair through a lookup.
  const word = CATALOGUE[code] as (values: Fault['values']) => string;
  return word(values);
}

/** The place and the cause: `Item "Van": it needs an id.` */
export function sentenceOf(fault: Fault): string {
  return fault.place ? `${nameOfPlace(fault.place)}: ${wordsOf(fault)}` : wordsOf(fault);
}

/** The cause alone, for showing beside the field that it is about: `It needs an id.` */
export function causeOf(fault: Fault): string {
  const words = wordsOf(fault);
  return fault.place ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}
