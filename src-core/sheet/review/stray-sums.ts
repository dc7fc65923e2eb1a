// Items that may be sums of the others, in a sheet whose own totals do not show that they are items.
import { sum } from '../../basics/numbers.ts';
import { isHeld, type Account } from '../accounts/account.ts';
import type { Reading } from '../certificate/reading.ts';
import { worthOf } from '../draft/items.ts';
import type { Entry } from '../lines/entries.ts';
import { placeOf } from '../lines/lines.ts';
import type { RowKind } from '../model/choices.ts';
import { rowSetting } from '../model/findings.ts';
import { EVIDENCE } from '../sums/evidence.ts';
import type { Place } from '../sums/sum.ts';
import { saysTotal } from '../words/rows.ts';
import type { Inquiry, Phrase } from './inquiry.ts';

/** How many rows above it a row that is named like a total is compared with. */
const REACH = 500;

function warnOf(entry: Entry, doubt: string, instead: RowKind, inquiry: Inquiry): void {
  if (!inquiry.asked.has(entry))
    inquiry.findings.warn(
      `${placeOf(entry)} is kept as an item, though ${doubt}.`,
      rowSetting(entry.key, instead),
    );
}

function askAbout(accounts: readonly Account[], phrase: Phrase, inquiry: Inquiry): void {
  const entries = accounts.map(({ entry }) => entry).sort((a, b) => a.at - b.at);
  const areDebts = accounts.every(({ nature }) => nature === 'debt');
  inquiry.ask(entries, phrase, ['total', areDebts ? 'debt' : 'asset']);
}

/** The accounts directly above, up to the nearest heading or sum. */
function runAbove(account: Account, { accounts }: Reading): Account[] {
  const at = accounts.indexOf(account);
  let start = at;
  while (start > 0 && at - start < REACH && accounts[start - 1].entry.at === accounts[start].entry.at - 1)
    start--;
  return accounts.slice(start, at);
}

function isNearlySum(account: Account, reading: Reading): boolean {
  const run = runAbove(account, reading);
  const [above, stated] = [Math.abs(sum(run.map(worthOf))), Math.abs(worthOf(account))];
  return run.length > 1 && Math.abs(stated - above) <= above / 4;
}

function queryNamedLikeTotals(named: readonly Account[], reading: Reading, inquiry: Inquiry): void {
  const isDoubtful = (account: Account): boolean =>
    account.basis === 'figures' ? saysTotal(account.entry.label) : isNearlySum(account, reading);
  const phrase: Phrase = [
    'it reads like a total, but is not the sum of the rows above.',
    'they read like totals, but are not the sums of the rows above.',
  ];
  askAbout(named.filter(isDoubtful), phrase, inquiry);
  for (const { entry, basis } of named.filter((account) => !inquiry.asked.has(account.entry))) {
    const message = `${placeOf(entry)} is kept as an item, since it is not the sum of the rows above it.`;
    if (basis !== 'figures') inquiry.findings.note(message, rowSetting(entry.key, 'total'));
    else if (entry.words.subject === '') warnOf(entry, 'it is named like a total', 'total', inquiry);
  }
}

function querySuspects(loose: readonly Account[], { tree }: Reading, inquiry: Inquiry): void {
  const accounts = new Map(loose.map((account) => [account.entry, account]));
  const doubtful: Record<Place, Account[]> = { below: [], above: [] };
  for (const { entry, place, evidence, count } of tree.suspects) {
    const account = accounts.get(entry);
    if (!account || count < 2 || evidence < EVIDENCE.warn) continue;
    accounts.delete(entry);
    if (evidence >= EVIDENCE.ask || place === 'above') doubtful[place].push(account);
    else warnOf(entry, 'it is the sum of the rows above', 'total', inquiry);
  }
  for (const [rows, terms] of [
    [doubtful.below, 'the rows above'],
    [doubtful.above, 'the rows below'],
  ] as const) {
    const phrase: Phrase = [
      `it is exactly the sum of ${terms}, so it may be their total.`,
      `each is exactly the sum of ${terms} it, so they may be totals.`,
    ];
    askAbout(rows, phrase, inquiry);
  }
}

/** People end a list with "Left to share", work out below its total who gets what, and repeat totals in a summary. */
function warnOfWorkings(
  loose: readonly Account[],
  { accounts, tree, captions }: Reading,
  inquiry: Inquiry,
): void {
  const held = accounts.filter(isHeld);
  const [last, others] = [held[held.length - 1], held.slice(0, -1)];
  const hasDebts = others.some((account) => worthOf(account) < 0);
  const net = Math.abs(sum(others.map(worthOf)));
  if (hasDebts && net > 0 && loose.includes(last) && Math.abs(worthOf(last)) === net)
    warnOf(last.entry, 'it is the sum of the rows above', 'total', inquiry);

  const totals = [...tree.nodes.values()]
    .filter((node) => node.sum?.place === 'below')
    .map(({ entry }) => entry);
  const lastTotal = tree.roots.findLast((node) => node.sum)?.entry;
  const endsList =
    lastTotal?.words.subject === '' &&
    ![...captions].some(([{ at }, caption]) => caption === 'heading' && at > lastTotal.at);
  const stray = endsList
    ? loose.find((each) => each.entry.at > lastTotal.at && each.basis === 'nothing' && worthOf(each) > 0)
    : undefined;
  if (stray && held[0].entry.at < (lastTotal?.at ?? 0))
    warnOf(stray.entry, 'it stands below the total', 'skip', inquiry);

  const bySubject = new Map(totals.map((total) => [total.words.subject, total]));
  for (const { entry } of loose) {
    const total = bySubject.get(entry.label);
    if (total?.amount && total.amount === entry.amount && total.at < entry.at)
      warnOf(entry, `it repeats the total in row ${total.key}`, 'skip', inquiry);
  }
}

export function queryStraySums(reading: Reading, inquiry: Inquiry): void {
  if (reading.balance?.agrees) return;
  const isLoose = (account: Account): boolean =>
    isHeld(account) &&
    !account.provenBy &&
    account.basis !== 'choice' &&
    !reading.tree.nodes.get(account.entry)?.isStandIn;
  const loose = reading.accounts.filter(isLoose);
  if (loose.length === 0) return;
  querySuspects(loose, reading, inquiry);
  const named = loose.filter(({ entry }) => entry.words.subject !== null && !inquiry.asked.has(entry));
  queryNamedLikeTotals(named.slice(0, REACH), reading, inquiry);
  warnOfWorkings(
    loose.filter(({ basis }) => basis !== 'figures' && basis !== 'type'),
    reading,
    inquiry,
  );
}
