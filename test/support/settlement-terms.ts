// Mixes the terms of a version 2 case into a drawn one, and keeps it valid.
import { sum } from '../../src-core/basics/numbers.ts';
import { literalFirm } from './literal-firm.ts';

const plus = (a, b) => (Number(a) + Number(b)).toFixed(2);
const minus = (a, b) => plus(a, -b);
const isCash = (item) => item.type === 'cash';
const isEncumbered = (item) => item.type === 'liability' || Number(item.lien ?? 0) > 0;

/** Whether a division places the item by its own name. */
export const isPlaced = (item) => !isCash(item) && !item.goesWith && !item.sharedBy;

function unlock(item) {
  delete item.lockedTo;
  delete item.notFor;
}

function addTermsOfParties(file, { chance, pick, amount, signed }) {
  file.payments = chance(0.75);
  if (file.payments && chance(0.5)) {
    file.instalments = {
      count: pick([1, 2, 3, 7]),
      everyMonths: pick([1, 6, 12]),
      interest: pick(['0', '6', '4.25']),
    };
  }
  if (chance(0.5)) file.deficiency = pick(['shares', 'capital', 'capital']);
  for (const party of file.parties) {
    if (chance(0.25)) party.loan = signed(0.3);
    if (file.instalments && chance(0.4)) party.maxDeferred = amount();
  }
  if (chance(0.3)) pick(file.parties).insolvent = true;
}

function addFollowers(file, { chance, pick, amount }) {
  const leaders = file.items.filter((item) => !isCash(item));
  while (leaders.length > 1 && chance(0.35)) {
    const follower = pick(leaders.filter((item) => !file.items.some((each) => each.goesWith === item.id)));
    if (!follower) break;
    leaders.splice(leaders.indexOf(follower), 1);
    follower.goesWith = pick(leaders).id;
    unlock(follower);
  }
  if (leaders.length > 0 && chance(0.2)) {
    const goesWith = pick(leaders).id;
    file.items.push({ id: 'deposit', name: 'Deposit', type: 'cash', value: amount(), goesWith });
  }
}

const withFollowers = (file, leader) =>
  file.items.filter((item) => item === leader || item.goesWith === leader.id);

function addSharing(file, { chance, pick, amount }) {
  if (chance(0.15)) file.items.push({ id: 'float', name: 'Float', type: 'cash', value: amount() });
  for (const item of file.items.filter((each) => !each.goesWith)) {
    if (item.id !== 'float' && !chance(0.1)) continue;
    const unit = withFollowers(file, item);
    const able = file.parties.filter((party) => !(party.insolvent && unit.some(isEncumbered)));
    const surely = pick(able);
    item.sharedBy = able.filter((party) => party === surely || chance(0.7)).map((party) => party.id);
    unlock(item);
    for (const each of unit) delete each.salePrice;
  }
}

/** Lets a leader be sold or paid off, with all that follows it. */
function letLeave(file, leader, amount) {
  if (leader.type === 'liability') leader.payOff ??= 'may';
  for (const item of withFollowers(file, leader)) {
    if (item.type === 'asset') item.salePrice ??= plus(item.lien, amount());
  }
}

function addWaysOut(file, { chance, amount }) {
  for (const item of file.items.filter(isPlaced)) {
    const isDebt = item.type === 'liability';
    if (chance(isDebt ? 0.7 : 0.2)) letLeave(file, item, amount);
    if (!chance(isDebt ? 0.35 : 0.07)) continue;
    letLeave(file, item, amount);
    unlock(item);
    if (isDebt) item.payOff = 'must';
    else item.notFor = file.parties.map((party) => party.id);
  }
}

/** Frees any item that an insolvent party's terms leave with nobody to take it. */
function unlockStranded(file) {
  const solvent = file.parties.filter((party) => !party.insolvent).map((party) => party.id);
  for (const item of file.items.filter(isPlaced)) {
    const takers = solvent.filter((id) => (item.lockedTo ?? id) === id && !item.notFor?.includes(id));
    const isFixedSale = item.notFor?.length === file.parties.length;
    if (takers.length === 0 && !isFixedSale && withFollowers(file, item).some(isEncumbered)) unlock(item);
  }
}

/** Adds whatever cash is lacking for the debts that must be paid. */
function coverCreditors(file) {
  const { cash, items, parties } = literalFirm(file);
  const mostProceeds = ({ takers, proceeds }) =>
    takers.length === 0 ? proceeds : Math.max(0, proceeds ?? 0);
  const lacking = sum(parties.map((party) => party.leastAtClosing)) - cash - sum(items.map(mostProceeds));
  if (lacking > 0) {
    file.items.push({ id: 'reserve', name: 'Reserve', type: 'cash', value: (lacking / 100).toFixed(2) });
  }
}

/** Changes `file` in place. `draws` has `chance(odds)`, `pick(list)`, `amount()` and `signed(odds)`. */
export function addSettlementTerms(file, draws) {
  const { chance, amount } = draws;
  file.version = 2;
  addTermsOfParties(file, draws);
  for (const item of file.items.filter((each) => !isCash(each))) {
    if (item.type === 'asset' && chance(0.15)) {
      item.type = 'liability';
      delete item.salePrice;
    }
    if (chance(0.15)) item.cost = amount();
    if (chance(0.1)) {
      const low = Math.max(0, Number(minus(item.value, amount()))).toFixed(2);
      item.range = { low, high: plus(item.value, amount()) };
    }
  }
  addFollowers(file, draws);
  addSharing(file, draws);
  addWaysOut(file, draws);
  unlockStranded(file);
  coverCreditors(file);
}
