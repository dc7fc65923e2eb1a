import { parentPort, workerData } from 'node:worker_threads';
import { ProofRounds, type ProofSetup, type RoundOrder } from '../../src-core/items/solve/engine/rounds.ts';

const rounds = new ProofRounds(workerData as ProofSetup);

parentPort?.on('message', (order: RoundOrder) => parentPort?.postMessage(rounds.run(order)));
