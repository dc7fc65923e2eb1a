import { constants, setPriority } from 'node:os';
import { attempt, logWithoutFigures } from '../contract/failure.ts';
import { jobs } from './jobs.ts';
import type { JobOrder, WorkerMessage } from './protocol.ts';

function send(message: WorkerMessage): void {
  process.parentPort.postMessage(message);
}

async function perform({ name, payload }: JobOrder): Promise<void> {
  const job = jobs[name] as (payload: unknown, report: (progress: never) => void) => never;
  const outcome = await attempt(() => job(payload, (progress) => send({ type: 'progress', progress })));
  send({ type: 'done', outcome });
}

// Electron would only warn, with the error's message, and the job that waits for that promise would never answer.
process.on('unhandledRejection', (error) => {
  logWithoutFigures(error);
  process.exit(1);
});

// The search and the proof take a core each, and the window must not wait for them. A refusal does no harm.
void attempt(() => setPriority(constants.priority.PRIORITY_BELOW_NORMAL));
process.parentPort.on('message', ({ data }) => void perform(data as JobOrder));
send({ type: 'started' });
