import { range } from '../../../basics/numbers.ts';
import type { Random } from '../../../basics/random.ts';
import { paysDues } from '../model/aim.ts';
import type { Evaluator } from '../model/evaluator.ts';
import { NEIGHBOURHOOD_WORK } from '../model/work.ts';
import type { Tree } from '../proof/tree.ts';
import type { SolvedRoots } from './solved-roots.ts';

// The figures here are tuned. Wider neighbourhoods and more nodes find more, in fewer attempts.

/** How many items to free. That grows while the trees finish, and shrinks while they do not. */
const WIDTH = { first: 20, least: 4, growth: 1.15, shrinkage: 0.9 };

/** A tree is given up after this many nodes, and each attempt allows a few more. */
const NODE_LIMIT = { first: 100, perAttempt: 3, most: 3000 };

/** Noise in a neighbourhood's ranking, so that no two attempts free the same items. */
const PARTY_NOISE = 1.5;
const CLOSE_CALL_NOISE = 0.4;

/** Against noise of 1, this holds back most items on which the relaxation agrees with the best, but not all. */
const AGREEMENT_PENALTY = 0.7;

/** A kernel of this width opens so many other places, each an item with a holder. */
const PLACES_PER_WIDTH = 1.5;

/** A reduced cost is multiplied by this and a draw, and then lessened by so much of the cost of the item's present place. */
const KERNEL_RANKING = { leastFactor: 0.3, present: 0.5 };

/** Ranks the items for freeing: the lowest keys go first. */
type Neighbourhood = (item: number) => number;

/** Frees some items of the best division and divides them again exactly, with the rest held in place. */
export class LargeNeighbourhoodSearch {
  private readonly evaluator: Evaluator;
  private readonly random: Random;
  private readonly roots: SolvedRoots;
  private readonly widths = {
    parties: WIDTH.first,
    closeCalls: WIDTH.first,
    differences: WIDTH.first,
    kernel: WIDTH.first,
  };
  private readonly kinds: readonly (keyof typeof this.widths)[];
  private attempts = 0;

  constructor(evaluator: Evaluator, random: Random, roots: SolvedRoots) {
    this.evaluator = evaluator;
    this.random = random;
    this.roots = roots;
    this.kinds = paysDues(evaluator.aim) ? ['parties', 'kernel'] : ['parties', 'closeCalls', 'differences'];
  }

  /** Tries to improve the criterion at `position`, and yields after each small piece of work. */
  *improve(position: number): Generator<void> {
    const { evaluator, random, widths, kinds } = this;
    const { tree, relaxed } = yield* this.roots.rootFor(position);
    if (!tree.rewind()) return;

    const { holders } = evaluator.best;
    const kind = kinds[random.below(kinds.length)];
    const rankings = {
      parties: this.fewParties(),
      closeCalls: this.closeCalls(),
      differences: this.differences(relaxed),
    };
    if (kind === 'kernel') this.openKernel(tree, widths[kind]);
    else this.freeItems(tree, rankings[kind], widths[kind]);
    evaluator.work += NEIGHBOURHOOD_WORK.fixed + NEIGHBOURHOOD_WORK.perItem * holders.length;

    const nodeLimit = Math.min(NODE_LIMIT.first + NODE_LIMIT.perAttempt * this.attempts, NODE_LIMIT.most);
    this.attempts++;
    while (!tree.isFinished && tree.nodes < nodeLimit) {
      tree.advance();
      yield;
    }
    const width = widths[kind] * (tree.isFinished ? WIDTH.growth : WIDTH.shrinkage);
    widths[kind] = Math.max(WIDTH.least, Math.min(holders.length, width));
  }

  private freeItems({ domain }: Tree, key: Neighbourhood, width: number): void {
    const { holders } = this.evaluator.best;
    const open = range(holders.length).filter(
      (item) => domain.options[item] > 1 && domain.mayHold(item, holders[item]),
    );
    const ranked = open.map((item) => ({ item, key: key(item) })).sort((a, b) => a.key - b.key);
    for (const { item } of ranked.slice(Math.round(width))) domain.assign(item, holders[item]);
  }

  /** As in kernel search: any item may stay, or go to one of the few places that the relaxation prices best. */
  private openKernel(tree: Tree, width: number): void {
    const { holders } = this.evaluator.best;
    const places = tree.openPlaces();
    const present = places.filter(({ item, holder }) => holder === holders[item]);
    const presentCost = new Map(present.map(({ item, reducedCost }) => [item, reducedCost]));
    const ranked = places
      .filter(({ item, holder }) => holder !== holders[item] && presentCost.has(item))
      .map(({ item, holder, reducedCost }) => {
        const noisy = reducedCost * (KERNEL_RANKING.leastFactor + this.random.next());
        return { item, holder, key: noisy - KERNEL_RANKING.present * (presentCost.get(item) ?? 0) };
      })
      .sort((a, b) => a.key - b.key);
    for (const { item, holder } of ranked.slice(Math.round(width * PLACES_PER_WIDTH)))
      tree.domain.forbid(item, holder);
    this.evaluator.work += NEIGHBOURHOOD_WORK.perPlace * places.length;
  }

  /** The items of a few holders, drawn at random. */
  private fewParties(): Neighbourhood {
    const turns = this.random.order(this.evaluator.flat.parties + 1);
    return (item) => turns[this.evaluator.best.holders[item]] + PARTY_NOISE * this.random.next();
  }

  /** Items that somebody else values nearly as much as their holder, or more. */
  private closeCalls(): Neighbourhood {
    const { parties, net, bidders, size } = this.evaluator.flat;
    const worthTo = (item: number, holder: number): number =>
      holder < parties ? net[item * parties + holder] : 0;
    return (item) => {
      const holder = this.evaluator.best.holders[item];
      const rival = bidders[item][bidders[item][0] === holder ? 1 : 0];
      return (
        (worthTo(item, holder) - worthTo(item, rival)) / (size[item] + 1) +
        CLOSE_CALL_NOISE * this.random.next()
      );
    };
  }

  /** Items that the relaxation places elsewhere, as in relaxation induced neighbourhood search (RINS). */
  private differences(other: Int32Array): Neighbourhood {
    return (item) =>
      (other[item] === this.evaluator.best.holders[item] ? AGREEMENT_PENALTY : 0) + this.random.next();
  }
}
