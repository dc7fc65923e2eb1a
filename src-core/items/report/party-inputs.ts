import { facts, heading, ledger, note, paragraph } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import type { Amount } from '../../money/amount.ts';
import type { LimitKey } from '../case/limits.ts';
import type { GivenFigure } from '../explain/particular-types.ts';
import { ruleInWords } from './schedules.ts';
import { figure, type PartySubject } from './subject.ts';

const TO_CONFIRM =
  'The division was worked out from these. Please check them, and tell the mediator whether they are right before you sign the agreement. There is nothing to sign here, and you need not show this section to anyone.';

const NONE_GIVEN =
  'No figure or payment limit of your own was used. If you gave one, tell the mediator before you sign the agreement.';

function figuresTable(subject: PartySubject): Block[] {
  const { figures } = subject.inputs;
  if (figures.length === 0) return [];
  const hasValues = figures.some(({ ownValue }) => ownValue !== null);
  const hasCosts = figures.some(({ ownCost }) => ownCost !== null);
  const cellsOf = ({ agreedValue, ownValue, agreedCost, ownCost }: GivenFigure): (Amount | null)[] => [
    ...(hasValues ? [agreedValue, ownValue] : []),
    ...(hasCosts ? [agreedCost, ownCost] : []),
  ];
  const labels = [
    ...(hasValues ? ['Agreed value', 'Your figure'] : []),
    ...(hasCosts ? ['Agreed cost', 'Your cost'] : []),
  ];
  const rows = figures.map((given) => ({
    cells: [
      given.isDebt ? `${given.name} (debt)` : given.name,
      ...cellsOf(given).map((amount) => figure(subject, amount)),
    ],
  }));
  const sign = hasValues && figures.some(({ isDebt }) => isDebt) ? ' A sum owed has a minus sign here.' : '';
  return [
    ledger(['Item', ...labels], rows),
    note(`Wherever you gave no figure, the agreed one counts.${sign}`),
  ];
}

function limits({ inputs, particulars, reader, money }: PartySubject): Record<string, string | false> {
  const { maxPayment, maxDeferred } = inputs;
  const told = (key: LimitKey, unused: string | false): string => {
    const [limit, given] = [inputs[key], inputs.beforeAdvice[key]];
    if (limit === null) return `You gave no limit.${unused ? ` ${unused}` : ''}`;
    if (given !== undefined && !unused) {
      const yours = given === null ? 'no limit' : money(given);
      return `At most ${money(limit)}. This is the mediator’s proposal: you gave ${yours}. Say whether you agree to it.`;
    }
    return `At most ${money(limit)}.${unused ? ` It plays no part. ${unused}` : ''}`;
  };
  const noPayments = !particulars.payments && 'No partner pays another in this case.';
  const paysNothing = reader.isInsolvent && maxPayment === null && 'As you are insolvent, you pay nothing.';
  const noInstalments = !particulars.instalments && 'This case has no instalments.';
  const defersNothing = reader.isInsolvent && 'As you are insolvent, you defer nothing.';
  return {
    'To pay at closing': told('maxPayment', noPayments || paysNothing),
    'To owe in instalments':
      (!noInstalments || maxDeferred !== null) && told('maxDeferred', noInstalments || defersNothing),
  };
}

function hasGivenAny({ inputs }: PartySubject): boolean {
  const { figures, rules, maxPayment, maxDeferred } = inputs;
  return figures.length + rules.length > 0 || maxPayment !== null || maxDeferred !== null;
}

/** All that the reader told the mediator, for them to confirm. */
export function ownInputs(subject: PartySubject): Block[] {
  const { rules, showsALimit, maxPayment } = subject.inputs;
  const title = heading('Private: your own inputs, to confirm');
  if (!hasGivenAny(subject)) {
    // A figure or a limit that went astray matters only if there are items to place, or the reader pays.
    const couldMatter = subject.lots.some(({ items }) => items.length > 0) || subject.reader.cash < 0;
    return couldMatter ? [title, paragraph(NONE_GIVEN)] : [];
  }
  const shown = 'What you pay stops at your limit, so the others can work that limit out from the payments.';
  return [
    title,
    paragraph(TO_CONFIRM),
    ...figuresTable(subject),
    facts(limits(subject)),
    ...rules.map((rule) => paragraph(`Your rule ${ruleInWords(rule)}`)),
    ...(showsALimit && maxPayment !== null ? [note(shown)] : []),
  ];
}
