import type { Path } from '../basics/place.ts';
import { faultAt, type Fault } from './fault.ts';
import { sentenceOf } from './sentence.ts';

/** A fault put into words. */
export interface Problem {
  readonly path: Path;
  /** A full sentence that names the place and the cause. */
  readonly message: string;
}

type Given = Fault | Problem;

export function problemOf(fault: Fault): Problem {
  return { path: fault.path, message: sentenceOf(fault) };
}

function listOf(given: string | Fault | readonly Given[]): readonly Given[] {
  if (typeof given === 'string') return [{ path: [], message: given }];
  return 'code' in given ? [given] : given;
}

function summaryOf(problems: readonly Problem[]): string {
  const { message } = problems[0];
  const more = problems.length - 1;
  if (more === 0) return message;
  return `${message} (${more} more ${more === 1 ? 'problem follows' : 'problems follow'}.)`;
}

/** Input that cannot be used. Its message is fit to show to the user; any other error is a bug. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];
  /** The same as data, in the same order. The codes may change in any release. */
  readonly faults: readonly Fault[];

  /** A string or a `Problem` is for the library's callers, who have no codes. */
  constructor(given: string | Fault | readonly Given[]) {
    const list = listOf(given);
    const problems = list.map((each) => ('message' in each ? each : problemOf(each)));
    super(summaryOf(problems));
    this.problems = problems;
    this.faults = list.map((each) =>
      'message' in each ? faultAt({ path: each.path }, 'worded', { message: each.message }) : each,
    );
  }
}
