import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { listOf, quoted } from '../../text/wording.ts';
import { bear } from '../accounts/bear.ts';
import { deficiencyRatio } from '../accounts/dues.ts';
import { SOLD } from '../case/division.ts';
import type { Article, Firm, SharedItem } from '../case/model.ts';
import { articlesOf, groupEffect, stakesIn } from '../case/worth.ts';
import type { Certificate } from '../fairness/certificate.ts';
import { claimedBy, unableToPay } from './claims.ts';
import type { Explanation } from './explanation.ts';
import type { AcrossRange, Dispute, Swing } from './money-types.ts';
import { agreedRules } from './lots.ts';

type Settled = Pick<Explanation, 'lots' | 'shared' | 'claims' | 'accounts'>;
type Placement = Pick<Certificate, 'bundles' | 'division'>;

/** What a change in one value adds to the firm's cash, and by party to what they hold. */
interface Effect {
  readonly pool: Amount;
  readonly held: readonly Amount[];
  /** By party, afterwards. Null unless the item is kept together, at an agreed value. */
  readonly stakes: readonly Amount[] | null;
}

/** Where an article is: with the item of this index among the firm's placed or shared ones. */
interface Site {
  readonly article: Article;
  readonly list: 'items' | 'sharedItems';
  readonly index: number;
}

const MOST_PARTIES_TOLD = 4;

/** By id. Free cash has none. */
function sitesOf(firm: Firm): Map<string, Site> {
  const sites = new Map<string, Site>();
  for (const list of ['items', 'sharedItems'] as const) {
    firm[list].forEach((item, index) => {
      for (const article of articlesOf(item)) sites.set(article.id, { article, list, index });
    });
  }
  return sites;
}

function onSharedItem(firm: Firm, item: SharedItem, net: Amount | null, gain: Amount): Effect {
  const [before, after] = [0, gain].map((change) => stakesIn(firm.parties, item, (net ?? 0) + change));
  const held = firm.parties.map((_, party) => after[party] - before[party]);
  return { pool: 0, held, stakes: net === null ? null : after };
}

/** A cap on a group can swallow part of what an item gains. */
function onRules(firm: Firm, bundle: ReadonlySet<number>, item: number, gain: Amount): Amount {
  if (firm.groups.length === 0) return 0;
  const { groups, rewards } = agreedRules(firm);
  const changed = rewards.with(item, rewards[item] + gain);
  return sum(
    groups.map((group) => groupEffect(group, changed, bundle) - groupEffect(group, rewards, bundle)),
  );
}

function effectOf(
  firm: Firm,
  placement: Placement,
  { shared }: Settled,
  site: Site | undefined,
  rise: Amount,
): Effect {
  const nothing = firm.parties.map(() => 0);
  if (!site) return { pool: rise, held: nothing, stakes: null };
  const { article, list, index } = site;
  const gain = article.type === 'liability' ? 0 - rise : rise;
  if (list === 'sharedItems') return onSharedItem(firm, firm.sharedItems[index], shared[index].net, gain);

  const holder = placement.division.holders[index];
  // An asset that is sold fetches its price, whatever its value.
  if (holder === SOLD) return { pool: article.type === 'asset' ? 0 : gain, held: nothing, stakes: null };
  const isLeader = firm.items[index].id === article.id;
  const rules = isLeader ? onRules(firm, placement.bundles[holder], index, gain) : 0;
  return { pool: 0, held: nothing.with(holder, gain + rules), stakes: null };
}

/** The change falls on all by shares, and cash makes up whatever a party's items do not. No limit is read. */
function cashAfter(firm: Firm, { lots, claims, accounts }: Settled, { pool, held }: Effect): Amount[] {
  const shares = firm.parties.map(({ share }) => share);
  const rest = accounts?.gain ?? 0;
  const [before, after] = [rest, rest + pool + sum(held)].map((amount) => splitAmount(amount, shares));
  return lots.map(
    ({ party, cash }, at) => cash + claimedBy(party, claims) + after[at] - before[at] - held[at],
  );
}

/** The part of the cash `owed` that changes hands. It goes by who is known to be unable to pay, and reads no limit. */
function cashPaid(firm: Firm, settled: Settled, owed: readonly Amount[]): Amount[] {
  const unable = unableToPay(settled);
  const least = settled.lots.map((lot) => (unable.includes(lot) ? Math.min(0, lot.cash) : -Infinity));
  const payable = owed.map((amount, party) => Math.max(amount, least[party]));
  const room = payable.map((amount, party) => amount - least[party]);
  const borne = bear(sum(payable) - sum(owed), room, (bearers) => deficiencyRatio(firm, bearers));
  return payable.map((amount, party) => amount - borne[party]);
}

/** By party. `before` and `after` are the cash that is owed without the effect, and with it. */
function swingsOf(
  firm: Firm,
  settled: Settled,
  { held }: Effect,
  before: readonly Amount[],
  after: readonly Amount[],
): Swing[] {
  const [paidBefore, paidAfter] = [before, after].map((owed) => cashPaid(firm, settled, owed));
  return held.map((change, party) => {
    const payment = paidAfter[party] - paidBefore[party];
    return { due: change + after[party] - before[party], held: change, payment, lot: change + payment };
  });
}

/** As the agreement has it: only an asset that passes to some of the partners needs a final value. */
function settlerOf(firm: Firm, { division }: Placement, site: Site | undefined): Dispute['settledBy'] {
  if (!site || site.article.type === 'liability') return 'outcome';
  if (site.list === 'items') return division.holders[site.index] === SOLD ? 'outcome' : 'valuer';
  const keepers = firm.sharedItems[site.index].holders.length;
  return keepers === 1 || keepers < firm.parties.length ? 'valuer' : 'outcome';
}

function sentenceOf({ name, value, parties }: Omit<Dispute, 'sentence'>, money: Money): string {
  const moves = ({ low, high }: AcrossRange): boolean => low !== high;
  const paying = parties.filter(({ cash }) => moves(cash));
  const holding = parties.filter(({ stake }) => stake && moves(stake));
  const opening = `${quoted(name)} is taken at ${money(value.working)}, within ${money(value.low)} to ${money(value.high)}.`;
  if (paying.length + holding.length === 0) return `${opening} Nobody’s cash depends on it.`;
  if (paying.length > MOST_PARTIES_TOLD || holding.length > MOST_PARTIES_TOLD)
    return `${opening} It moves the ${paying.length > 0 ? 'cash' : 'stakes'} of ${paying.length || holding.length} partners.`;
  const at = (end: 'low' | 'high'): string => {
    const payments = paying.map(({ name, cash }) =>
      cash[end] < 0 ? `${name} pays ${money(-cash[end])}` : `${name} receives ${money(cash[end])}`,
    );
    const stakes = holding.map(({ name, stake }) => {
      const worth = stake?.[end] ?? 0;
      return worth < 0 ? `${name} bears ${money(-worth)}` : `${name} holds ${money(worth)}`;
    });
    const isNil = holding.every(({ stake }) => stake?.[end] === 0);
    const effects = paying.length > 0 ? listOf(payments) : isNil ? 'it comes to nothing' : listOf(stakes);
    return `At ${money(value[end])}, ${effects}.`;
  };
  const unmoved = paying.length === 0 ? ' No payment changes.' : '';
  return `${opening} ${at('low')} ${at('high')}${unmoved}`;
}

/** Each disputed value at both ends of its range, with the other values at their working figures. */
export function disputesOf(firm: Firm, placement: Placement, settled: Settled, money: Money): Dispute[] {
  const sites = sitesOf(firm);
  return firm.disputes.map(({ id, name, value, low, high }) => {
    const site = sites.get(id);
    const effects = [low, value, high].map((end) => effectOf(firm, placement, settled, site, end - value));
    const cash = effects.map((effect) => cashAfter(firm, settled, effect));
    const [atLow, atHigh] = [0, 2].map((end) => swingsOf(firm, settled, effects[end], cash[1], cash[end]));
    const stakes = effects.flatMap((effect) => (effect.stakes ? [effect.stakes] : []));
    const holders = site?.list === 'sharedItems' ? firm.sharedItems[site.index].holders : [];
    const across = (byEnd: readonly (readonly Amount[])[], party: number): AcrossRange => ({
      low: byEnd[0][party],
      working: byEnd[1][party],
      high: byEnd[2][party],
    });
    const parties = settled.lots.map((lot, at) => ({
      party: lot.party,
      name: lot.name,
      cash: across(cash, at),
      stake: stakes.length > 0 && holders.includes(at) ? across(stakes, at) : null,
      swing: { low: atLow[at], high: atHigh[at] },
    }));
    const dispute = {
      id,
      name,
      isDebt: site?.article.type === 'liability',
      settledBy: settlerOf(firm, placement, site),
      value: { low, working: value, high },
      parties,
    };
    const basis = settled.claims.length > 0 ? ' The claims that stand are counted as paid.' : '';
    return { ...dispute, sentence: sentenceOf(dispute, money) + basis };
  });
}
