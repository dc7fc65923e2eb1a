import type { Path, Problem } from '../../../src-core/basics/input-error.ts';
import { capitalised } from '../../../src-core/text/wording.ts';
import { STEPS } from './steps.ts';

export function stepOf({ path }: Problem): number {
  if (path[0] === 'items') return path.length > 3 ? STEPS.figures : STEPS.items;
  return path[0] === 'groups' ? STEPS.items : STEPS.parties;
}

/** A view's problems, found by the field that each is about. */
export class Problems {
  readonly list: readonly Problem[];
  private readonly byPath: ReadonlyMap<string, Problem>;

  constructor(list: readonly Problem[]) {
    this.list = list;
    // Reversed, so that a field's first problem is the one that stays.
    this.byPath = new Map(list.toReversed().map((problem) => [problem.path.join('/'), problem]));
  }

  /** The cause alone, for showing beside the field that it is about. */
  at(...path: Path): string | undefined {
    const message = this.byPath.get(path.join('/'))?.message;
    return message && capitalised(message.replace(/^(Party|Item|Group) (".*?"|\d+): /, ''));
  }

  countIn(step: number): number {
    return this.list.filter((problem) => stepOf(problem) === step).length;
  }
}
