import type { Amount } from '../../money/amount.ts';
import type { Entry } from '../lines/entries.ts';

/** How far a sum of `count` rounded amounts may lie from a total that was rounded by itself. */
export type Slack = (stated: Amount, count: number) => Amount;

/** `wholeUnit` is what 1 in the sheet comes to in minor units. */
export function slackFor(entries: readonly Entry[], wholeUnit: Amount): Slack {
  let unit = wholeUnit;
  for (const { amount, part } of entries) while (part === 'body' && amount && amount % unit !== 0) unit /= 10;
  // Among small whole numbers, being one out is an error and no rounding.
  return (stated, count) => {
    const slack = unit * Math.ceil(count / 2);
    return unit === 1 || unit < wholeUnit / 10
      ? slack
      : Math.min(slack, Math.floor(Math.abs(stated) / 1_000));
  };
}
