import { printTable } from '../solver/print.ts';

const isEnvyFree = ({ envy }) => envy.edits === 0;
/** A cent is rounding. */
const hasAllDues = ({ parties }) => parties.every(({ due, agreed }) => due - agreed < 0.015);

const ROWS = [
  [
    'envy-free, by contested values',
    'entitled, with free payments',
    ({ kind }) => kind === 'revalue',
    isEnvyFree,
  ],
  ['all get their due, by the first remedy', 'entitled', ({ kind }) => kind !== 'revalue', hasAllDues],
];

/** How many everyday firms are well divided before one piece of advice is taken, and once they are solved again. */
export async function advice({ runsOf, library }) {
  const { applyRemedy, divide } = await import(library);
  const rows = [];
  for (const [label, setting, isTaken, holds] of ROWS) {
    const runs = await runsOf(setting);
    let [before, after] = [0, 0];
    for (const { file, result } of runs) {
      const remedy = result.remedies?.find(({ change }) => isTaken(change));
      const next = remedy ? await divide(applyRemedy(file, remedy.change), { goal: 'entitled' }) : result;
      if (holds(result)) before++;
      if (holds(next)) after++;
    }
    rows.push([label, ...[runs.length, before, after].map(String)]);
  }
  printTable(['', 'firms', 'before', 'after'], rows);
}
