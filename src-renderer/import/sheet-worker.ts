import { createReplier, type Request } from './sheet-jobs.ts';

const replyTo = createReplier();

addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(replyTo(data)));
addEventListener('messageerror', () => {
  throw new Error('The worker could not take in the sheet.');
});
