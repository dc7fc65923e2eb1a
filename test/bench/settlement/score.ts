import { compileCase } from '../../../src-core/items/case/compile.ts';
import { certify } from '../../../src-core/items/fairness/certificate.ts';
import { divisionOf } from '../../../src-core/items/result/read.ts';
import { settleCash } from '../../../src-core/items/solve/instant.ts';
import { grossOf } from '../../solve/brute-force.ts';
import { worstAgreedStanding } from '../../support/dues.ts';
import { literalFirm } from '../../support/literal-firm.ts';

/** Scores any contender's placements for one case alike, on the criteria of `entitled` that a proof covers. */
export class Judge {
  constructor(file) {
    this.firm = compileCase(file);
    this.literal = literalFirm(file);
    this.tolerance = grossOf(this.firm) * 1e-6 + 2;
  }

  holdersOf(result) {
    return divisionOf(this.firm, result).holders;
  }

  score(holders) {
    const { envy, total } = certify(this.firm, settleCash(this.firm, holders, 'entitled'));
    return { worst: worstAgreedStanding(this.literal, holders), isEfe3: envy.edits !== null, total };
  }

  /** Whether one score is no worse than another, to within the tolerance of a proof. */
  matches(ours, theirs) {
    if (ours.worst < theirs.worst - this.tolerance) return false;
    if (ours.worst > theirs.worst + 1e-3) return true;
    if (ours.isEfe3 !== theirs.isEfe3) return ours.isEfe3;
    return ours.total >= theirs.total - this.tolerance;
  }

  /** Whether a rival's score shows a proof to be false. */
  refutes(theirs, ours) {
    if (theirs.worst < ours.worst - 1e-3) return false;
    return !this.matches(ours, theirs);
  }
}
