import { expectAudience, sightOf, type Audience, type Sight } from '../common/audience.ts';
import { amountFormatter, type Amount } from '../money/amount.ts';
import type { Piece } from '../paper/oracle.ts';
import { listOf } from '../text/wording.ts';
import { certifyStrip, piecesOf, shortfallOf } from './certificate.ts';
import { stripCoverageOf } from './coverage.ts';
import { epsilonOf } from './divide.ts';
import type { Strip, StripParty } from './model.ts';
import type { StripResult } from './schema.ts';

/** One party's own figures, with the party's place in the case. */
export interface Figures extends StripParty {
  readonly party: number;
}

export interface NamedPiece extends Piece {
  readonly name: string;
}

/** A division of a strip, holding only what one audience may see. */
export interface StripExplanation extends Pick<Strip, 'title' | 'currency' | 'length' | 'unit'> {
  readonly audience: Audience;
  readonly goal: StripResult['goal'];
  /** From left to right. */
  readonly pieces: readonly NamedPiece[];
  /** Whether the goal is met within the tolerance. */
  readonly isMet: boolean;
  readonly headline: string;
  readonly details: readonly string[];
  readonly guarantee: string;
  /** `values` has what each piece is worth to the party. */
  readonly views: readonly (Figures & { readonly values: readonly Amount[] })[];
  /** What handing it over could betray. */
  readonly warnings: readonly string[];
}

const WORDS = {
  'envy-free': {
    met: 'Nobody would rather have another party’s piece.',
    nearly: (most: string) => `Nobody values another party’s piece more than ${most} above their own.`,
    missed: 'Somebody would still rather have another party’s piece.',
    term: 'Envy-free',
  },
  equitable: {
    met: 'Everyone ends equally well off by their own figures.',
    nearly: (most: string) => `By their own figures, no two parties end more than ${most} apart.`,
    missed: 'The parties do not yet end equally well off.',
    term: 'Equitable',
  },
};

function figuresFor({ parties }: Strip, { confided }: Sight): Figures[] {
  return parties.map((each, party) => ({ ...each, party })).filter(({ id }) => confided.includes(id));
}

/** Certifies the result's pieces afresh. Throws an `InputError` when they do not fit the case. */
export function explainStrip(
  strip: Strip,
  result: StripResult,
  audience: Audience,
  locale?: string,
): StripExplanation {
  const { title, currency, length, unit, parties } = strip;
  const { goal } = result;
  const certificate = certifyStrip(strip, piecesOf(strip, result));
  const epsilon = epsilonOf(strip, result.epsilon);
  const shortfall = shortfallOf(certificate, goal);
  const isMet = shortfall <= epsilon;
  const coverage = stripCoverageOf(strip, goal);
  const money = amountFormatter(currency, locale);
  const { met, nearly, missed, term } = WORDS[goal];
  expectAudience(audience, parties);
  const sight = sightOf(audience, parties);
  const largest =
    `The largest envy is ${money(certificate.envy)}, ` +
    `and the parties’ own values differ by at most ${money(certificate.inequity)}.`;
  const betrays = goal === 'equitable' && !sight.isWhole && parties.length > 1;
  const explanation: StripExplanation = {
    title,
    currency,
    length,
    unit,
    audience,
    goal,
    pieces: certificate.pieces.map((piece) => ({ ...piece, name: parties[piece.party].name })),
    isMet,
    // Only a difference of one minor unit may pass for none.
    headline: !isMet ? missed : shortfall <= 1 ? met : nearly(money(epsilon)),
    details: [
      isMet
        ? `${term} to within ${money(epsilon)}.`
        : `Not ${goal} to within ${money(epsilon)}. A run that is left to finish comes closer.`,
      ...(sight.isWhole ? [largest] : []),
    ],
    guarantee:
      coverage.theorem === null
        ? coverage.sentence + (sight.isWhole ? ` ${coverage.reason}` : '')
        : `${coverage.sentence} (${coverage.theorem} of Barman and Verma)`,
    views: figuresFor(strip, sight).map((figures) => ({
      ...figures,
      values: certificate.views[figures.party],
    })),
    warnings: betrays
      ? ['An equitable verdict tells each party what the others’ pieces are worth to them.']
      : [],
  };
  const silent = parties.filter(({ segments }) => segments.length === 0).map(({ name }) => name);
  if (silent.length === 0) return explanation;
  return {
    ...explanation,
    isMet: false,
    headline: `There is no verdict, because ${sight.isWhole ? listOf(silent) : 'somebody'} gave no figures.`,
    details: ['No piece can be called fair to a party who has not said what the strip is worth to them.'],
    guarantee: 'None is given until every party has figures.',
  };
}

/** Writes a point or a length to about a millionth of the strip, or to as many figures as it needs if fewer. */
export function lengthFormatter(length: number, locale?: string): (point: number) => string {
  const maximumFractionDigits = Math.max(0, 6 - Math.floor(Math.log10(length)));
  const format = new Intl.NumberFormat(locale, { maximumFractionDigits });
  return (point) => format.format(point);
}
