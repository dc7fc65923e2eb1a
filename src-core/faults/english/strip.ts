// What can be wrong with a divisible case, or with a division of one.

import { LIMITS } from '../../basics/limits.ts';
import { amountCause, type AmountFault } from './amounts.ts';
import { grouped } from './counts.ts';

/** The tolerance that was asked for, and the closest that was reached, if any was. Both are written as money. */
export interface Miss {
  readonly epsilon: string;
  readonly closest?: string;
}

const offer = ({ closest }: Pick<Miss, 'closest'>): string =>
  closest === undefined ? '' : ` A tolerance of ${closest} can be met.`;

const notReached = (v: Miss & { steps: number }): string =>
  `The tolerance (epsilon) of ${v.epsilon} was not reached within the limit of ${v.steps / 1e6} million steps`;

export const STRIP_FAULTS = {
  'strip.badLength': (v: { length: number | string }) =>
    `it must be a number from 0.000001 to 10^15, not ${JSON.stringify(v.length).slice(0, 40)}.`,
  'strip.noFigures': () => 'there are no figures yet, and a blank is not a zero; add a segment.',
  'strip.tooManySegments': () => `there are more segments than the limit of ${grouped(LIMITS.items)}.`,

  'segment.notANumber': (v: { key: string; text: string }) =>
    `"${v.key}" must be a number, not the text "${v.text.slice(0, 40)}".`,
  'segment.outside': (v: { key: string; point: number; length: number }) =>
    `"${v.key}" is ${v.point}, outside the strip, which runs from 0 to ${v.length}.`,
  'segment.backwards': (v: { from: number; to: number }) =>
    `it must end after it starts, but runs from ${v.from} to ${v.to}.`,
  'segment.overlaps': (v: { other: number; from: number; to: number }) =>
    `it overlaps segment ${v.other}, from ${v.from} to ${v.to}.`,

  'tolerance.unreadable': (v: { text: string; why: AmountFault; least: string }) =>
    `The tolerance (epsilon) "${v.text.slice(0, 40)}" ${amountCause(v.why)}. The least is ${v.least}.`,
  'tolerance.belowLeast': (v: { text: string; least: string }) =>
    `The tolerance (epsilon) "${v.text.slice(0, 40)}" is too small to reach. The least is ${v.least}.`,
  'tolerance.tooFine': (v: Miss) =>
    `The tolerance (epsilon) of ${v.epsilon} is too small to finish with these parties and figures.${offer(v)}`,
  'tolerance.notReached': (v: Miss & { steps: number }) => `${notReached(v)}.${offer(v)}`,
  'tolerance.notReachedBriefly': (v: Miss & { steps: number }) =>
    `${notReached(v)} that a brief effort has. A long one may reach it.${offer(v)}`,
  'strip.noTheorem': (v: { goal: string; reason: string; closest?: string }) =>
    `No ${v.goal} division was found, and none need exist. ${v.reason}${offer(v)}`,

  'pieces.notOneEach': (v: { party: string; count: number }) =>
    `The division gives ${v.party} ${v.count} pieces, not one.`,
  'pieces.unknownParty': (v: { id: string }) =>
    `The division names "${v.id}", which is no party of this case.`,
  'pieces.notOnward': (v: { party: string; from: number; to: number; reached: number }) =>
    `${v.party}'s piece runs from ${v.from} to ${v.to}, but must run onward from ${v.reached}.`,
  'pieces.wrongEnd': (v: { reached: number; length: number }) =>
    `The pieces end at ${v.reached}, and the strip at ${v.length}.`,
};
