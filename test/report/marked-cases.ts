// Cases in which everything private bears a mark that can be looked for.
import { compileCase } from '../../src-core/items/case/compile.ts';
import { resultFor } from './support.ts';

/** Owns what no party may see: notes, the salt and scenarios. */
export const MEDIATORS = Symbol('mediator');

/** Amounts that no sum of a small case comes to. `edition` is a digit that tells two versions of a figure apart. */
function marksFor(party, edition) {
  const amount = (kind) => `${kind}${party}${edition}7${edition}.${kind}3`;
  return {
    value: amount(1),
    cost: amount(2),
    rule: amount(3),
    ruleName: `Secretrule${party}x${edition}`,
    maxPayment: `98${amount(4)}`,
    maxDeferred: `98${amount(5)}`,
  };
}

/** A limit that the payments reach shows in them, of which the mediator is warned. Those stay as they are. */
function limitsOf(firm, at, cash, { maxPayment, maxDeferred }) {
  const { leastAtClosing, leastCash, isInsolvent } = firm.parties[at];
  if (!firm.payments || isInsolvent) return {};
  return {
    ...(cash > leastAtClosing && { maxPayment }),
    ...(firm.instalments && cash > leastCash && { maxDeferred }),
  };
}

/**
 * Gives each party a marked figure, cost, rule and limits, by their entry in `editions`, and holds the division.
 * `secrets` has each owner's marks.
 */
export function marked({ file, firm, division, goal }, editions) {
  const marks = file.parties.map((_, at) => marksFor(at, editions[at]));
  const byParty = (key) => Object.fromEntries(file.parties.map(({ id }, at) => [id, marks[at][key]]));
  const limits = marks.map((each, at) => limitsOf(firm, at, division.cash[at], each));
  const placed = firm.items[0].id;
  const own = { values: byParty('value'), costs: byParty('cost'), note: 'Secretnote' };
  const rules = file.parties.map(({ id }, at) => ({
    id: `own-${id}`,
    name: marks[at].ruleName,
    rule: 'overhead',
    items: [placed],
    parties: [id],
    amount: marks[at].rule,
  }));
  const terms = {
    ...file,
    salt: 'Secretsaltthatislongenough',
    parties: file.parties.map((party, at) => ({ ...party, ...limits[at] })),
    items: file.items.map((item) => (item.id === placed ? { ...item, ...own } : item)),
    groups: [...(file.groups ?? []), ...rules],
  };
  const remedies = [{ change: { kind: 'lift-lock', item: placed }, largest: '0', meetsRequirement: true }];
  const result = resultFor(compileCase(terms), division, { goal, remedies });
  const secrets = new Map(
    file.parties.map(({ id }, at) => {
      const { value, cost, rule, ruleName } = marks[at];
      return [id, [value, cost, rule, ruleName, ...Object.values(limits[at])]];
    }),
  );
  secrets.set(MEDIATORS, ['Secretnote', 'Secretsalt', 'Secretscenario', 'Liftingthelock', 'Lettingaparty']);
  const scenarios = [{ id: 's', name: 'Secretscenario', terms: 'old', result }];
  return { file: { ...terms, scenarios }, result, secrets };
}

/** Without the spaces and separators by which formats differ. */
export const squeezed = (text) => text.replace(/[\s,]/g, '');

/** The marks in a squeezed text that its audience may not see. */
export function leaksIn(text, audience, secrets) {
  if (audience.kind === 'mediator') return [];
  const others = [...secrets].filter(([owner]) => audience.kind === 'joint' || owner !== audience.id);
  return others.flatMap(([, marks]) => marks.filter((mark) => text.includes(mark)));
}
