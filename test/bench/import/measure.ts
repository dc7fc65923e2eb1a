// Reads one file with the built library, and prints what that took.
import { readFileSync } from 'node:fs';
import { readCase } from '../../../dist/node/library.js';

export interface Measurement {
  readonly ms: number;
  readonly 'CPU ms': number;
  readonly 'peak MB': number;
  readonly isRead: boolean;
  readonly outcome: string;
}

const [path, parties] = process.argv.slice(2);
const bytes = readFileSync(path);
const [start, cpu] = [performance.now(), process.cpuUsage()];
const result = await readCase(bytes, path, { parties: parties?.split(',') }).then(
  ({ file }) => ({ isRead: true, outcome: `${file.items.length} items` }),
  (error) => {
    if (error.name !== 'InputError') throw error;
    return { isRead: false, outcome: error.message.slice(0, 70) };
  },
);
const { user, system } = process.cpuUsage(cpu);
const measurement: Measurement = {
  ms: Math.round(performance.now() - start),
  'CPU ms': Math.round((user + system) / 1000),
  'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
  ...result,
};
console.log(JSON.stringify(measurement));
