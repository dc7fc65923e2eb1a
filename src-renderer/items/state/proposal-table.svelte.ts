import { SvelteSet } from 'svelte/reactivity';
import type { Firm, Goal, ItemsCaseFile, Result, SavedProposal } from '../../../src-core/items/case/index.ts';
import { explain, explainCertified, type Explanation } from '../../../src-core/items/explain/index.ts';
import {
  current,
  hasHiddenLimits,
  isHeldBack,
  markedIfAtDues,
  maySolve,
  recommendedOver,
  revisit,
  revisitInSight,
  withPassedOverKept,
  withProposal,
  withProposalKept,
  workableGoal,
  type LimitSight,
  type Revisited,
} from '../../../src-core/items/negotiate/index.ts';
import type { Certified } from '../../../src-core/items/result/index.ts';
import type { Failure } from '../../../src-main/contract/contract.ts';
import { system } from '../../locale/system.svelte.ts';
import { Run } from '../../state/run.svelte.ts';
import { toasts } from '../../state/toasts.svelte.ts';
import { CheckedCase } from './checked-case.svelte.ts';
import { Trials } from './trials.svelte.ts';

/** The ways to replace the proposal: each one's undo step, and the name under which the replaced one is kept. */
export const REPLACEMENTS = {
  solve: { label: 'Find a division', keptAs: 'Before solving again' },
  fewest: { label: 'Move the fewest items', keptAs: 'Before the fewest moves' },
  remedy: { label: 'Find a division', keptAs: 'Before taking advice' },
  better: { label: 'Use the division that is better for all', keptAs: 'Before taking advice' },
  option: { label: 'Use another option', keptAs: 'Before using another option' },
  whyNot: { label: 'Place an item otherwise', keptAs: 'Before placing an item otherwise' },
  rival: { label: 'Use the search’s division', keptAs: 'The construction' },
  offer: { label: 'Type in an offer', keptAs: 'Before the offer' },
  scenario: { label: 'Use a scenario', keptAs: 'Before using a scenario' },
  rebalance: { label: 'Rebalance the cash', keptAs: 'Before rebalancing' },
};

type Replacement = keyof typeof REPLACEMENTS;

/** Whoever does one of these has chosen each item's place, and need not be told what moved. */
const BY_HAND: readonly Replacement[] = ['offer', 'scenario', 'rebalance'];

/** The proposal on the table, with everyone's figures. It is for the other state classes, and no screen gets it. */
export class ProposalTable {
  readonly checked: CheckedCase;
  readonly trials: Trials;
  /** The `consentKey` of each limit that the others may see. */
  readonly consents = new SvelteSet<string>();
  readonly run = new Run<'items'>();
  /** While a run's results are to be shown as the proposal: the terms that it solves. */
  shownTerms = $state<string>();
  /** Why the last solve gave nothing, with the terms that it was for. */
  setback = $state.raw<{ readonly failure: Failure; readonly terms: string }>();
  /** The last time that a search replaced a proposal: what there was, and what took its place. */
  succession = $state.raw<{ readonly before: Result; readonly after: Result }>();
  /** The last division that was certified in the page, which need not be again in order to be shown. */
  private known: { readonly firm: Firm; readonly certified: Certified } | undefined;

  readonly goal: Goal = $derived.by(() => this.checked.goal);
  /** The goal that divisions made by hand are judged by. */
  readonly workableGoal: Goal = $derived.by(() => {
    const { firm } = this.checked;
    return firm ? workableGoal(firm, this.goal) : this.goal;
  });
  readonly sight: LimitSight = $derived.by(() => {
    const { confided, isWhole } = this.checked.view;
    return { confided, isWhole, consents: this.consents };
  });
  /** The case's proposal, or the trial of the party who is looking. */
  readonly stored: SavedProposal | undefined = $derived.by(
    () => this.trials.onTable ?? this.checked.file.proposal,
  );
  readonly proposal: SavedProposal | undefined = $derived.by(() => {
    const { best } = this.run;
    return best && this.shownTerms !== undefined ? { result: best, terms: this.shownTerms } : this.stored;
  });
  readonly revisited = $derived(this.proposal && this.revisit(this.proposal));
  readonly isHeldBack = $derived(this.holdsBack(this.proposal, this.revisited));
  /** The proposal, if whoever is looking may see it and it keeps to the terms. */
  readonly shown = $derived.by(() => {
    const { revisited } = this;
    const fits = revisited?.state === 'current' || revisited?.state === 'changed';
    return fits && !this.isHeldBack ? revisited : undefined;
  });
  /** The proposal as it is shown: one that was made for other figures has been carried over to these. */
  readonly carriedOver: SavedProposal | undefined = $derived.by(() => {
    return this.revisited?.state === 'changed' ? this.saved(this.revisited.result) : this.proposal;
  });
  readonly maySolve = $derived.by(() => {
    const { firm, view } = this.checked;
    return firm !== undefined && maySolve(firm, view);
  });

  constructor(checked: CheckedCase) {
    this.checked = checked;
    this.trials = new Trials(checked);
  }

  /** Keeps a certificate for when its result is on the table. Returns that result. */
  remember(firm: Firm, certified: Certified): Result {
    this.known = { firm, certified };
    return certified.result;
  }

  revisit(saved: SavedProposal): Revisited | undefined {
    const { firm, terms } = this.checked;
    if (!firm || terms === undefined) return undefined;
    const { known } = this;
    const isKnown = known?.firm === firm && known.certified.result === saved.result && saved.terms === terms;
    if (isKnown) return current(firm, known.certified);
    const revisited = revisit(firm, terms, saved, this.goal);
    if (revisited.state !== 'breaks' || !hasHiddenLimits(firm, this.sight)) return revisited;
    // Which term is broken first can depend on a hidden limit, so one that is in sight is named if there is one.
    const inSight = revisitInSight(firm, this.sight, saved, this.goal);
    return inSight.state === 'breaks' ? inSight : revisited;
  }

  /** Whether a division must be kept from whoever is looking. */
  holdsBack(saved: SavedProposal | undefined, revisited: Revisited | undefined): boolean {
    const { firm } = this.checked;
    if (!firm || !saved || !revisited) return false;
    return isHeldBack(firm, this.sight, saved, revisited, this.goal);
  }

  /** To whoever is looking. */
  explain(revisited: Revisited | undefined): Explanation | undefined {
    if (!revisited || revisited.state === 'unfit') return undefined;
    const { firm, result, certificate } = revisited;
    const { audience } = this.checked;
    const options = { locale: system.locale };
    return certificate
      ? explainCertified(firm, { result, certificate }, audience, options)
      : explain(firm, result, audience, options);
  }

  /**
   * Puts another division on the table, keeps the one that it replaces, and says so after any other `news`.
   * With `amends`, this is part of the last undo step.
   */
  replace(how: Replacement, next: SavedProposal, news: readonly string[] = [], amends = false): void {
    const { open, file: before, audience } = this.checked;
    const { label, keptAs } = REPLACEMENTS[how];
    const { author } = this.trials;
    if (author && BY_HAND.includes(how)) {
      this.trials.start(author, label, next, how === 'offer' ? 'offer' : 'trial');
      return;
    }
    const wasSeenByAll = audience.kind === 'joint' && !this.isHeldBack;
    const change = (file: ItemsCaseFile): ItemsCaseFile =>
      withProposal(withProposalKept(file, next.result, keptAs, !wasSeenByAll), next);
    this.setback = undefined;
    const replaced = BY_HAND.includes(how) ? undefined : before.proposal;
    this.succession = replaced && { before: replaced.result, after: next.result };
    if (amends) open.amend(change);
    else open.adopt(label, change);
    // The search was not this party's, so it is not theirs to undo.
    if (author) open.beginTurn(audience);

    const kept = open.file.scenarios === before.scenarios ? undefined : open.file.scenarios?.at(-1);
    // The screen may have been turned to a party while the solver ran.
    const sentences = this.maySolve || this.checked.view.isWhole ? [...news] : [];
    if (kept?.mediatorOnly && !this.checked.view.isWhole)
      sentences.push('What it replaced is kept for the mediator.');
    else if (kept) sentences.push(`What it replaced is under Scenarios, as “${kept.name}”.`);
    if (sentences.length > 0) toasts.say(sentences.join(' '));
  }

  /** Like `replace`, for a result that has been certified under the present terms. */
  replaceBy(how: Replacement, result: Result, amends = false): void {
    const saved = this.saved(result);
    if (saved) this.replace(how, saved, [], amends);
  }

  /** Like `replace`, for a search's answer. It is kept as a scenario where a better one for all is recommended. */
  replaceByAnswer(how: Replacement, own: SavedProposal, news: readonly string[] = [], amends = false): void {
    const { open, audience, firm, terms } = this.checked;
    const better = firm && terms === own.terms ? recommendedOver(firm, own.result) : undefined;
    if (!better) {
      this.replace(how, own, news, amends);
      return;
    }
    const before = open.file;
    const keep = (file: ItemsCaseFile): ItemsCaseFile =>
      withPassedOverKept(file, own, audience.kind !== 'joint');
    if (amends) open.amend(keep);
    else open.adopt(REPLACEMENTS[how].label, keep);
    this.replace(how, { result: better, terms: own.terms }, news, amends || open.file !== before);
  }

  /** Carries the proposal on, as a result that has been certified under the present terms. */
  revise(label: string, result: Result): void {
    const saved = this.saved(result);
    this.setback = undefined;
    if (!saved) return;
    const { author } = this.trials;
    if (author) this.trials.revise(author, label, saved);
    else this.checked.open.edit(label, (file) => withProposal(file, saved));
  }

  /** A result that has been certified under the present terms, as it is stored. */
  private saved(result: Result): SavedProposal | undefined {
    const { firm, terms } = this.checked;
    return firm && terms !== undefined ? markedIfAtDues(firm, { result, terms }) : undefined;
  }
}
