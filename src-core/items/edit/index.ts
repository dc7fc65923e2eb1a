// The front door: what the window may use of this folder.
export { nameKey, withSheet } from './add-sheet.ts';
export { withCurrency } from './currency.ts';
export { assign, positionsOf } from './entries.ts';
export { putGroup, removeGroup } from './groups.ts';
export {
  changeFigures,
  changeItems,
  exclude,
  removeItems,
  type FigureChange,
  type ItemChange,
} from './items.ts';
export { changeParty, removeParty, withNewParty } from './parties.ts';
