// What a party bears if the sales bring more or less than expected.

import { asPercent } from '../../text/number-format.ts';
import { debtorsIn, unableToPay } from '../explain/claims.ts';
import { isExactPercent } from '../explain/exact-part.ts';
import { shareOf, shareSum } from './shares.ts';
import { shortfallIn, type Shortfall } from './shortfall.ts';
import { namesOf, type PartySubject } from './subject.ts';

const IF_PRICES_DIFFER = 'If the sales bring more or less than expected';

const total = (parts: readonly number[]): bigint => parts.reduce((all, part) => all + BigInt(part), 0n);

/** The reader's own share, and their part of the debtors' shares, in the ratio in which a shortfall is borne. */
function partBorne({ reader, lots, locale }: PartySubject, { debtors, bearers }: Shortfall): string {
  const allWeights = total(bearers.map(({ weight }) => weight));
  const ownWeight = total(
    bearers.filter(({ lot }) => lot.party === reader.party).map(({ weight }) => weight),
  );
  const part = BigInt(shareOf(reader)) * allWeights + total(debtors.map(shareOf)) * ownWeight;
  const whole = total(lots.map(shareOf)) * allWeights;
  const percent = asPercent(Number(part) / Number(whole), locale);
  return isExactPercent(part, whole) ? percent : `about ${percent}`;
}

/** Null unless the reader bears a known part of a shortfall. */
function withShortfall(subject: PartySubject, share: string): string | null {
  const { reader, allShares } = subject;
  const shortfall = shortfallIn(subject);
  const bearers = shortfall?.followsRatio ? shortfall.bearers.filter(({ weight }) => weight > 0) : [];
  if (!shortfall || !bearers.some(({ lot }) => lot.party === reader.party)) return null;
  const { debtors, behind } = shortfall;
  const part = partBorne(subject, shortfall);
  const some = bearers.length > 1 ? 'part of the' : 'the';
  const yours = `${IF_PRICES_DIFFER}, ${part} of the difference is yours for as long as ${namesOf(debtors)} cannot pay: your own ${share}, and ${some} ${shareSum(debtors)}/${allShares} that would fall on them.`;
  if (behind.length === 0) return yours;
  if (behind.some(({ lot }) => lot.party === reader.party))
    return `${yours} That changes what you still owe.`;
  const payers = shortfall.bearers.length - behind.length;
  const extent = payers === 1 ? 'you must find all of any shortfall' : 'you must find more than that';
  return `${yours} As ${namesOf(behind.map(({ lot }) => lot))} can pay no more, ${extent} at closing, and claim their part from them.`;
}

function partOfDifference(subject: PartySubject): string {
  const { reader, allShares } = subject;
  const share = `${reader.share}/${allShares}`;
  const borne = withShortfall(subject, share);
  if (borne !== null) return borne;
  if (debtorsIn(subject).some(({ party }) => party === reader.party))
    return `${IF_PRICES_DIFFER}, what you owe falls or rises by ${share} of the difference.`;
  const unable = unableToPay(subject).filter(({ party }) => party !== reader.party);
  const more = unable.length > 0 ? ` You may also bear part of what ${namesOf(unable)} cannot pay.` : '';
  return `${IF_PRICES_DIFFER}, ${share} of the difference is yours.${more}`;
}

/** Whoever pays in instalments pays no more at closing, and the creditors do not wait. */
function advances({ lots, reader }: PartySubject): string[] {
  const payers = lots.filter(({ deferred }) => deferred < 0);
  if (payers.some(({ party }) => party === reader.party))
    return ['Your part of a shortfall is added to your instalments.'];
  if (reader.isInsolvent || payers.length === 0) return [];
  return [
    `As ${namesOf(payers)} can pay no more at closing, you may have to advance their part of a shortfall too.`,
  ];
}

export function salePrices(subject: PartySubject): string[] {
  if (subject.sales.every(({ type }) => type === 'cash')) return [];
  return [partOfDifference(subject), ...advances(subject)];
}
