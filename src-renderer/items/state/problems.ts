import type { Problem } from '../../../src-core/faults/input-error.ts';
import type { Path } from '../../../src-core/faults/place.ts';
import type { ItemsCaseFile } from '../../../src-core/items/case/schema.ts';
import { maySee, type Audience } from '../../../src-core/kind/audience.ts';
import { capitalised } from '../../../src-core/text/wording.ts';
import { STEPS } from './steps.ts';

const SHARED_KEYS = [
  'id',
  'name',
  'share',
  'capital',
  'value',
  'cost',
  'lien',
  'lockedTo',
  'notFor',
  'salePrice',
];

/** Only what is known to rest on shared terms, or on the reader's own, passes. */
function wordedFor(audience: Audience, file: ItemsCaseFile, problem: Problem): Problem | undefined {
  if (audience.kind === 'mediator') return problem;
  const [list, index, key, party] = [0, 1, 2, 3].map((depth) => problem.path.at(depth));
  if (typeof index !== 'number') return problem;
  if (list === 'groups') return undefined;
  if (key === 'maxPayment') return maySee(audience, file.parties[index].id) ? problem : undefined;
  if (key === 'values' || key === 'costs')
    return typeof party === 'string' && maySee(audience, party) ? problem : undefined;
  if (key === 'value' && file.items[index].value === undefined) {
    // The full message lists those who have no own figure, and so tells who has one.
    return { path: problem.path, message: `Item "${file.items[index].name}": it has no agreed value.` };
  }
  return SHARED_KEYS.includes(String(key)) ? problem : undefined;
}

export function stepOf({ path }: Problem): number {
  if (path[0] === 'items') return path.length > 3 ? STEPS.figures : STEPS.items;
  return path[0] === 'groups' ? STEPS.items : STEPS.parties;
}

/** A case's problems, as far as one audience may know of them. */
export class Problems {
  readonly list: readonly Problem[];
  private readonly byPath: ReadonlyMap<string, Problem>;

  constructor(file: ItemsCaseFile, all: readonly Problem[], audience: Audience) {
    this.list = all.flatMap((problem) => wordedFor(audience, file, problem) ?? []);
    this.byPath = new Map(this.list.toReversed().map((problem) => [problem.path.join('/'), problem]));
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
