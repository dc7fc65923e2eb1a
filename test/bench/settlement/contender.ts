// Solves the case on standard input in a process of its own, so that each start is cold, and prints every proposal.
import { readFileSync } from 'node:fs';

const [library, seconds] = process.argv.slice(2);
const { divide } = await import(library);
const file = JSON.parse(readFileSync(0, 'utf8'));

const history = [];
const start = performance.now();
const onProposal = (result) => history.push({ result, ms: performance.now() - start });
onProposal(await divide(file, { goal: 'entitled', timeLimit: Number(seconds), onProposal }));
console.log(JSON.stringify(history));
