// What stands on a party's sheet, before it is laid out as a workbook or as CSV.
import { JOINT } from '../../common/audience.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../../items/case/schema.ts';
import { viewOf } from '../../items/case/view.ts';
import { goalOf } from '../../items/negotiate/proposal.ts';
import type { Amount } from '../../money/amount.ts';
import { POINTS } from '../../money/currency.ts';
import { amountIn } from '../../money/stored.ts';
import { listOf, quoted } from '../../text/wording.ts';
import { listed } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import { fateWithLeader, leaderOf, limitsAsked, prospectOf } from './asked.ts';
import {
  aboutDecidedItems,
  aboutLimits,
  DECLARATION,
  howToFillIn,
  whatFiguresDo,
  whoSeesAnswers,
} from './guidance.ts';
import {
  BURDENS,
  DECLARATION_LABELS,
  HEADERS,
  LIMIT_LABELS,
  partyIn,
  referenceTo,
  typeLabelOf,
} from './labels.ts';

/** Who the sheet goes back to. */
export interface Sender {
  readonly mediator?: string;
  readonly practice?: string;
}

export interface FormItem {
  readonly kind: 'item';
  readonly name: string;
  readonly type: string;
  /** One for each of the form's `agreedHeaders`. Null where the case has none that can be read. */
  readonly agreed: readonly ({ readonly text: string; readonly amount: Amount } | null)[];
  readonly mayBeNegative: boolean;
  readonly reference: string;
}

export type FormLine =
  | { readonly kind: 'heading' | 'text' | 'aside' | 'group'; readonly text: string }
  | { readonly kind: 'headers' }
  | FormItem
  | { readonly kind: 'limit'; readonly label: string; readonly mayBeLifted: boolean }
  | { readonly kind: 'name' | 'date'; readonly label: string };

export interface Form {
  readonly title: string;
  readonly currency: string;
  readonly owner: { readonly name: string; readonly reference: string };
  readonly agreedHeaders: readonly string[];
  readonly lines: readonly FormLine[];
}

type AgreedKey = 'value' | 'lien' | 'cost';

interface Part {
  readonly heading: string;
  readonly lines: readonly FormLine[];
}

const texts = (paragraphs: readonly string[]): FormLine[] =>
  paragraphs.map((text) => ({ kind: 'text', text }));

const unitOf = ({ currency }: ItemsCaseFile): string => (currency === POINTS ? '' : ` (${currency})`);

function itemLine(file: ItemsCaseFile, item: ItemEntry, keys: readonly AgreedKey[]): FormItem {
  const leader = leaderOf(file, item);
  return {
    kind: 'item',
    name: textOf(item.name),
    type: typeLabelOf(item) + (leader === item ? '' : ` (goes with ${textOf(leader.name)})`),
    agreed: keys.map((key) => {
      const amount = amountIn(item[key], file.currency);
      return amount === undefined ? null : { text: item[key] ?? '', amount };
    }),
    mayBeNegative: item.type !== 'liability' || item.value?.startsWith('-') === true,
    reference: referenceTo(item.id),
  };
}

function decisionOn(file: ItemsCaseFile, item: ItemEntry, party: PartyEntry): string {
  const fate = fateWithLeader(file, item);
  const namesOf = (ids: readonly string[]): string =>
    listOf(
      file.parties
        .filter(({ id }) => ids.includes(id))
        .map((each) => (each === party ? 'you' : textOf(each.name))),
    );
  if (fate.kind === 'party') return `Already decided: goes to ${namesOf([fate.party])}`;
  if (fate.kind === 'shared') return `Already decided: kept together by ${namesOf(fate.parties)}`;
  return 'Already decided: cannot go to you';
}

/** What the party may get comes first, and then the rest under what has been decided about it. */
function tableOf(
  file: ItemsCaseFile,
  party: PartyEntry,
  asked: readonly ItemEntry[],
  keys: readonly AgreedKey[],
  aboutDecided: string,
): FormLine[] {
  const open: FormLine[] = [];
  const decided = new Map<string, FormLine[]>();
  for (const item of asked) {
    const line = itemLine(file, item, keys);
    if (prospectOf(file, item, party) === 'open') {
      open.push(line);
      continue;
    }
    const decision = decisionOn(file, item, party);
    const group = decided.get(decision) ?? [];
    group.push(line);
    decided.set(decision, group);
  }
  return [
    { kind: 'headers' },
    ...open,
    ...(decided.size > 0 ? [{ kind: 'aside' as const, text: aboutDecided }] : []),
    ...[...decided].flatMap(([text, lines]): FormLine[] => [{ kind: 'group', text }, ...lines]),
  ];
}

function aboutLeaving(items: readonly ItemEntry[]): string[] {
  if (items.length === 0) return [];
  const names = listed(items.map(({ name }) => quoted(textOf(name))));
  return [`No figure is needed for what is to be sold or paid off: ${names}.`];
}

function limitsPart(file: ItemsCaseFile, party: PartyEntry): Part[] {
  const keys = limitsAsked(file, party);
  if (keys.length === 0) return [];
  const lines = [
    ...texts(aboutLimits(party, keys.includes('maxDeferred') ? file.instalments : undefined)),
    ...keys.map((key): FormLine => ({
      kind: 'limit',
      label: LIMIT_LABELS[key] + unitOf(file),
      mayBeLifted: !party.insolvent,
    })),
  ];
  return [{ heading: 'What you can pay', lines }];
}

const DECLARATION_PART: Part = {
  heading: 'Your declaration',
  lines: [
    ...texts([DECLARATION]),
    { kind: 'name', label: DECLARATION_LABELS.name },
    { kind: 'date', label: DECLARATION_LABELS.date },
  ],
};

function opening(parts: readonly Part[], { mediator = '', practice = '' }: Sender): string {
  const sender = [mediator, practice].map(textOf).filter((text) => text !== '');
  const recipient = sender.length > 0 ? `the mediator (${sender.join(', ')})` : 'the mediator';
  const contents = listOf(parts.map(({ heading }) => heading.toLowerCase()));
  return `This sheet asks for ${contents}. Fill it in, save it, and return it to ${recipient} and to nobody else.`;
}

/** It is made from the joint view, so that nobody's figures are exposed even if it reaches the wrong party. */
export function formFor(whole: ItemsCaseFile, partyId: string, sender: Sender = {}): Form {
  const goal = goalOf(whole);
  const { file } = viewOf(whole, JOINT);
  const party = partyIn(file, partyId);
  const items = file.items.filter(({ type }) => type !== 'cash');
  const isLeaving = (item: ItemEntry): boolean => prospectOf(file, item, party) === 'leaving';
  const asked = items.filter((item) => !isLeaving(item));
  const burdens = (['lien', 'cost'] as const).filter((key) => asked.some((item) => item[key] !== undefined));
  const leaving = aboutLeaving(items.filter(isLeaving));

  const figures: Part = {
    heading: 'Your own figures',
    lines: [
      ...texts([...whatFiguresDo(goal, asked), ...howToFillIn(goal, asked), ...leaving]),
      ...tableOf(file, party, asked, ['value', ...burdens], aboutDecidedItems(goal)),
    ],
  };
  const parts = [...(asked.length > 0 ? [figures] : []), ...limitsPart(file, party), DECLARATION_PART];
  return {
    title: textOf(file.title),
    currency: file.currency,
    owner: { name: textOf(party.name), reference: referenceTo(party.id) },
    agreedHeaders: [HEADERS.agreed + unitOf(file), ...burdens.map((key) => BURDENS[key])],
    lines: [
      ...texts([opening(parts, sender), whoSeesAnswers(goal), ...(asked.length > 0 ? [] : leaving)]),
      ...parts.flatMap(({ heading, lines }, at): FormLine[] => [
        { kind: 'heading', text: `${at + 1}. ${heading}` },
        ...lines,
      ]),
    ],
  };
}
