import { divide } from '../solver/divide.ts';

/** Takes a made-up case to its first proposal. With that code compiled, a real one gets there sooner. */
export async function rehearse(): Promise<void> {
  const parties = Array.from('abcdefghij').map((id) => ({ id, name: id }));
  const items = Array.from({ length: 200 }, (_, item) => ({
    id: String(item),
    name: String(item),
    value: '150',
    values: Object.fromEntries(
      parties.map(({ id }, party) => [id, String(100 + ((item * 37 * (party + 1)) % 91))]),
    ),
  }));
  await divide(
    { format: 'evenhand-case', version: 1, kind: 'items', title: '', currency: 'XXX', parties, items },
    { timeLimit: 0, onProposal: () => undefined },
  );
}
