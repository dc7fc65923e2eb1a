// What a new proposal changes, against an earlier one that may have been made for other figures.

import { expectAudience, sightOf, type Audience } from '../../common/audience.ts';
import { amountFormatter, type Amount, type Money } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { countOf, listOf, quoted } from '../../text/wording.ts';
import { shortBy } from '../accounts/dues.ts';
import { bundlesOf, SOLD, type Division } from '../case/division.ts';
import type { Firm, Valuation } from '../case/model.ts';
import { worthOf } from '../case/worth.ts';
import { divisionOf, type Allotment } from '../result/read.ts';
import { placesIn, remainsOf } from '../result/remains.ts';
import type { ExplainOptions } from './explain.ts';
import type { Comparison, Move, PartyChange } from './explanation.ts';
import { fateInWords, moveOf, type Taker } from './moves.ts';

/** `parties` has those who had a lot before. */
export interface Changes extends Comparison {
  /** How many items moved, or that none did. */
  readonly summary: string;
  /** The items that the earlier division did not place. */
  readonly added: readonly Omit<Move, 'from'>[];
  /** Who gains or loses: at agreed values, by those own figures that the audience may see, and in cash. */
  readonly gains: readonly string[];
}

function placingChanges(firm: Firm, earlier: Allotment, now: Division): Pick<Changes, 'moves' | 'added'> {
  const places = placesIn(earlier);
  const names = new Map(firm.parties.map(({ id, name }) => [id, name]));
  const takerOf = (party: string | null): Taker =>
    party === null ? null : { party, name: names.get(party) ?? 'a former party' };
  const moves: Move[] = [];
  const added: Omit<Move, 'from'>[] = [];
  firm.items.forEach(({ id, name, type }, index) => {
    const item = { id, name, isDebt: type === 'liability' };
    const holder = now.holders[index];
    const from = places.get(id);
    const to = holder === SOLD ? null : firm.parties[holder].id;
    if (from === undefined) {
      const sentence = `${quoted(name)} was not placed before, and ${fateInWords(item, takerOf(to))}.`;
      added.push({ id, name, to, sentence });
    } else if (from !== to) {
      moves.push(moveOf(item, takerOf(from), takerOf(to)));
    }
  });
  return { moves, added };
}

/** Undefined unless both state the party's total, as a result does and an offer written by hand does not. */
function statedGain(
  { currency }: Firm,
  allotments: readonly [Allotment, Allotment],
  party: string,
  key: 'agreed' | 'value',
): Amount | undefined {
  const [before, after] = allotments.map(({ parties }) =>
    amountIn(parties.find(({ id }) => id === party)?.[key], currency),
  );
  return before === undefined || after === undefined ? undefined : after - before;
}

/** A gain is between the totals that a party was shown. Where none is stated, both lots are valued by today's figures. */
function partyChanges(
  firm: Firm,
  [earlier, later]: readonly [Allotment, Allotment],
  now: Division,
  confided: readonly string[],
): PartyChange[] {
  const remains = remainsOf(firm, earlier);
  // An item that was with none of today's parties counts in no lot, just as a sold one does.
  const earlierHolders = remains.holders.map((holder) => holder ?? SOLD);
  const [before, after] = [bundlesOf(firm, earlierHolders), bundlesOf(firm, now.holders)];
  return firm.parties.flatMap((party, index) => {
    const earlierCash = remains.cash[index];
    if (earlierCash === undefined) return [];
    const cash = now.cash[index] - earlierCash;
    const gainBy = (valuation: Valuation, key: 'agreed' | 'value'): Amount =>
      statedGain(firm, [earlier, later], party.id, key) ??
      worthOf(valuation, after[index]) - worthOf(valuation, before[index]) + cash;
    return {
      party: party.id,
      name: party.name,
      cash,
      agreedGain: firm.agreed && gainBy(firm.agreed, 'agreed'),
      ownGain: confided.includes(party.id) ? gainBy(party, 'value') : null,
    };
  });
}

/** Undefined where the audience sees no such gain. */
function whoGains(
  parties: readonly PartyChange[],
  key: 'agreedGain' | 'ownGain',
  money: Money,
): string | undefined {
  const seen = parties.filter((party) => party[key] !== null);
  const phrases = seen.flatMap(({ name, [key]: gain }) =>
    gain ? `${name} ${gain > 0 ? 'gains' : 'loses'} ${money(Math.abs(gain))}` : [],
  );
  if (phrases.length > 0) return listOf(phrases);
  if (seen.length === 0) return undefined;
  return seen.length === parties.length ? 'nobody gains or loses' : `${seen[0].name} neither gains nor loses`;
}

/** Under `entitled` a move leaves every lot at its due, and shows only in who pays whom. */
function whoseCashChanges(parties: readonly PartyChange[], money: Money): string | undefined {
  const phrases = parties.flatMap(({ name, cash }) =>
    cash === 0 ? [] : `${name} has ${money(Math.abs(cash))} ${cash > 0 ? 'more' : 'less'}`,
  );
  return phrases.length > 0 ? listOf(phrases) : undefined;
}

/** It leaves out what would only repeat the gains at agreed values. */
function gainsInWords(parties: readonly PartyChange[], money: Money): string[] {
  const differs = (key: 'ownGain' | 'cash'): boolean =>
    parties.some((party) => party[key] !== null && party[key] !== party.agreedGain);
  const agreed = whoGains(parties, 'agreedGain', money);
  const own = differs('ownGain') && whoGains(parties, 'ownGain', money);
  const cash = differs('cash') && whoseCashChanges(parties, money);
  const sentences: string[] = [];
  if (agreed) sentences.push(`At agreed values, ${agreed}.`);
  if (own) sentences.push(`By their own figures, ${own}.`);
  if (cash) sentences.push(`In cash, ${cash}.`);
  return sentences;
}

const WITHOUT_CLAIMS = 'These sums leave out any claim between the parties.';

function leavesSomeoneShort({ currency }: Firm, { parties }: Allotment): boolean {
  return parties.some(
    ({ agreed, due }) => shortBy((amountIn(agreed, currency) ?? 0) - (amountIn(due, currency) ?? 0)) > 0,
  );
}

/**
 * What has moved since an earlier division, and who gains or loses, for one audience. Since then the case may have
 * changed in any way. Throws an `InputError` if `result` does not fit the case.
 */
export function changesSince(
  firm: Firm,
  earlier: Allotment,
  result: Allotment,
  audience: Audience,
  { locale }: ExplainOptions = {},
): Changes {
  expectAudience(audience, firm.parties);
  const now = divisionOf(firm, result);
  const { moves, added } = placingChanges(firm, earlier, now);
  const parties = partyChanges(firm, [earlier, result], now, sightOf(audience, firm.parties).confided);
  const moved = moves.length === 0 ? 'No item' : countOf(moves.length, 'item');
  const andNew =
    added.length === 0 ? '' : `, and ${countOf(added.length, 'item is', 'items are')} newly placed`;
  return {
    summary: `${moved} moved since the last proposal${andNew}.`,
    moves,
    added,
    parties,
    gains: [
      ...gainsInWords(parties, amountFormatter(firm.currency, locale)),
      ...([earlier, result].some((each) => leavesSomeoneShort(firm, each)) ? [WITHOUT_CLAIMS] : []),
    ],
  };
}
