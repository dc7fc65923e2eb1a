import type { Amount, Money } from '../../money/amount.ts';
import { capitalised, listOf, possessive, quoted } from '../../text/wording.ts';
import type { Firm } from '../case/model.ts';
import { worthOf } from '../case/worth.ts';
import type { Certificate, Shortfall } from '../fairness/certificate.ts';
import type { Edit } from '../fairness/edits.ts';
import type { Pair } from './explanation.ts';
import { shareText, standingOf } from './lots.ts';

export interface Telling {
  readonly firm: Firm;
  readonly certificate: Certificate;
  readonly money: Money;
  /** The party who is addressed as "you". */
  readonly reader: number | null;
  /** Everyone values things alike, so no sentence need say whose figures it uses. */
  readonly agreed: boolean;
}

const BUT_FOR_ROUNDING = 'but for the rounding of cash';

/** Tells how `party`'s lot compares with `other`'s, the latter by the figures of `judge`. */
class PairTeller {
  private readonly telling: Telling;
  private readonly party: number;
  private readonly other: number;
  private readonly judge: number;
  private readonly sameShare: boolean;
  private readonly sameCapital: boolean;

  constructor(telling: Telling, party: number, other: number, judge: number) {
    const { parties } = telling.firm;
    this.telling = telling;
    this.party = party;
    this.other = other;
    this.judge = judge;
    this.sameShare = parties[party].share === parties[other].share;
    this.sameCapital = parties[party].capital === parties[other].capital;
  }

  tell(shortfall: Shortfall | undefined): Pair {
    const { parties, items } = this.telling.firm;
    const opening = `${this.basis()}${this.standings(!shortfall)}.`;
    return {
      party: parties[this.party].id,
      other: parties[this.other].id,
      amount: shortfall?.amount ?? 0,
      edits: !shortfall
        ? []
        : (shortfall.edits?.map(({ bundle, action, item }) => ({
            bundle: parties[bundle].id,
            action,
            item: items[item].id,
            name: items[item].name,
          })) ?? null),
      sentence: capitalised(opening) + (shortfall ? this.levelling(shortfall) + this.ending(shortfall) : ''),
      working: shortfall && !this.sameShare ? this.working(shortfall.amount) : null,
    };
  }

  private whose(party: number): string {
    return party === this.telling.reader ? 'your' : possessive(this.telling.firm.parties[party].name);
  }

  /** A possessive that stands without its noun. */
  private theirs(party: number): string {
    return party === this.telling.reader ? 'yours' : this.whose(party);
  }

  private basis(): string {
    const figures =
      this.judge === this.party ? `by ${this.whose(this.party)} figures` : 'each by their own figures';
    const basis = [this.telling.agreed ? 'at the agreed values' : figures];
    // Equal capital cancels out between equal shares.
    const [own, other] = [this.party, this.other].map((party) => this.telling.firm.parties[party]);
    if (!this.sameCapital || (!this.sameShare && own.capital !== 0))
      basis.push(own.loan === 0 && other.loan === 0 ? 'after capital' : 'after capital with loans');
    return `${listOf(basis)}, `;
  }

  private worth(judge: number, holder: number, edits: readonly Edit[]): Amount {
    const { firm, certificate } = this.telling;
    const own = edits.filter((edit) => edit.bundle === holder);
    if (own.length === 0) return certificate.views[judge][holder];
    const bundle = new Set(certificate.bundles[holder]);
    for (const { action, item } of own) {
      if (action === 'add') bundle.add(item);
      else bundle.delete(item);
    }
    return (
      worthOf(firm.parties[judge], bundle) +
      firm.parties[judge].stakes[holder] +
      certificate.division.cash[holder]
    );
  }

  /** Both lots after the edits, net of capital and at the party's share. */
  private scaled(edits: readonly Edit[]): [own: bigint, theirs: bigint] {
    const { party, other, judge } = this;
    const { parties } = this.telling.firm;
    return [
      standingOf(this.worth(party, party, edits), parties[party], parties[party]),
      standingOf(this.worth(judge, other, edits), parties[other], parties[party]),
    ];
  }

  /** `isLevel` is the certificate's word that any lead of the other's lot is only the rounding of cash. */
  private standings(isLevel: boolean): string {
    const { party, other } = this;
    const { money } = this.telling;
    const [own, theirs] = this.scaled([]);
    const rounding = isLevel && theirs > own ? `, which is level ${BUT_FOR_ROUNDING}` : '';
    if (!this.sameShare) {
      const share = party === this.telling.reader ? 'your share' : 'the same share';
      const scaled = `${this.theirs(other)}, scaled to ${share}, to ${money(theirs)}`;
      const tie = isLevel ? 'the same' : 'more before rounding';
      const conclusion = theirs > own ? rounding : `, which is ${theirs === own ? tie : 'less'}`;
      return `${this.whose(party)} lot comes to ${money(own)} and ${scaled}${conclusion}`;
    }
    const [higher, lower] = theirs > own ? [other, party] : [party, other];
    const lead =
      own === theirs ? 'the same as' : `${money(theirs > own ? theirs - own : own - theirs)} more than`;
    return `${this.whose(higher)} lot is worth ${lead} ${this.theirs(lower)}${rounding}`;
  }

  private levelling({ amount }: Shortfall): string {
    if (this.sameShare) return '';
    const { money } = this.telling;
    return ` Counted as twice the payment that would level them, the gap is ${money(amount)}.`;
  }

  /** One edit, with what it changes once the edits before it have been made. */
  private step(edits: readonly Edit[], at: number): string {
    const { firm, money } = this.telling;
    const { bundle, action, item } = edits[at];
    const judge = bundle === this.party ? this.party : this.judge;
    const [before, after] = [at, at + 1].map((count) => this.worth(judge, bundle, edits.slice(0, count)));
    const worth = action === 'add' ? after - before : before - after;
    const { rewards, costs } = firm.parties[judge];
    const grouped = worth === rewards[item] - costs[item] ? '' : ' with its group’s rule';
    const { name, followers } = firm.items[item];
    const named = `${quoted(name)}${followers.length > 0 ? ' and what goes with it' : ''} (${money(worth)}${grouped})`;
    return `${action === 'add' ? `imagine ${named} added to` : `set aside ${named} from`} ${this.whose(bundle)} lot`;
  }

  private outcome(edits: readonly Edit[]): string {
    const { money } = this.telling;
    const [own, theirs] = this.scaled(edits);
    if (own <= theirs) return own === theirs ? 'the two are level' : `the two are level ${BUT_FOR_ROUNDING}`;
    const lead = this.sameShare
      ? `worth ${money(own - theirs)} more`
      : `ahead, at ${money(own)} against ${money(theirs)}`;
    return `${this.theirs(this.party)} is ${lead}`;
  }

  private ending({ edits }: Shortfall): string {
    if (edits === null) return ' Setting aside or adding up to three items does not close the gap.';
    return ` ${capitalised(listOf(edits.map((_, at) => this.step(edits, at))))}, and ${this.outcome(edits)}.`;
  }

  private working(amount: Amount): string {
    const { party, other, judge } = this;
    const { firm, money, certificate } = this.telling;
    const [ownShare, otherShare] = [party, other].map((each) => shareText(firm.parties[each].share));
    const net = (by: number, holder: number): string => {
      const lot = certificate.views[by][holder] - firm.parties[holder].capital;
      return lot < 0 ? `(${money(lot)})` : money(lot);
    };
    const excess = `${ownShare} × ${net(judge, other)} − ${otherShare} × ${net(party, party)}`;
    return `2 × (${excess}) ÷ (${ownShare} + ${otherShare}) = ${money(amount)}`;
  }
}

/** Each of `parties` against every other party. Under `envy`, only that party's own figures are read. */
export function pairsOf(telling: Telling, measure: 'envy' | 'equity', parties: readonly number[]): Pair[] {
  const count = telling.firm.parties.length;
  const shortfalls = new Map(
    telling.certificate[measure].pairs.map((pair) => [pair.party * count + pair.other, pair]),
  );
  return parties.flatMap((party) =>
    telling.firm.parties.flatMap((_, other) => {
      if (other === party) return [];
      const teller = new PairTeller(telling, party, other, measure === 'envy' ? party : other);
      return teller.tell(shortfalls.get(party * count + other));
    }),
  );
}
