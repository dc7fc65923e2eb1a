// What the window asks on top of the reader's own questions. A sheet can be read without these answers,
// but a settlement that left out a partner's capital or loan, or parted a mortgage from its house, would look sound.
import { ownerOf } from './accounts/owners.ts';
import { nameIn } from './draft/capital.ts';
import { LOAN } from './draft/terms.ts';
import type { SheetChoices } from './model/choices.ts';
import { quoted } from './model/findings.ts';
import type { Answer, Preview, PreviewRow, Question } from './model/preview.ts';
import { containing, fold } from './words/match.ts';

const PARTNER = containing('partners?, members?, owners?, directors?, gesellschafter*, associes?, socios?');

function capitalQuestions({ capitalAccounts }: Preview, { capital }: SheetChoices): Question[] {
  if (capital !== undefined || capitalAccounts.every(({ owner }) => owner === null)) return [];
  const message =
    'The sheet has capital accounts. Unless you take them, they count for nothing in anyone’s due.';
  const answers: Answer[] = [
    { label: 'Take them', choices: { capital: true }, settings: [{ choice: 'capital' }] },
    { label: 'Leave them out', choices: { capital: false }, settings: [] },
  ];
  return [{ message, answers }];
}

function loanAnswer({ key }: PreviewRow, label: string, party: string): Answer {
  return { label, choices: { loans: { [key]: party } }, settings: [{ choice: 'loans', key, target: party }] };
}

function loanQuestion(row: PreviewRow, lenders: readonly string[]): Question {
  const isDebt = row.kind === 'debt';
  const doubt = `${quoted(row.name)} looks like ${isDebt ? 'a partner’s loan' : 'a loan to a partner'}.`;
  const advice =
    lenders.length > 0 ? 'If it is, it counts in their due.' : 'If it is, name the parties first.';
  const takings = lenders.map((party) =>
    loanAnswer(row, `${party}’s ${isDebt ? 'loan' : 'debt'} to the firm`, party),
  );
  const refusal = loanAnswer(row, isDebt ? 'An outside debt' : 'An ordinary asset', '');
  return { message: `${doubt} ${advice}`, answers: [...takings, refusal], row: row.key };
}

/** For a row that the reader could give to no one party: "Partner's loan", or a surname that two of them have. */
function soundsLikePartnersLoan(
  { name, kind, amount, figures }: PreviewRow,
  names: readonly string[],
): boolean {
  const canBeLoan = (kind === 'debt' || kind === 'asset') && Boolean(amount);
  if (!canBeLoan || figures.some((figure) => figure !== null)) return false;
  const label = fold(name);
  if (!LOAN.test(label)) return false;
  return PARTNER.test(label) || names.some((partner) => ownerOf(label, [partner]) !== undefined);
}

function loanQuestions({ rows, offers, draft, capitalAccounts }: Preview, choices: SheetChoices): Question[] {
  const parties = draft.parties.map(({ name }) => name);
  // The reader is still asking who they are.
  if (parties.length === 0 && !choices.parties) return [];
  const namesInCapital = (): string[] => capitalAccounts.map(({ name }) => nameIn(name)).filter(Boolean);
  const names = parties.length > 0 ? parties : [...new Set(namesInCapital())];
  const suggested = new Map(offers.flatMap(({ take }) => Object.entries(take.choices.loans ?? {})));
  return rows.flatMap((row) => {
    if (choices.loans?.[row.key] !== undefined) return [];
    const lender = suggested.get(row.key);
    // A row of no kind yet has a question of its own, which comes first.
    if (lender !== undefined) return row.kind === null ? [] : loanQuestion(row, [lender]);
    return soundsLikePartnersLoan(row, names) ? loanQuestion(row, parties) : [];
  });
}

function securityQuestions({ rows, offers }: Preview, { goesWith }: SheetChoices): Question[] {
  return offers.flatMap(({ row: key, take, leave }) => {
    const row =
      take.choices.goesWith && goesWith?.[key] === undefined
        ? rows.find((each) => each.key === key)
        : undefined;
    if (!row?.kind) return [];
    const message = `${quoted(row.name)} looks secured on ${quoted(take.label)}. If it is, it goes to whoever gets that.`;
    const answers: Answer[] = [
      { ...take, label: 'They go together' },
      { label: 'Keep them apart', choices: leave, settings: [] },
    ];
    return { message, answers, row: key };
  });
}

export function termQuestions(preview: Preview, choices: SheetChoices): Question[] {
  return [
    ...capitalQuestions(preview, choices),
    ...loanQuestions(preview, choices),
    ...securityQuestions(preview, choices),
  ];
}
