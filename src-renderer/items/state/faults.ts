import type { Path } from '../../../src-core/basics/index.ts';
import { causeOf, type Fault } from '../../../src-core/faults/index.ts';
import { STEPS } from './steps.ts';

export function stepOf({ path }: Fault): number {
  if (path[0] === 'items') return path.length > 3 && path[2] !== 'range' ? STEPS.figures : STEPS.items;
  return path[0] === 'groups' ? STEPS.items : STEPS.parties;
}

/** A view's faults, found by the field that each is about. */
export class Faults {
  readonly list: readonly Fault[];
  private readonly byPath: ReadonlyMap<string, Fault>;

  constructor(list: readonly Fault[]) {
    this.list = list;
    // Reversed, so that a field's first fault is the one that stays.
    this.byPath = new Map(list.toReversed().map((fault) => [fault.path.join('/'), fault]));
  }

  /** The cause alone, for showing beside the field that it is about. */
  at(...path: Path): string | undefined {
    const fault = this.byPath.get(path.join('/'));
    return fault && causeOf(fault);
  }

  countIn(step: number): number {
    return this.list.filter((fault) => stepOf(fault) === step).length;
  }
}
