// A party's payment limits and their declaration, from beside their labels.
import { LIMIT_KEYS, type LimitKey } from '../../items/case/limits.ts';
import { faultAt } from '../../faults/fault.ts';
import { scanAmount } from '../../money/typed-number.ts';
import { quoted } from '../model/findings.ts';
import { textOf, type Cell } from '../model/workbook.ts';
import { exactly, fold } from '../words/match.ts';
import { limitsAsked } from './asked.ts';
import { NO_LIMIT } from './labels.ts';
import { siteOf, type Field, type FieldKey } from './parts.ts';
import { isDash, type Reading } from './reading.ts';

/** A key given as undefined lifts the limit. One that is left out stays as it is. */
export type Limits = Partial<Record<LimitKey, string | undefined>>;

/** As the party wrote them. */
export interface Declaration {
  readonly name: string;
  readonly date: string;
}

const UNLIMITED = exactly(`${NO_LIMIT}s?, nolimit, unlimited, no max, no maximum, any amount`);
const NOTHING = exactly('nothing, nil, zero');
/** "None" may be no limit, or no money: the two ends of the scale. */
const UNCLEAR = exactly('none, no, n a, na');

const WHEN: Record<LimitKey, string> = { maxPayment: 'at closing', maxDeferred: 'on instalments' };

/** Anything else beside the label is a remark. */
function isLimit(cell: Cell): boolean {
  const words = fold(textOf(cell));
  return scanAmount(textOf(cell)) !== null || UNLIMITED.test(words) || NOTHING.test(words);
}

function readLimit(reading: Reading, field: Field, key: LimitKey): Limits {
  const { file, party } = reading;
  const at = Math.max(field.answers.findIndex(isLimit), 0);
  const [cell, remarks] = [field.answers[at], field.answers.toSpliced(at, 1)];
  const [text, words] = [quoted(textOf(cell)), fold(textOf(cell))];
  const passOver = (why: string): Limits => {
    reading.note(field, `${text} was not taken. ${why}`);
    return {};
  };
  if (!limitsAsked(file, party).includes(key))
    return passOver('The case’s terms no longer allow such payments.');
  if (remarks.some(isLimit)) {
    reading.faults.push(faultAt(siteOf(field), 'figures.severalAnswers'));
    return {};
  }
  if (remarks.length > 0) reading.note(field, `${quoted(remarks.map(textOf).join(' '))} stands beside it.`);
  if (isDash(cell) || UNCLEAR.test(words)) {
    return passOver('It could mean that there is no limit, or that they can pay nothing. Ask them which.');
  }
  if (UNLIMITED.test(words)) {
    return party.insolvent
      ? passOver('An insolvent party pays only up to a stated amount.')
      : { [key]: undefined };
  }
  const amount = NOTHING.test(words) ? 0 : reading.amount(field, cell);
  if (amount === undefined) return {};
  if (amount < 0) reading.faults.push(faultAt(siteOf(field), 'figures.negativeLimit'));
  return { [key]: reading.stored(amount, party[key]) };
}

/** A blank leaves a limit as it is, and 0 is a limit of nothing. */
export function readLimits(reading: Reading, fields: readonly Field[]): Limits {
  const { file, party, notices } = reading;
  const asked = limitsAsked(file, party);
  const limits: Limits = {};
  for (const key of LIMIT_KEYS) {
    const onSheet = fields.filter((field) => field.key === key);
    const filled = onSheet.filter(({ answers }) => answers.length > 0);
    if (filled.length > 1) {
      reading.faults.push(faultAt(siteOf(filled[1]), 'figures.limitTwice', { row: filled[0].number }));
    } else if (filled.length === 1) Object.assign(limits, readLimit(reading, filled[0], key));
    else if (asked.includes(key) && party[key] !== undefined) {
      notices.push(`The sheet gives no limit ${WHEN[key]}, so the earlier one stays.`);
    }
  }
  const { maxPayment, maxDeferred } = { ...party, ...limits };
  const isIdle = asked.includes('maxDeferred') && maxDeferred !== undefined && maxPayment === undefined;
  if (isIdle && Object.keys(limits).length > 0) {
    notices.push(
      'With no limit at closing they pay everything then, so the limit on instalments has no effect.',
    );
  }
  return limits;
}

/** Undefined, with a notice, unless it has a name. */
export function readDeclaration({ notices }: Reading, fields: readonly Field[]): Declaration | undefined {
  const answerTo = (key: FieldKey): string =>
    (fields.find((field) => field.key === key)?.answers ?? []).map(textOf).join(' ');
  const [name, date] = [answerTo('name'), answerTo('date')];
  if (!fields.some(({ key }) => key === 'name')) notices.push('This sheet has no declaration of good faith.');
  else if (name === '') notices.push('The party has not put their name to the declaration of good faith.');
  else if (date === '') notices.push('The declaration of good faith has no date.');
  return name === '' ? undefined : { name, date };
}
