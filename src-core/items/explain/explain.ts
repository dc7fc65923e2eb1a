import { range, sum } from '../../basics/numbers.ts';
import { expectAudience, sightOf, type Audience } from '../../common/audience.ts';
import { InputError } from '../../faults/input-error.ts';
import { amountFormatter, type Money } from '../../money/amount.ts';
import { fingerprintOf } from '../case/fingerprint.ts';
import type { Firm } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import type { Result } from '../case/result-schema.ts';
import { coverageOf } from '../construction/coverage.ts';
import { certifyResult, isBetterForAll } from '../result/check.ts';
import { divisionOf } from '../result/read.ts';
import { byHand, toResult, type Certified } from '../result/write.ts';
import { accountsOfLots } from './accounts.ts';
import { boundsOf, leftToGainOf, noneBetterOf, recommendationOf } from './advice.ts';
import { claimsOf } from './claims.ts';
import { compare } from './compare.ts';
import { constraintsInWords } from './constraints.ts';
import { creditorsOf, departuresOf } from './departures.ts';
import { disputesOf } from './disputes.ts';
import type { Advice, Alternative, Explanation } from './explanation.ts';
import type { Transfer } from './money-types.ts';
import { AGREED, sharedHoldings } from './lines.ts';
import { agreedLots, allSharesOf, estateOf, lotsSeenBy } from './lots.ts';
import { moneyVerdictOf } from './money-verdict.ts';
import { pairsOf } from './pairs.ts';
import { inputsOf, particularsOf } from './particulars.ts';
import { scheduleInWords } from './payments.ts';
import { remediesOf } from './remedies.ts';
import { verdictOf, withoutExactEquity } from './verdict.ts';

export interface ExplainOptions {
  /** For amounts, such as `de-CH`. Default: the system's. */
  readonly locale?: string;
}

/**
 * What only the solver can vouch for (proof, bounds, remedies) is kept only while the result's figures
 * still agree with the certificate. If they do not, it was made for other terms.
 */
export function recertify(firm: Firm, claimed: Result): Certified {
  const { certificate, result: checked } = byHand(firm, divisionOf(firm, claimed), claimed.goal);
  const figures = ({ parties, envy, equity }: Result): string =>
    JSON.stringify([parties.map((lot) => [lot.id, lot.value]).sort(), envy.largest, equity.largest]);
  const result = figures(claimed) === figures(checked) ? claimed : { ...checked, method: claimed.method };
  return { certificate, result };
}

type Settlement = Pick<
  Explanation,
  | 'estate'
  | 'lots'
  | 'shared'
  | 'sales'
  | 'paid'
  | 'creditors'
  | 'transfers'
  | 'schedule'
  | 'claims'
  | 'accounts'
  | 'disputes'
>;

/** All that is the same for every audience. No lot has its `ownTotal` yet. */
function settlementOf(
  firm: Firm,
  { certificate, result }: Certified,
  money: Money,
  locale: string | undefined,
): Settlement {
  const lots = agreedLots(firm, certificate, money, locale).map((lot) => ({ ...lot, ownTotal: null }));
  const placed = {
    estate: estateOf(firm),
    lots,
    shared: sharedHoldings(firm, AGREED),
    ...departuresOf(firm, certificate.division),
    claims: claimsOf(firm, result.goal, lots, money),
  };
  const accounts = accountsOfLots(placed);
  const transfers = scheduleInWords(firm, certificate.schedule, money);
  return {
    ...placed,
    creditors: creditorsOf(placed),
    transfers,
    schedule: transfers.filter((transfer): transfer is Transfer & { to: string } => transfer.to !== null),
    accounts,
    disputes: disputesOf(firm, certificate, { ...placed, accounts }, money),
  };
}

function alternativeTo(
  firm: Firm,
  proposal: Certified,
  shown: Explanation,
  money: Money,
): Alternative | null {
  const { goal, betterForAll } = proposal.result;
  if (!betterForAll) return null;
  const certificate = certifyResult(firm, betterForAll);
  if (certificate instanceof InputError || !isBetterForAll(proposal.certificate, certificate, goal))
    return null;
  const result = toResult(firm, certificate, { goal, method: betterForAll.method, proven: false });
  const explanation = explainCertified(firm, { certificate, result }, shown.audience, {
    locale: shown.locale,
  });
  const comparison = compare(shown, explanation);
  return {
    result,
    explanation,
    comparison,
    ...recommendationOf(proposal.certificate, certificate, goal, money),
  };
}

/** Explains a division to one audience. Of the parties' figures, it holds only what that audience may see. */
export function explainCertified(
  firm: Firm,
  { certificate, result }: Certified,
  audience: Audience,
  { locale }: ExplainOptions = {},
): Explanation {
  expectAudience(audience, firm.parties);
  const sight = sightOf(audience, firm.parties);
  const agreed = !firm.parties.some((party) => hasPrivateFigures(firm, party));
  const seesAll = agreed || sight.isWhole;
  const everyone = range(firm.parties.length);
  const confided = everyone.filter((party) => sight.confided.includes(firm.parties[party].id));
  const visible = seesAll ? everyone : confided;
  const reader = audience.kind === 'party' ? confided[0] : null;

  const { division, values } = certificate;
  const money = amountFormatter(firm.currency, locale);
  const telling = { firm, certificate, money, reader, agreed };
  const coverage = coverageOf(firm, result.goal);
  const settlement = settlementOf(firm, { certificate, result }, money, locale);
  const onMoney = moneyVerdictOf(firm, result, { ...settlement, hasPrivateFigures: !agreed, locale }, money);
  const shown: Explanation = {
    ...settlement,
    audience,
    title: firm.title,
    currency: firm.currency,
    dates: firm.file.dates ?? {},
    locale,
    hasPrivateFigures: !agreed,
    fingerprint: fingerprintOf(firm),
    verdict: verdictOf(firm, { certificate, result }, coverage, onMoney, !agreed),
    terms: constraintsInWords(firm, confided, money, locale),
    particulars: particularsOf(firm, money, locale),
    inputs: reader === null ? null : inputsOf(firm, reader, result.goal, settlement.lots, money),
    lots: settlement.lots.map((lot, party) => ({
      ...lot,
      ownTotal: visible.includes(party) ? values[party] : null,
    })),
    allShares: allSharesOf(firm),
    cashItems: firm.cashItems,
    pool: sum(division.cash),
    views: visible.map((party) => lotsSeenBy(firm, certificate, party, money, locale)),
    envy: pairsOf(telling, 'envy', visible),
    equity: seesAll ? pairsOf(telling, 'equity', visible) : [],
    advice: null,
  };
  if (!seesAll) return { ...shown, verdict: withoutExactEquity(firm, shown.verdict) };

  const advice: Advice = {
    largestEnvy: certificate.envy.largest,
    largestInequity: certificate.equity.largest,
    total: certificate.total,
    uncovered: coverage.theorem === null ? coverage.reason : null,
    bounds: boundsOf(firm, certificate, result, money, locale),
    leftToGain: result.endedEarly ? leftToGainOf(firm, certificate, result, money, locale) : null,
    remedies: remediesOf(firm, certificate, result, money, sight.isWhole),
    betterForAll: alternativeTo(firm, { certificate, result }, shown, money),
    // Where no division meets the requirement, it would be an empty truth.
    noneBetter: result.proven && shown.verdict.outcome === 'short' ? null : noneBetterOf(result),
  };
  return { ...shown, advice };
}

/**
 * Explains a result to one audience. It certifies the division afresh, and throws an `InputError` if the division
 * does not fit the case.
 */
export function explain(
  firm: Firm,
  claimed: Result,
  audience: Audience,
  options: ExplainOptions = {},
): Explanation {
  return explainCertified(firm, recertify(firm, claimed), audience, options);
}
