import { bylineOf, type Letterhead } from '../../common/letterhead.ts';
import type { Clause, LegalDocument, Span } from '../../document/legal.ts';
import { numbersIn } from '../../document/numbering.ts';
import { countOf } from '../../text/wording.ts';
import type { Firm } from '../case/model.ts';
import type { Explanation } from '../explain/explanation.ts';
import { footerOf } from '../report/mark.ts';
import type { Agreement } from './agreement.ts';
import { cautionsOnDates, cautionsOnWording } from './cautions.ts';
import { chooseClauses, printedClauses, type ChosenClause } from './chosen-clauses.ts';
import { isRetirement } from './clauses/parties.ts';
import { suggestedClauses } from './clauses/suggested.ts';
import { dealOf, type Deal } from './deal/deal.ts';
import { given } from './deal/facts.ts';
import { schedulesFor, type StandardSchedule } from './schedules/schedules.ts';
import { folded, spansOf, type Targets } from './wording.ts';

const DRAFT = {
  kind: 'Draft agreement',
  marking: 'Draft, subject to contract',
  notice:
    'This is a draft for the partners’ lawyers to check and finish. It is written for no one country’s law, and is not legal or tax advice.',
};

const FINAL = {
  kind: 'Agreement',
  marking: null,
  notice:
    'This agreement was made in mediation, from a draft for lawyers that is written for no one country’s law. It is not legal or tax advice.',
};

const idOfSchedule = ({ name }: StandardSchedule): string => `schedule/${name}`;

/** A standard id comes last, so that no title can take its place. */
function targetsOf(clauses: readonly ChosenClause[], schedules: readonly StandardSchedule[]): Targets {
  const ids = clauses.flatMap(({ id, provisions }) => [id, ...provisions.map((provision) => provision.id)]);
  return {
    clause: new Map([
      ...clauses.map(({ id, outline }) => [folded(outline.title), id] as const),
      ...ids.map((id) => [id, id] as const),
    ]),
    schedule: new Map(
      schedules.flatMap((each) => [each.name, folded(each.title)].map((name) => [name, idOfSchedule(each)])),
    ),
  };
}

function asSentence(point: string | Span[]): Span[] {
  const spans = typeof point === 'string' ? [point] : point;
  const last = spans.at(-1);
  return typeof last === 'string' && last.endsWith('.') ? spans : [...spans, '.'];
}

function written({ id, outline, provisions }: ChosenClause, deal: Deal, targets: Targets): Clause {
  return {
    id,
    title: outline.title,
    provisions: provisions.map((provision) => ({
      id: provision.id,
      text: spansOf(provision.wording, deal, targets),
      points: (provision.points?.(deal) ?? []).map(asSentence),
    })),
  };
}

function signersOf({ partners, facts }: Deal): string[] {
  return partners.map(({ name }, party) => {
    const legalName = given(facts.file.parties[party].legalName);
    return legalName === undefined || legalName === name ? name : `${legalName} (${name})`;
  });
}

/** The same whichever audience the explanation is for. */
export function draftAgreement(firm: Firm, explanation: Explanation, letterhead: Letterhead): Agreement {
  const deal = dealOf(firm, explanation);
  const { file } = deal.facts;
  const chosen = chooseClauses(deal);
  const printed = printedClauses(chosen);
  const isPrinted = (id: string): boolean =>
    printed.some((clause) => clause.id === id || clause.provisions.some((provision) => provision.id === id));
  const standardSchedules = schedulesFor(deal, isPrinted);
  const targets = targetsOf(printed, standardSchedules);

  const clauses = printed.map((clause) => written(clause, deal, targets));
  const schedules = standardSchedules.map((schedule) => ({
    id: idOfSchedule(schedule),
    title: schedule.title,
    blocks: schedule.blocks(deal, isPrinted),
  }));
  const { blanks } = deal.facts;
  const { kind, marking, notice } = file.agreement?.final ? FINAL : DRAFT;
  const document: LegalDocument = {
    label: `${kind} ${isRetirement(deal) ? 'on a partner’s retirement' : 'to end the partnership'}`,
    marking,
    title: given(file.firm?.name) ?? (file.title.trim() || 'The partnership'),
    byline: bylineOf({ locale: explanation.locale, ...letterhead }),
    footer: footerOf(explanation),
    notice:
      blanks.length > 0 ? `${notice} What is marked in square brackets is still to be filled in.` : notice,
    clauses,
    signatures: {
      title: 'Signatures',
      statement:
        'Each Partner agrees to the clauses above and the schedules that follow, and signs before a witness who is not a Partner.',
      signers: signersOf(deal),
    },
    schedules,
  };
  return {
    document,
    blanks,
    cautions: [...cautionsOnDates(file.dates ?? {}), ...cautionsOnWording(chosen, numbersIn(document))],
    outline: chosen.map(({ outline }) => outline),
    suggestions: suggestedClauses(deal),
  };
}

/** What to tell whoever saves the agreement. */
export function warningsOn({ blanks, cautions }: Agreement): string[] {
  if (blanks.length === 0) return [...cautions];
  const named = blanks.slice(0, 3).map(({ label }) => label);
  const more = blanks.length > named.length ? '; …' : '.';
  return [
    `The agreement has ${countOf(blanks.length, 'blank')} to fill in: ${named.join('; ')}${more}`,
    ...cautions,
  ];
}
