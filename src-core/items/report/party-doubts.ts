// What could still change a party's figures.

import { sum } from '../../basics/numbers.ts';
import { quoted } from '../../text/wording.ts';
import { someNames, type PartySubject } from './subject.ts';

function disputedValues({ disputes, reader, money }: PartySubject): string[] {
  if (disputes.length === 0) return [];
  const names = disputes.map(({ name }) => quoted(name));
  const doubt = `The figures rest on a working value for ${someNames(names, 'item')}, which is not settled`;
  const ends = disputes.flatMap(({ parties }) => parties.filter(({ party }) => party === reader.party));
  const worse = sum(ends.map(({ cash }) => cash.working - Math.min(cash.low, cash.high)));
  const better = sum(ends.map(({ cash }) => Math.max(cash.low, cash.high) - cash.working));
  if (worse === 0 && better === 0) return [`${doubt}.`];
  return [
    `${doubt}: once it is, you may have to pay up to ${money(worse)}, or receive up to ${money(better)}.`,
  ];
}

function salePrices({ sales, reader, allShares }: PartySubject): string[] {
  if (sales.every(({ type }) => type === 'cash')) return [];
  return [
    `If the sales bring more or less than expected, ${reader.share}/${allShares} of the difference is yours.`,
  ];
}

export function doubtsOf(subject: PartySubject): string[] {
  return [...disputedValues(subject), ...salePrices(subject)];
}
