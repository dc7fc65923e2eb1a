// The front door: what the window may use of this folder.
export { nameKey, STAKES, withSheet, type Stake } from './add-sheet.ts';
export { withAdviceNoted } from './advised-limits.ts';
export { costBearerOf, costChanges, takersCostOf, withCostBearer, type CostBearer } from './costs.ts';
export { withCurrency } from './currency.ts';
export { startedFor, withDefaults, withLeaver } from './defaults.ts';
export { changesFinalSettlement, withDraftMarkIfDue } from './draft-mark.ts';
export { assign, positionsOf } from './entries.ts';
export { FAR_PERCENT, farGap, type ChangedFigure } from './far-figures.ts';
export { FATE_KEYS, fateOf, isPlaced, mayLead, suits, type Fate } from './fate.ts';
export { putGroup, removeGroup } from './groups.ts';
export {
  changeFigures,
  changeItems,
  removeItems,
  withRangeEnd,
  type FigureChange,
  type ItemChange,
} from './items.ts';
export { heldBackByLien, withLiensAsDebts } from './lien.ts';
export { changeSection } from './paper-facts.ts';
export { changeParty, removeParty, withNewParty } from './parties.ts';
export { changeInstalments, changePayments, FIRST_INSTALMENTS } from './payments.ts';
export { takersOf, withFate } from './with-fate.ts';
export { tracesInWording } from './wording-traces.ts';
export {
  isSameWording,
  isStandard,
  putClause,
  removeClause,
  rewordProvision,
  switchClause,
  textsReplacedBy,
  withKeptWording,
  wordingOf,
} from './wording.ts';
